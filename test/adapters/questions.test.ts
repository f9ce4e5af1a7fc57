import { beforeEach, describe, expect, test } from "vitest";
import { startDiscord, startSlack } from "../support/bots.js";
import { interaction, messageInteraction, typingInteraction } from "../support/discord-interactions.mjs";
import { textOf } from "../support/fake-slack.js";
import { askAboutEither } from "../support/questions.js";
import { until } from "../support/stand-in.js";
import { TRANSPORTS } from "./transports.js";

beforeEach(askAboutEither);

describe.each(TRANSPORTS)("$name", ({ start }) => {
  async function ask(input = "n = n + either{1|2}", before = "n = 10") {
    const platform = await start();
    await platform.calc(before);
    const question = await platform.calc(input);
    const isAsked = () => platform.messages().some(({ raw }) => raw === question.raw);
    const n = async () => (await platform.calc("n")).headline;
    return { ...platform, question, isAsked, n };
  }

  test("a question is private, and a press puts a public answer in its place", async () => {
    const { question, press, replyTo, isAsked, n } = await ask();
    expect(question).toMatchObject({
      isPrivate: true,
      headline: undefined,
      buttons: ["as 1", "as 2", "Edit"],
      live: [],
    });
    expect(question.text).toMatch(/^Which did you mean\?\n• as 1\\?: 11\n• as 2\\?: 12\n/);
    expect(await replyTo(press(question, "as 2"))).toMatchObject({
      headline: "12",
      isPrivate: false,
      small: expect.arrayContaining([expect.stringMatching(/^Asked by/)]),
    });
    await until(() => !isAsked());
    expect(await n()).toBe("12");
  });

  test("the answer is private for someone who keeps answers private, also if its input is long", async () => {
    const { question, press, replyTo, isAsked } = await ask(`${"0 + ".repeat(600)}either{1|2}`, "set private on");
    expect(await replyTo(press(question, "as 1"))).toMatchObject({ headline: "1", isPrivate: true });
    await until(() => !isAsked());
  });

  test("presses at once count once, and another choice takes the place of the first", async () => {
    const { question, press, send, replyTo, messages, bot, n } = await ask();
    const other = press(question, "as 2");
    await Promise.all([1, 2, 3].map(() => send(press(question, "as 1"))));
    await until(() => messages().filter(({ headline }) => headline === "11").length === 3);
    expect((await replyTo(other)).small).toContain("This replaces the earlier answer.");
    expect([await n(), bot.logged("error")]).toEqual(["12", ""]);
  });

  test("nobody else can answer it", async () => {
    const { question, press, replyTo, isAsked, n, bot } = await ask();
    const refusal = await replyTo(press(question, "as 1", 2));
    expect(refusal).toMatchObject({ text: "That question was put to someone else.", isPrivate: true });
    expect(await n()).toBe("10");
    await bot.stop();
    expect(isAsked()).toBe(true);
  });

  test("it stays when a press could not be applied", async () => {
    const { question, press, replyTo, isAsked, bot } = await ask();
    bot.step.mockRejectedValueOnce(new Error("broken"));
    expect(await replyTo(press(question, "as 1"))).toMatchObject({ headline: undefined, isPrivate: true });
    await bot.stop();
    expect(isAsked()).toBe(true);
  });

  test("one question can lead to another", async () => {
    const { question, press, replyTo, n } = await ask("n = n + either{1|2} * either{100|1000}");
    const second = await replyTo(press(question, "as 2"));
    await replyTo(press(second, "as 100"));
    expect(await n()).toBe("210");
  });
});

test("on Discord, the answer to a question about someone's message saves nothing", async () => {
  const { discord } = await startDiscord();
  await discord.calc("n = 10");
  const { components } = await discord.replyTo(discord.send(messageInteraction("n = either{1|2}")));
  const fields = { message: { id: "500", channel_id: "300", type: 20 } };
  const press = interaction(3, { component_type: 2, custom_id: components[0].components[0].custom_id }, { fields });
  expect(await discord.replyTo(discord.send(press))).toMatchObject({
    content: expect.stringContaining("Not saved"),
    ephemeral: true,
  });
  expect((await discord.calc("n")).content).toContain("**10**");
});

test("Discord's live preview offers the choices, and names a guess", async () => {
  const { discord } = await startDiscord();
  const namesFor = async (typed: string) => {
    const exchange = discord.send(typingInteraction(typed));
    return (await until(() => exchange.response)).data.choices.map(({ name }) => name);
  };
  expect((await namesFor("6 * either{7|8}")).slice(0, 3)).toEqual([
    "6 * either{7|8}  # ‹⚠ Which did you mean?›",
    "6 * 7  # ‹as 7›",
    "6 * 8  # ‹as 8›",
  ]);
  expect((await namesFor("8/2(1+3)"))[0]).toMatch(/‹= 1 ⚠ \w.{23}/);
});

test("on Slack, an edit into a question leaves the earlier change until a choice replaces it", async () => {
  const { slack } = await startSlack();
  const { direct, edit, press } = slack.envelopes;
  await slack.calc("n = 10");
  const first = direct("n = n + 50");
  await slack.replyTo(first);
  const question = await slack.replyTo(edit(first, "n = n + either{1|2}"));
  expect(textOf(question)).toMatch(/not taken back.*as 2: 12/s);
  expect(textOf(await slack.replyTo(press(question, "as 2")))).toMatch(/^12\n.*replaces the earlier answer/s);
});
