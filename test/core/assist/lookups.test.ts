import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { helpTopics } from "../../../core/assist/help.js";
import { listKinds, listTopics } from "../../../core/assist/list.js";
import { createPrelude, listUnits } from "../../../core/index.js";
import { TOPICS } from "../../../core/library/index.js";
import { lexiconOf } from "../../../core/model/lexicon.js";
import { answers, ask, open } from "../../support/session.js";

/** Each line is `input => words | more words`, all of which the answer must hold. */
function says(table) {
  const rows = table.trim().split(/\n\s*/);
  test.each(rows.map((row) => row.split(" => ")))("%s", (input, parts) => {
    const answer = ask(input);
    for (const part of parts.split(" | ")) expect(answer.text ?? answer.error.message).toContain(part);
    expect(answer.kind).toBe("command");
  });
}

describe("info", () => {
  says(`
    info miles => mile (mi): a unit of Length | 1 mi = 1,760 yd = 1,609.344 m
    info Gm => 1 Gm = 1,000,000,000 m
    info g => 1 g = 0.001 kg | Prefixes: metric
    info °C => 0 °C = 273.15 K
    info pound => 0.45359237 kg | can also mean: British pound
    set locale en-GB ;; info gallon => imperial gallon | 4.54609 L
    info eur => euro (EUR): a currency | 1 EUR = $1.25
    info NOK => no exchange rate
    info sqrt() => sqrt<D: Dim>(x: D^2) -> D | sqrt(9 m²)  →  3 m
    info min => The smallest. | 1 min = 60 s
    info speed of light => 299,792,458 m/s
    info velocity => Length / Time | Speed | mph
    info km/h => Velocity
    info ChemicalElement => atomic_number
    info undo => Takes back
    4 km ;; info ans => 4 km
    @name("Rent") @url("https://example.com") let rent = $5 ;; info rent => rent = $5.00 | Money | Name: Rent | example.com
    @description("Doubles.") fn twice(x: Length) = 2 x ;; info twice => twice(x: Length) -> Length | Doubles.
    @metric_prefixes @aliases(wg: short) unit widget ;; info kwg => unit widget | Takes metric prefixes.
    m = 4 ;; info m => Your variable | meter (m)
  `);

  answers(`
    info sqtr => error name Did you mean “sqrt”?
    rental = 1 ;; info rentl => error name Did you mean “rental”?
    info => error syntax info NAME
  `);

  test("a rate is given with its source, and a missing one with none", () => {
    expect(ask("info GBP").notes[0].message).toContain("Test bank");
    expect(ask("info NOK").notes).toEqual([]);
  });

  test("a shared definition is not called the person's", () => {
    expect(ask("info fee", { prelude: createPrelude("fee = 3").prelude }).text).toContain("A shared variable");
  });

  test("every unit and library entry is described", () => {
    const session = open();
    for (const { symbol, name } of listUnits()) expect(session.preview(`info ${symbol}`).text, symbol).toContain(name);
    for (const { functions = [], constants = [], structs = [] } of TOPICS)
      for (const { name, only, description } of [...functions, ...constants, ...structs])
        if (only !== "strict") expect(session.preview(`info ${name}`).text, name).toContain(description);
  });
});

describe("list and help", () => {
  says(`
    list => list units | list functions
    unit box = 6 ;; list units => Yours: box | length: m, km
    list units of pressure => pascal (Pa)
    ls => Also: “list units”
    ls weight units => kilogram (kg)
    list units Velocity => mph
    list trig => sin, cos
    list constants physics => planck_constant
    list dimensions => Length | Velocity
    list currencies => EUR
    x = 2 ;; f(a) = a ;; list my variables => x = 2
    help => info NAME | percentages
    help Percent => 15% of 80
    help me convert miles => 5 km in miles
    help loans => loan_payment
    help plot => plot sin(x) | line_plot
    help equations => solve 2x
    help set digits => from 1 to 30
    help time zone => Tokyo | set timezone
    ? sqrt => The square root.
  `);

  answers(`
    help percntages => error name Did you mean “percentages”?
    help qqq => error name help topics
    list unitz => error name Did you mean “units”?
    list units lenght => error name Did you mean “length”?
    list price = $10 ;; list price - $2 => $8.00
    list price = $10 ;; list price => $10.00
    list = [1, 2] ;; list |> sum => 3
    help = 2 km ;; help in m => 2,000 m
  `);

  test("every page and listing fits one chat message", () => {
    const session = open();
    const listings = listKinds(lexiconOf("en")).flatMap((kind) =>
      ["", ...listTopics(kind)].map((topic) => `list ${kind} ${topic}`),
    );
    for (const input of [...listings, ...helpTopics(lexiconOf("en")).map((topic) => `help ${topic}`)])
      expect(session.preview(input).text?.length, input).toBeLessThan(1900);
  });
});

describe("completion", () => {
  const session = open();
  session.evaluate("monthly rent = $900; unit crate = 24 kg; struct P { width: Length }; p = P { width: 1 m }");
  const completions = (text) => {
    const { start, candidates } = session.complete(text);
    return candidates.slice(0, 3).map((one) => text.slice(0, start) + one.text);
  };

  test.each([
    ["2 * mon", "2 * monthly rent"],
    ["monthly r", "monthly rent"],
    ["hypot", "hypot2"],
    ["p.", "p.width"],
    ["5 km in f", "5 km in ft"],
    ["50 kg in cr", "50 kg in crate"],
    ["72 F to c", "72 F to celsius"],
    ["10 pounds in US", "10 pounds in USD"],
    ["5 miles per h", "5 miles per hour"],
    ["now in berl", "now in Berlin"],
    ["time in new y", "time in New York"],
    ["3pm in indi", "3pm in India"],
    ["days until Chri", "days until christmas"],
    ['now() -> tz("toky', 'now() -> tz("Asia/Tokyo'],
    ["hel", "help"],
    ["help perc", "help percentages"],
    ["list u", "list units"],
    ["list units pre", "list units pressure"],
    ["set timezone mumb", "set timezone Asia/Kolkata"],
    ["set notation sc", "set notation scientific"],
    ["forget cr", "forget crate"],
  ])("%s offers %s", (text, whole) => expect(completions(text)).toContain(whole));

  test("nothing is offered in a string or comment", () => {
    expect([completions('"sq'), completions("1 # sq")]).toEqual([[], []]);
  });

  test("it completes at the cursor", () => {
    expect(session.complete("1 + sqr + 2", 7)).toMatchObject({ start: 4, end: 7 });
  });
});

describe("highlighting", () => {
  const session = open();
  session.evaluate("monthly rent = $900");
  const painted = (text) =>
    session.highlight(text).flatMap((one) => (one.text.trim() ? `${one.text.trim()}:${one.role}` : []));

  test.each([
    ["5 fl oz in ml # why", "5:number|fl:unit|oz:unit|in:keyword|ml:unit|# why:comment"],
    ["sqrt(monthly rent", "sqrt:function|(:text|monthly:variable|rent:variable"],
    ["9:00 Tokyo in New York", "9:00:number|Tokyo:unit|in:keyword|New:unit|York:unit"],
    ["Friday + blorp", "Friday:number|+:operator|blorp:text"],
    ["info km", "info:keyword|km:unit"],
  ])("%s", (text, roles) => expect(painted(text).join("|")).toBe(roles));

  test("any text is divided without loss, and completed within bounds", () => {
    const piece = fc.constantFrom(
      ...'5|km| | |in|to|"|{|}|(|)|#|\n|help|info|list|set|now|é|😀|.|->|$|monthly|\u200b'.split("|"),
    );
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = pieces.join("");
      expect(
        session
          .highlight(text)
          .map((one) => one.text)
          .join(""),
      ).toBe(text);
      const { start, end } = session.complete(text);
      expect(start >= 0 && start <= end && end === text.length).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
