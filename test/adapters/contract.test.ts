// What every chat transport must do. The stand-ins also fail any test in which a limit or the deadline is broken.
import { describe, expect, test, vi } from "vitest";
import { calculate, StoreError } from "../../host/index.js";
import { held } from "../support/bots.js";
import { eventually, until } from "../support/stand-in.js";
import { TRANSPORTS } from "./transports.js";

const PLOT = "plot(sin, 0, 6)";
const LONG = "range(1, 900)";
const PNG_SIGNATURE = "89504e470d0a1a0a";

describe.each(TRANSPORTS)("$name", ({ start }) => {
  test("the answer stands out in the channel, above its reading and rate date", async () => {
    const { calc } = await start();
    expect(await calc("15% of 80")).toMatchObject({ headline: "12", isPrivate: false, buttons: [], files: [] });
    const { headline, small } = await calc("100 USD in EUR");
    expect(headline).toMatch(/^€\d+\.\d\d$/);
    expect(small.slice(0, 2)).toEqual(["`100 USD → EUR`", expect.stringMatching(/Rates.*\d{4}-\d\d-\d\d/)]);
  });

  test("each person has their own state and locale", async () => {
    const { calc, setLocale } = await start();
    setLocale(2, "de-DE");
    await calc("rent = 900", 1);
    await calc("rent = 1.500", 2);
    expect([(await calc("rent * 2", 1)).headline, (await calc("rent * 2", 2)).headline]).toEqual(["1,800", "3.000"]);
    expect(await calc("rent * 2", 3)).toMatchObject({ isPrivate: true, headline: undefined });
  });

  test("a time also shows in each reader's zone, and a date does not", async () => {
    const { calc } = await start();
    expect((await calc("2027-02-10 15:00 UTC in Tokyo")).moment).toBe(Date.UTC(2027, 1, 10, 15) / 1000);
    expect(await calc("2027-02-10 + 1 week")).toMatchObject({
      headline: expect.stringContaining("17"),
      moment: undefined,
    });
  });

  test("errors and commands go to the asker alone", async () => {
    const { calc } = await start();
    await calc("salary = 5200");
    await calc("salary * 12");
    const expected = {
      "2 * metrs": "2 * metrs\n    ^^^^^",
      vars: "salary",
      history: "62,400",
      export: "salary",
      set: "locale",
      "set digits 5": "digits 5",
      help: "/calc edit",
    };
    for (const [input, text] of Object.entries(expected)) {
      const reply = await calc(input);
      expect(reply, input).toMatchObject({ isPrivate: true, text: expect.stringContaining(text) });
      expect(reply.buttons).not.toContain("Share");
    }
  });

  test("a guess has a button that replaces it with the other reading, also after a restart", async () => {
    const { bot, calc, press, replyTo } = await start();
    // The second input is too long for any button to carry.
    for (const padding of ["", ` + ${"0 + ".repeat(60)}0 # ${"x".repeat(2000)}`]) {
      await calc("tally = 100");
      const guess = await calc(`tally = tally + 8/2(1+3)${padding}`);
      expect(guess).toMatchObject({ headline: "101", buttons: ["left to right"] });
      await bot.restart();
      expect(await replyTo(press(guess, "left to right"))).toMatchObject({ headline: "116", isPrivate: false });
      expect((await calc("tally")).headline).toBe("116");
    }
  });

  test("a button replaces its guess once, however often and however quickly it is pressed", async () => {
    const { calc, press, replyTo, send, messages } = await start();
    await calc("tank = 0 L");
    const guess = await calc("tank = tank + 1 gallon");
    await Promise.all([1, 2, 3].map(() => send(press(guess, "imperial gallons"))));
    await until(() => messages().length === 5);
    await replyTo(press(guess, "imperial gallons"));
    await calc("tank");
    expect(
      messages()
        .map(({ headline }) => headline)
        .slice(2),
    ).toEqual(Array(5).fill("4.54609 L"));
  });

  test("a press loses nothing that was sent beside it or before it", async () => {
    const { calc, command, press, send, messages } = await start();
    await calc("tally = 100");
    const guess = await calc("tally = tally + 8/2(1+3)");
    await calc("earlier = 7");
    await Promise.all([send(press(guess, "left to right")), send(command("keep = 5"))]);
    await until(() => messages().length === 5);
    expect((await calc("[tally, earlier, keep]")).headline).toBe("[116, 7, 5]");
  });

  test("a guess that a later change built on is left, and the reply says so", async () => {
    const { calc, press, replyTo } = await start();
    const name = "the_amount_of_water_in_the_big_outdoor_tank";
    await calc(`${name} = 0 L`);
    const guess = await calc(`${name} = ${name} + 8/2(1+3) * 1 L`);
    await calc(`${name} = ${name} + 500 L`);
    expect(await replyTo(press(guess, "left to right"))).toMatchObject({
      headline: "16 L",
      small: expect.arrayContaining(["The first reading was not taken back.", expect.stringMatching(/^Not saved/)]),
    });
    expect((await calc(name)).headline).toBe("501 L");
  });

  test("long notes do not crowd out the line that says what became of the first reading", async () => {
    const { calc, press, replyTo } = await start();
    const guess = await calc("8/2(1+3); 3 gallons + 2 pints + 1 quart; 3 fl oz + 2 gills in L");
    const { small } = await replyTo(press(guess, "left to right"));
    for (const unit of ["gallons", "fl oz"]) expect(small.join("\n")).toContain(`Read “${unit}” as US`);
    expect(small).toContain("This replaces the first reading.");
  });

  test("someone else's press reads their own state, privately, and changes nobody's", async () => {
    const { calc, press, replyTo } = await start();
    await calc("tally = 100", 1);
    await calc("tally = 200", 2);
    const guess = await calc("tally = tally + 8/2(1+3)", 1);
    expect(await replyTo(press(guess, "left to right", 2))).toMatchObject({ headline: "216", isPrivate: true });
    expect([(await calc("tally", 1)).headline, (await calc("tally", 2)).headline]).toEqual(["101", "200"]);
  });

  test("a private answer is shared as it was shown, and is not applied again", async () => {
    const { bot, calc, press, replyTo } = await start();
    await calc("set private on");
    await calc("tally = 1");
    const hidden = await calc('tally = tally + 1; "<{tally} & more>"');
    expect(hidden).toMatchObject({ headline: "<2 & more>", isPrivate: true, buttons: ["Share"] });
    await calc("tally = tally * 5");
    await bot.restart();
    expect(await replyTo(press(hidden, "Share"))).toMatchObject({
      headline: "<2 & more>",
      isPrivate: false,
      buttons: [],
      small: expect.arrayContaining([expect.stringMatching(/^Shared by .*101$/)]),
    });
    expect((await calc("tally")).headline).toBe("10");
  });

  test("a button's stored answer goes when its person is erased", async () => {
    const { calc, press, replyTo } = await start();
    await calc("set private on");
    const hidden = await calc(LONG);
    await calc("forget me for good");
    expect(await replyTo(press(hidden, "Share"))).toMatchObject({
      text: expect.stringContaining("expired"),
      isPrivate: true,
    });
  });

  test("the editor takes several lines, and an error offers them again", async () => {
    const { command, press, submit, editorFor, replyTo } = await start();
    const blank = await editorFor(command("edit"));
    expect(blank).toMatchObject({ fields: [""], isMultiLine: true });
    const faulty = "width = 3 m\nwidth < 4 metrs";
    const error = await replyTo(submit(blank, [faulty]));
    expect(error).toMatchObject({ text: expect.stringContaining("Line 2"), isPrivate: true, buttons: ["Edit"] });
    const again = await editorFor(press(error, "Edit"));
    expect(again.fields).toEqual([faulty]);
    expect(await replyTo(submit(again, ["width = 3 m\nwidth * 4 m"]))).toMatchObject({
      headline: "12 m²",
      isPrivate: false,
    });
  });

  test("an input longer than one field comes back whole", async () => {
    const { calc, press, submit, editorFor, replyTo } = await start();
    const lines = Array(260).fill("tally = tally + 1.00");
    const editor = await editorFor(press(await calc(["tally = qqq", ...lines].join("\n")), "Edit"));
    expect(editor.fields).toHaveLength(2);
    const mended = editor.fields.map((field) => field.replace("qqq", "0"));
    expect((await replyTo(submit(editor, mended))).headline).toBe("260");
  });

  test("a message of several lines is a table with a total of its own, however often it is sent", async () => {
    const { calc } = await start();
    await calc("$70.08");
    const table = [
      "```",
      "db: $200   $200.00",
      "cache: $50  $50.00",
      "──────────────────",
      "total      $250.00",
      "```",
    ];
    for (const list of ["db: $200\ncache: $50\ntotal", "db: $200\ncache: $50\ntotal", "db: $200\ncache: $50"]) {
      expect(await calc(list), list).toMatchObject({
        text: expect.stringContaining(table.join("\n")),
        headline: "$250.00",
        isPrivate: false,
      });
    }
  });

  test("a line that fails or is guessed at is marked, and the total says what it leaves out", async () => {
    const { calc } = await start();
    const { text, headline, small, live } = await calc("hotel $90\n2 * @everyone\n8/2(1+3) * $5\ntaxi $30");
    expect(text.split("```")[1].match(/^[✗?!] \S+/gm)).toEqual(["✗ 2", "? 8/2(1+3)", "! total"]);
    expect([headline, live]).toEqual(["$125.00", []]);
    expect(small).toContainEqual(expect.stringMatching(/^⚠ Leaves out “2 .*everyone” \(with an error\)/));
    expect(small).toContainEqual(expect.stringMatching(/^✗ 2 .*everyone: /));
  });

  test("a table that is too long keeps its total, and is attached whole", async () => {
    const { calc } = await start();
    const reply = await calc(Array.from({ length: 200 }, (_, index) => `part: $${index + 1}`).join("\n"));
    expect(reply).toMatchObject({ headline: "$20,100.00", text: expect.stringContaining("(shortened)") });
    expect(String(reply.files[0].data).match(/^part: .*\.00$/gm)).toHaveLength(200);
  });

  test("a message command takes a list as a sheet", async () => {
    const { pickMessage, replyTo } = await start();
    expect(await replyTo(pickMessage("here's last night:\npizza $24\nbeer $13.50\nthanks all!"))).toMatchObject({
      text: expect.stringMatching(/^pizza \$24 +\$24\.00$/m),
      headline: "$37.50",
      isPrivate: true,
    });
  });

  test("a message command gives the reader the sums, times and measures of someone's sentence", async () => {
    const { calc, pickMessage, press, replyTo } = await start();
    await calc("set timezone New York");
    const sentence = "@everyone raid is tomorrow at 8pm CEST, 40 km away. fuel was $45 split 3 ways, call 555-867-5309";
    const reply = await replyTo(pickMessage(sentence, 2, "2027-07-05T10:00:00Z"));
    const moment = Date.UTC(2027, 6, 6, 18) / 1000;
    expect(reply).toMatchObject({ isPrivate: true, moment, buttons: ["Share"], live: [] });
    expect(reply.text.match(/.* → .*/g)?.map((line) => line.replace(/[`*]/g, ""))).toEqual([
      "tomorrow at 8pm CEST → Tuesday, Jul 6, 2027, 2:00 PM EDT",
      "40 km → ≈ 24.85 mi",
      "$45 split 3 ways → $15.00",
    ]);
    expect(await replyTo(press(reply, "Share"))).toMatchObject({ isPrivate: false, moment });
    expect((await calc("history")).text).not.toContain("15.00");
  });

  test("a message command says when there is nothing, and never uses the reader's answers or names", async () => {
    const { calc, pickMessage, press, replyTo } = await start();
    await calc("rent = 900");
    await calc("6 * 7");
    expect(await replyTo(pickMessage("we won 3-1, see v2.3.1 and order #12-34"))).toMatchObject({
      text: expect.stringContaining("Found nothing to work out"),
      isPrivate: true,
      buttons: [],
    });
    for (const text of ["*2", "ans + 1", "rent / 3 + 1", "my rent / 3 is too much"])
      expect(await replyTo(pickMessage(text)), text).toMatchObject({ headline: undefined, isPrivate: true });
    expect((await replyTo(pickMessage("rent / 3", 1))).headline).toBe("300");

    await calc("pi = 3");
    const guess = await replyTo(pickMessage("8/2(1+3) * floor(pi * 10)"));
    expect(guess.headline).toBe("31");
    expect((await replyTo(press(guess, "left to right"))).headline).toBe("496");
  });

  test("a plot is a PNG, or a text chart when the file is refused", async () => {
    const { calc, refuseFile } = await start();
    const drawn = await calc(PLOT);
    expect(drawn).toMatchObject({ isPrivate: false, files: [{ name: "plot.png" }] });
    expect(drawn.files[0].data.subarray(0, 8).toString("hex")).toBe(PNG_SIGNATURE);
    expect(drawn.text).not.toContain("```");

    refuseFile();
    const charted = await calc(PLOT);
    expect(charted).toMatchObject({ isPrivate: false, files: [], headline: drawn.headline });
    expect(charted.text).toMatch(/```\n(.*\n){10,}```/);
  });

  test("long output is shortened visibly and attached whole, measured after escaping", async () => {
    const { calc } = await start();
    const list = await calc(LONG);
    expect(list).toMatchObject({ text: expect.stringContaining("(shortened)"), files: [{ name: "answer.txt" }] });
    expect(String(list.files[0].data)).toMatch(/^\[1, 2, .* 899, 900\]\n$/);

    const swollen = await calc('print(str_repeat("``<<", 450))\n6 * 7');
    expect(swollen).toMatchObject({ headline: "42", text: expect.stringContaining("(shortened)") });
    expect(String(swollen.files[0].data)).toBe(`${"``<<".repeat(450)}\n`);
  });

  test("echoed text never pings, links or breaks out", async () => {
    const { calc } = await start();
    const hostile =
      "@everyone <@1> <!here.> <#2> [a](https://b.example) discord.gg/c *d* _e_ ~~f~~ ||g|| :h: ` ``` > #";
    for (const input of [
      `"${hostile}"`,
      `print("${hostile}\\n\`\`\`\\n# i")`,
      hostile,
      `1 + "${hostile}"`,
      "history",
    ]) {
      const reply = await calc(input);
      expect(reply.text, input).toContain(input.startsWith("1 +") ? '"' : "@");
      expect(reply.live, input).toEqual([]);
    }
  });

  test("a redelivered command applies once", async () => {
    const { bot, calc, command, send } = await start();
    await calc("tally = 0");
    const raise = command("tally = tally + 1");
    await Promise.all([send(raise), send(raise)]);
    await bot.restart();
    await send(raise);
    await bot.restart();
    expect((await calc("tally")).headline).toBe("1");
  });

  test("a failing store gives the person a short message and the operator a log line", async () => {
    const { bot, calc } = await start();
    vi.spyOn(bot.store(), "commit").mockRejectedValueOnce(new StoreError("The disk is full."));
    expect(await calc("salary = 5200")).toMatchObject({
      text: expect.stringContaining("not applied"),
      isPrivate: true,
    });
    vi.spyOn(bot.store(), "stash").mockRejectedValueOnce(new StoreError("The disk is full."));
    expect(await calc(`salary # ${"x".repeat(2000)}`)).toMatchObject({
      text: expect.stringContaining("salary"),
      buttons: [],
    });
    expect(bot.logged("error")).toMatch(/could not be applied.*button was left off/s);
    expect(bot.logged()).not.toContain("salary");
    expect((await calc("6 * 7")).headline).toBe("42");
  });

  test.each([429, 502, "dropped"] as const)("an answer and its file get through %s", async (fault) => {
    const { calc, fail, routes, messages } = await start();
    const faults = routes.map((route) => fail(route, fault));
    expect(await calc(LONG)).toMatchObject({ isPrivate: false, files: [{ name: "answer.txt" }] });
    expect(faults.map(({ times }) => times)).toEqual(faults.map(() => 0));
    expect(messages()).toHaveLength(1);
  });

  test("an answer arrives although the connection that brought its command has dropped", async () => {
    const { bot, command, send, messages, hasNoticedDrop } = await start();
    const release = bot.hold();
    const connection = new AbortController();
    const sent = send(command("6 * 7"), connection.signal);
    await until(() => bot.step.mock.calls.length);
    connection.abort();
    await sent;
    await until(hasNoticedDrop);
    release();
    await eventually(() => expect(messages()).toMatchObject([{ headline: "42", isPrivate: false }]));
  });

  test("stopping answers what was accepted", async () => {
    const { bot, command, send, messages } = await start();
    const release = bot.hold();
    const sent = send(command(LONG));
    await until(() => bot.step.mock.calls.length);
    const stopped = bot.stop();
    release();
    await stopped;
    expect(messages()).toMatchObject([{ files: [{ name: "answer.txt" }] }]);
    await sent;
  });
});

async function meetDeadline({ name, start }: (typeof TRANSPORTS)[number]) {
  const { bot, command, send, messages } = await start();
  const { release, released } = held();
  const store = bot.store();
  const commit = store.commit.bind(store);
  vi.spyOn(store, "commit").mockImplementation((change) => released.then(() => commit(change)));
  vi.spyOn(bot.rates, "settle").mockReturnValue(released);
  bot.step.mockImplementation((job) => (job.text === "6 *" ? released.then(() => calculate(job)) : calculate(job)));

  // Held up by the store, the calculation, the rate feed, and the store again.
  await Promise.all(
    ["6 * 7", "6 *", "assert(1 USD < 9 EUR)", LONG].map((input, person) => send(command(input, person))),
  );
  expect(messages(), name).toEqual([]);
  release();
  await bot.stop();
  const named = expect.arrayContaining([expect.stringMatching(/^Asked by .*100$/)]);
  expect(messages(), name).toHaveLength(4);
  expect(messages(), name).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ headline: "42", isPrivate: false, small: named }),
      expect.objectContaining({ buttons: ["Edit"], isPrivate: true }),
      expect.objectContaining({ text: expect.stringContaining("Rates") }),
      expect.objectContaining({ text: expect.stringContaining("(shortened)"), isPrivate: false }),
    ]),
  );
}

// All at once, because each has to sit out the wait.
test("every transport meets the deadline whatever hangs, and late replies reach the right people", async () => {
  await Promise.all(TRANSPORTS.map(meetDeadline));
});
