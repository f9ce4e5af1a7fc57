// What only Slack has, over both of its transports.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { held, startSlack } from "../../support/bots.js";
import { textOf } from "../../support/fake-slack.js";
import { JOINED, UNJOINED } from "../../support/fake-slack-api.js";
import { eventually, until } from "../../support/stand-in.js";

const THREAD = "1700000000.000100";
const headlineOf = (message) => message.blocks.find(({ type }) => type === "header")?.text.text;

describe.each([
  ["Socket Mode", false],
  ["HTTP", true],
])("over %s", (_, http) => {
  test("/calc is answered in its acknowledgement, in any channel, after Slack's rewriting is undone", async () => {
    const { slack } = await startSlack({ http });
    const reply = await slack.calc("5’11” -&gt; cm", { channel: UNJOINED });
    expect(reply).toMatchObject({ channel: UNJOINED, via: "ack", onlyFor: undefined });
    expect(headlineOf(reply)).toBe("180.34 cm");
  });

  test("a bare /calc opens the editor, which answers where it was opened", async () => {
    const { slack } = await startSlack({ http });
    await slack.send(slack.envelopes.command("", { channel: UNJOINED }));
    const modal = await until(() => slack.workspace.modals[0]);
    const reply = await slack.replyTo(slack.envelopes.submit(modal, ["6 * 7"]));
    expect(reply).toMatchObject({ channel: UNJOINED, onlyFor: undefined });
    expect(textOf(reply)).toMatch(/^42\n.*Asked by name-U100$/s);

    // A response URL lasts half an hour, and an editor may stay open longer.
    slack.responseUrls[0].postsLeft = 0;
    expect(await slack.replyTo(slack.envelopes.submit(modal, ["6 * 8"]))).toMatchObject({ channel: "DU100" });
  });

  test("an editor that cannot be opened is reported", async () => {
    const { slack, bot } = await startSlack({ http });
    const command = slack.envelopes.command("edit");
    slack.workspace.triggers.clear();
    expect(await slack.replyTo(command)).toMatchObject({ onlyFor: "U100", text: expect.stringContaining("editor") });
    expect(bot.logged("error")).toContain("expired_trigger_id");
  });

  test("a mention is answered in its thread, and so are its buttons, editor and files", async () => {
    const { slack } = await startSlack({ http });
    const { mention, press, submit } = slack.envelopes;
    const inThread = { channel: JOINED, thread: THREAD };
    const guess = await slack.replyTo(mention("8/2(1+3)", inThread));
    expect(guess).toMatchObject({ ...inThread, onlyFor: undefined });
    expect(await slack.replyTo(press(guess, "left to right"))).toMatchObject({ ...inThread, onlyFor: undefined });

    const offer = await slack.replyTo(mention("edit", inThread));
    expect(offer).toMatchObject({ ...inThread, onlyFor: "U100" });
    await slack.send(press(offer, "Edit"));
    const modal = await until(() => slack.workspace.modals[0]);
    await slack.replyTo(submit(modal, ["plot(sin, 0, 6)"]));
    expect(slack.workspace.shown.slice(-2)).toMatchObject([{ ...inThread, files: [{ name: "plot.png" }] }, inThread]);
    expect(await slack.replyTo(mention(""))).toMatchObject({ thread: undefined, onlyFor: "U100" });
  });

  test("direct messages are answered for good, and other bots are not", async () => {
    const { slack, bot } = await startSlack({ http });
    const { direct } = slack.envelopes;
    await slack.calc("set private on");
    for (const fields of [{ bot_id: "B200" }, { user: "UBOT" }, { subtype: "message_changed", message: {} }]) {
      await slack.send(direct("tally = 1", {}, fields));
    }
    const reply = await slack.replyTo(direct("6 * 7"));
    expect(reply).toMatchObject({ channel: "DU100", onlyFor: undefined });
    expect(textOf(reply)).toBe("42\n`6 × 7`");
    await bot.stop();
    expect(slack.workspace.shown).toHaveLength(2);
    expect(reply.blocks.map(({ type }) => type)).not.toContain("actions");
  });

  test("a redelivered event applies once and is answered once, also after a restart", async () => {
    const { slack, bot } = await startSlack({ http });
    await slack.calc("tally = 0");
    const raise = slack.envelopes.mention("tally = tally + 1");
    await Promise.all([slack.send(raise), slack.send(raise)]);
    await bot.restart();
    await slack.send(raise);
    await bot.restart();
    await slack.calc("tally * 10");
    expect(slack.workspace.shown.map(headlineOf)).toEqual(["0", "1", "10"]);
  });

  test("sharing removes the private message, and a guess's button leaves the public one", async () => {
    const { slack, bot } = await startSlack({ http });
    await slack.calc("set private on");
    const shared = await slack.replyTo(slack.envelopes.press(await slack.calc("8/2(1+3)"), "Share"));
    await slack.replyTo(slack.envelopes.press(shared, "left to right", { user: "U101" }));
    await bot.stop();
    const answers = slack.workspace.shown.slice(1).map((message) => [headlineOf(message), message.onlyFor]);
    expect(answers).toEqual([
      ["1", undefined],
      ["16", "U101"],
    ]);
  });

  test("the Home tab shows variables, history and settings, and changes them", async () => {
    const { slack } = await startSlack({ http });
    const { event, press, submit } = slack.envelopes;
    const { homes, modals, profiles } = slack.workspace;
    const homeAfter = async (envelope) => {
      homes.clear();
      await slack.send(envelope);
      return until(() => homes.get("U100"));
    };
    profiles.set("U100", { tz: "Asia/Tokyo" });
    await slack.calc("rent = 900");
    await slack.calc("rent * 12");
    const home = await homeAfter(event({ type: "app_home_opened", tab: "home", user: "U100" }));
    expect(textOf(home)).toMatch(/Variables.*rent = 900.*History.*rent \* 12 = 10,800.*Settings.*Asia\/Tokyo/s);

    const options = home.blocks.flatMap(({ accessory }) => accessory?.options ?? []);
    expect(options.length).toBeGreaterThan(8);
    for (const { value } of options) {
      const changed = await homeAfter(press(home, value));
      expect(changed.blocks.map(({ accessory }) => accessory?.initial_option?.value)).toContain(value);
    }

    await slack.send(press(home, "Calculate…"));
    expect(textOf(await homeAfter(submit(await until(() => modals[0]), ["let deposit = 50"])))).toContain(
      "deposit = 50",
    );
    expect(slack.workspace.shown.at(-1)).toMatchObject({ channel: "DU100", onlyFor: undefined });
  });

  test("state is one across an Enterprise organisation, and apart between other workspaces", async () => {
    const { slack } = await startSlack({ http });
    await slack.calc("rent = 1", { team: "T1" });
    await slack.calc("rent = 2", { team: "T1", enterprise: "E1" });
    const elsewhere = { team: "T2", enterprise: "E1" };
    const guess = await slack.replyTo(slack.envelopes.mention("rent + 8/2(1+3)", elsewhere));
    expect(headlineOf(guess)).toBe("3");
    expect(headlineOf(await slack.replyTo(slack.envelopes.press(guess, "left to right", elsewhere)))).toBe("18");
    expect(headlineOf(await slack.calc("rent", { team: "T1" }))).toBe("1");
    expect(headlineOf(await slack.calc("rent", { team: "T2" }))).toBeUndefined();
  });

  test("where a file cannot go, a plot is a text chart and private output goes to direct messages", async () => {
    const { slack } = await startSlack({ http });
    expect(textOf(await slack.calc("plot(sin, 0, 6)", { channel: UNJOINED }))).toMatch(/^```.*invited/s);
    await slack.calc("set private on");
    expect(textOf(await slack.calc("plot(sin, 0, 6)"))).toMatch(/^```/);
    expect(await slack.calc("range(1, 900)")).toMatchObject({ onlyFor: "U100" });
    const files = slack.workspace.shown.filter((message) => message.files);
    expect(files).toMatchObject([{ channel: "DU100", files: [{ name: "answer.txt" }] }]);
  });
});

test.each([429, 502, "dropped"] as const)("the answer to a mention gets through %s", async (fault) => {
  const { slack } = await startSlack({ http: true });
  slack.fail(/postMessage/, fault);
  expect(await slack.replyTo(slack.envelopes.mention("6 * 7"))).toMatchObject({ channel: JOINED, text: "42\n6 × 7" });
});

test("the profile gives the zone, and is asked for again only after half an hour", async () => {
  const { slack } = await startSlack({ http: true });
  const lookups = () => slack.calls.filter((call) => call === "users.info").length;
  const noon = async () => textOf(await slack.calc("2027-02-10 12:00"));
  slack.workspace.profiles.set("U100", { tz: "Asia/Tokyo" });
  expect(await noon()).toContain(`<!date^${Date.UTC(2027, 1, 10, 3) / 1000}^`);
  slack.workspace.profiles.set("U100", { tz: "Europe/Berlin" });
  await noon();
  expect(lookups()).toBe(1);

  const { now } = Date;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => now() + 31 * 60_000);
  onTestFinished(() => clock.mockRestore());
  expect(await noon()).toContain(`<!date^${Date.UTC(2027, 1, 10, 11) / 1000}^`);
});

test("without the profile, the answer comes in time and says what it assumed", async () => {
  const { slack, bot } = await startSlack({ http: true });
  slack.fail(/users\.info/, held().released);
  expect(textOf(await slack.calc("1.500 * 2"))).toMatch(/^3\n.*could not be read, so this uses en-US and UTC/s);
  slack.fail(/users\.info/, 429);
  expect(textOf(await slack.calc("1.500 * 2", { user: "U101" }))).toContain("could not be read");
  await eventually(() => expect(bot.logged("warn")).toContain("profile"));
});

test("the Calculate shortcut takes a time in its writer's zone, and answers in the message's thread", async () => {
  const { slack } = await startSlack();
  slack.workspace.profiles.set("U100", { tz: "Europe/London", locale: "en-GB" });
  slack.workspace.profiles.set("U200", { tz: "Asia/Tokyo" });
  const message = { user: "U200", ts: String(Date.UTC(2027, 0, 11, 3) / 1000) };
  const text = "<@U300> I am free *tomorrow at 6pm*, see <https://example.com/1+2|the plan>";
  const reply = await slack.replyTo(slack.envelopes.shortcut(text, { thread: "1.5" }, message));
  expect(reply).toMatchObject({ onlyFor: "U100", thread: "1.5" });
  expect(textOf(reply)).toMatch(/^tomorrow at 6pm → Tuesday, 12 Jan 2027, 09:00 GMT.*the writer’s, Asia\/Tokyo/s);
});
