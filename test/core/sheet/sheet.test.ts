import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSheet } from "../../../core/index.js";
import { NOW, RATES } from "../../support/session.js";

const open = (options = {}) => createSheet({ now: () => NOW, rates: RATES, ...options });
const shown = (answer) => (!answer ? "" : answer.ok ? answer.text : `error ${answer.error.kind}`);
const notes = (answer) => answer.notes.map(({ message }) => message).join(" ");
const last = (text) => open().evaluate(text).at(-1);

/** Each line is `input => shown`, or only input where nothing is shown. */
function sheet(name, table, options = {}) {
  const rows = table
    .split("\n")
    .slice(1, -1)
    .map((line) => line.slice(4).split(/ +=> /));
  test(name, () => {
    const answers = open(options).evaluate(rows.map(([input]) => input).join("\n"));
    expect(answers.map((answer, index) => [rows[index][0], shown(answer)])).toEqual(
      rows.map(([input, text = ""]) => [input, text]),
    );
  });
}

describe("what a line is", () => {
  sheet(
    "titles, headings and prose are passed over",
    `
    Budget 2027
    ===========
    # Trip
    Groceries:
    **Bold title**
    // a comment with 2 + 2
    Notes from 12 March
    Day 1
    Day 2: Lisbon
    Monday
    Hours
    Things to do
    10 things to pack
    I paid $40 for gas
    Buy 3 apples
    3 people came.
    We need 3 chairs and 2 tables.
    Call Sam at 5
    Note: bring 2 towels
    Flight 714 leaves from gate 3
    Set up the tent
    let me know
    use the car
    Tom + Ann
    Pancakes (serves 4)
    and/or
    Phone: 555-1234
    See https://example.com/a?b=1
  `,
  );

  sheet(
    "a calculation that fails shows its error",
    `
    rent = 1200         => 1,200
    5 miels in km       => error name
    rnet * 12           => error name
    rnet                => error name
    2 +                 => error syntax
    3                   => 3
    income - 500        => error name
    rent in blorks      => error name
    Run 5 miels         => error name
    5 km + 3 kg         => error type
    1/0                 => error runtime
    foo(3)              => error name
    sqtr 16             => error name
    totl                => error name
    set digits many     => error runtime
    fn broken(x         => error syntax
    let d: Length = 3 s => error type
    ½ + ¼               => 0.75
    days until March 1  => 70 days
    rent * 12           => 14,400
  `,
  );

  sheet(
    "labels and bullets",
    `
    Rent 1200               => 1,200
    Coffee $4.50            => $4.50
    - milk: 2.50            => 2.5
    * eggs 3                => 3
    - 4 apples              => 4
    - [x] bread 2           => 2
    1. Hotel €300           => €300.00
    2) Hotel 3 nights €300  => €300.00
    Dinner at Luigi's $80   => $80.00
    Dinner $40 (2 people)   => $40.00
    Coffee - $4.50          => $4.50
    Refund -$20             => -$20.00
    Flights 2 x $300        => $600.00
    Day 3: $40              => $40.00
    Bar 45                  => 45
    History 85              => 85
    Bob 35                  => 35
    Sat 4 h                 => 4 h
    2 monitors $400         => $400.00
    2 monitors at $400      => $800.00
    5 dollars 50 cents      => $5.50
    Eur 35                  => €35.00
    12/3 lunch $14          => $14.00
    2026-12-03 Taxi €20     => €20.00
    Dec 5 taxi $20          => $20.00
    Rent ...... 1200        => 1,200
  `,
  );

  sheet(
    "a sign right under an answer carries on from it",
    `
    100    => 100
    - 20   => 80
    * 2    => 160
    total  => 160
    * 2    => 320
    total  => 160
  `,
  );

  sheet(
    "a statement over several lines",
    `
    fn twice(x: Scalar) -> Scalar =
      x * factor
      where factor = 2  => fn twice(x: Scalar) -> Scalar
    twice(4)            => 8
    sum([
      1, 2,
    3])                 => 6
    struct Box {
      width: Lenght,    => error name
    }
  `,
  );

  sheet(
    "only set has an effect",
    `
    x = 1        => 1
    undo         => “undo” does nothing in a sheet.
    reset        => “reset” does nothing in a sheet.
    forget me for good
    set digits 3 => Set digits 3.
    x / 3        => ≈ 0.333
  `,
  );

  test("a label is noted, and an error's position is within its line", () => {
    expect(notes(last("Rent 1200"))).toContain("“Rent”");
    expect(notes(last("Hotel 3 nights €300"))).toContain("For each, write “3 x €300”");
    const line = "- Run: 5 miels";
    const { error } = last(`1\r\n${line}`);
    expect(line.slice(error.start, error.end)).toBe("miels");
  });
});

describe("totals", () => {
  sheet(
    "are the next line's last answer",
    `
    Food $300  => $300.00
    Taxi $20   => $20.00
    total      => $320.00
    ans / 4    => $80.00
  `,
  );
  sheet(
    "cover the block above, variables too",
    `
    999             => 999

    rent = $1200    => $1,200.00
    people = 4      => 4
    Food $300       => $300.00
    -----
    Total:          => $1,500.00
    subtotal = sum  => $1,500.00
    average         => $750.00
    # Next
    sum             => error name
    x = 1           => 1
    x += 2          => 3
    x               => 3
    4               => 4
    sum             => 7
  `,
  );

  sheet(
    "count a written total only at the top of a block",
    `
    Subtotal $84  => $84.00
    Tax $7        => $7.00
    Total $91     => $91.00
    total         => $91.00
  `,
  );

  sheet(
    "know a written total with a remark, and a call from a total",
    `
    Food $80                => $80.00
    Total $80 (incl. tax)   => $80.00
    Total (incl. tax): $80  => $80.00
    sum($2, $3)             => $5.00
    sum ($4, $1)            => $5.00
    total                   => $90.00
  `,
  );

  test.each(["See www.example.com/12", "Refund 100-2000", "Plan 30"])("name %j, which is read as text", (line) =>
    expect(notes(last(`Rent 900\n${line}\nFood 20\ntotal`))).toContain(`Leaves out “${line}”`),
  );

  test("cover every block when grand", () => {
    expect(last("5\n\n6\nGrand total").text).toBe("11");
  });

  test("warn of a variable that is counted twice over", () => {
    expect(notes(last("night = $90\nhotel = night * 3\ntotal"))).toContain("Counts “night” as well");
    expect(notes(last("x = 1\nx += 2\nx\n4\ntotal"))).not.toContain("as well");
  });

  test("say what they cover and what they leave out", () => {
    const said = notes(last("rent = 1200\n2 +\nvat = 20%\nI paid 5 for gas\n300\ntotal"));
    for (const words of [
      "Covers 2 lines above, with the variable “rent”",
      "“2 +”",
      "“vat = 20%”",
      "“I paid 5 for gas”",
    ])
      expect(said).toContain(words);
  });

  test("are not asked for by a function that is passed to another", () => {
    expect(shown(last("sum(map(sqr, [1, 2]))"))).toBe("5");
  });

  test("refuse an amount whose unit was forgotten", () => {
    expect(last("Rent $1200\nFood 300\ntotal").error.message).toContain("“Food 300” has no unit");
  });
});

describe("what ends a line changes nothing", () => {
  test.each([
    ["5 + 3", "8"],
    ["Dinner $40 (2 people)", "$40.00"],
    ["$5\nGroceries:\n$3\ntotal", "$3.00"],
    ["$5\nDay 2\n$3\ntotal", "$3.00"],
    ["$5\n$3\nTotal:", "$8.00"],
    ["$5\n$3\nall = total\ntotal", "$8.00"],
    ["$5\n$3\nTotal $8\ntotal", "$8.00"],
    ["100\n- 20", "80"],
    ["x = 5\nx\ntotal", "5"],
    ['"a # b"', "a # b"],
  ])("%j", (text, expected) => {
    for (const ending of ["", "  ", " # as follows:", " # (2 = two)", " // see above: 7"])
      expect(shown(last(text.replace(/$/gm, ending))), ending).toBe(expected);
  });

  test("nor does it close an open bracket", () => {
    expect(shown(last("sum([ # prices\n1,\n2])"))).toBe("3");
  });

  test("but a number sign still numbers a heading, or an order", () => {
    expect(shown(last("$5\nDay #2\n$3\ntotal"))).toBe("$3.00");
    expect(shown(last("$5\nOrder #A12 $40\ntotal"))).toBe("$45.00");
  });
});

test("a module's fault is shown, but other things to use are prose", () => {
  const modules = (name) => (name === "loans" ? "1 m + 1 s" : undefined);
  expect(open({ modules }).evaluate("use loans\nuse butter").map(shown)).toEqual(["error type", ""]);
  expect(open({ strict: true }).evaluate("use butter").map(shown)).toEqual(["error name"]);
});

describe("limits", () => {
  test("each line has a budget, and so has the sheet", () => {
    const lines = ["fn slow(n) = if n < 2 then 1 else slow(n - 1) + slow(n - 2)", "slow(99)", "1", "slow(99)", "2"];
    const answers = open().evaluate(lines.join("\n"));
    expect(answers.slice(1).map(shown)).toEqual(["error limit", "1", "error limit", "error limit"]);
    expect(answers[4].error.message).toContain("one sheet");
  });

  test("a line that was stopped is run again", () => {
    let stop = true;
    const stoppable = open({ limits: "local", shouldStop: () => stop });
    const text = "fn count(n) = if n < 1 then 0 else 1 + count(n - 1)\ncount(20000)";
    expect(shown(stoppable.evaluate(text)[1])).toBe("error limit");
    stop = false;
    expect(shown(stoppable.evaluate(text)[1])).toBe("20,000");
  });
});

describe("editing", () => {
  test("only the lines that an edit reaches are run again", () => {
    const editable = open();
    const before = editable.evaluate("a = 1\nb = 2\n\na * 10\nb * 10\n3 apples\nlater + 1");
    const after = editable.evaluate("later = 5\na = 7\nb = 2\n\na * 10\nb * 10\n3 apples\nlater + 1");
    expect(after.map(shown)).toEqual(["5", "7", "2", "", "70", "20", "3", "6"]);
    expect(after[5]).toBe(before[4]);
    expect(after[6]).toBe(before[5]);
  });

  test("a line that is duplicated counts twice", () => {
    const editable = open();
    editable.evaluate("Coffee $4\ntotal");
    expect(shown(editable.evaluate("Coffee $4\nCoffee $4\ntotal")[2])).toBe("$8.00");
  });

  test("new rates and a later minute reach the lines that used them", () => {
    let [rates, now] = [RATES, NOW];
    const editable = createSheet({ rates: () => rates, now: () => now });
    expect(shown(editable.evaluate("€1 in USD")[0])).toBe("$1.25");
    rates = { ...RATES, rates: { USD: 2 } };
    expect(shown(editable.evaluate("€1 in USD")[0])).toBe("$2.00");
    now = new Date("2027-06-01T00:00:00Z");
    expect(notes(editable.evaluate("€1 in USD")[0])).toContain("stale");
  });

  const LINES =
    `a = 1|a = 2 km|b = a * 2|a += 1|a|b + a|rent = $5|rnet|rnet * 2|3 rents|monthly rent = 4|monthly rent * 2|5|$7|2 m|m = 3
    |ans * 2|* 2|- 5|in cm|sum|total = 9|total|Total:|s = sum|average||# Title|-----|Budget 2027|Rent 12|- milk 2|2 +|set digits 3|1/3
    |set strict on|set locale de-DE|1,5|fn f(x) =|  x + a|f(2)|f(x) = x * ans|unit box = 6|2 box|struct P {|x: Length|}|P { x: 1 m }|Some words|4; 6; sum
    |line 1 * 2|a = oops|VAT 20%|Subtotal|Total 12|= 5|grand total|Refund $2|Mon 9-5`
      .split("|")
      .map((line) => line.replace(/\n\s*/, ""));

  test("any run of edits gives what a fresh sheet gives", () => {
    const line = fc.constantFrom(...LINES);
    const edit = fc.tuple(fc.nat(24), fc.nat(2), fc.array(line, { maxLength: 2 }));
    const property = fc.property(
      fc.array(line, { minLength: 6, maxLength: 24 }),
      fc.array(edit, { minLength: 4, maxLength: 8 }),
      (start, edits) => {
        const [editable, lines] = [open(), [...start]];
        editable.evaluate(lines.join("\n"));
        for (const [at, removed, added] of edits) {
          lines.splice(at % (lines.length + 1), removed, ...added);
          const text = lines.join("\n");
          const answers = editable.evaluate(text);
          expect(JSON.stringify(answers)).toBe(JSON.stringify(open().evaluate(text)));
          expect(answers).toHaveLength(Math.max(1, lines.length));
          expect(JSON.stringify(answers)).not.toContain("has a fault");
        }
      },
    );
    fc.assert(property, { seed: 7, numRuns: 30 });
  });
});

test("the language of the notes does not change what a line is", () => {
  const lines = ["2 coffees $8", "rent 3 nights $300", "lunch $12", "meeting tomorrow at 3pm", "3 people came."];
  const inLanguage = (language) => open({ language }).evaluate(lines.join("\n"));
  expect(inLanguage("en").map(shown)).toEqual(["$8.00", "$300.00", "$12.00", "", ""]);
  expect(inLanguage("de").map(shown)).toEqual(inLanguage("en").map(shown));
  expect(notes(inLanguage("de")[2])).toBe("Übergangen: „lunch“.");
});
