// What only Discord has, over both of its transports.
import { describe, expect, test } from "vitest";
import { startDiscord } from "../../support/bots.js";
import {
  calcInteraction,
  interaction,
  messageInteraction,
  typingInteraction,
} from "../../support/discord-interactions.mjs";
import { until } from "../../support/stand-in.js";

async function choicesFor(discord, typed: string, options?) {
  const exchange = discord.send(typingInteraction(typed, options));
  return (await until(() => exchange.response)).data.choices;
}

function pressFirstButton(discord, { content, components }, fields = {}) {
  const message = { id: "500", channel_id: "300", type: 20, content };
  const data = { component_type: 2, custom_id: components[0].components[0].custom_id };
  return discord.replyTo(discord.send(interaction(3, data, { fields: { message, ...fields } })));
}

describe.each([
  ["the gateway", false],
  ["HTTP", true],
])("over %s", (_, http) => {
  test("the answer appears while typing, with completions and history, and nothing changes", async () => {
    const { discord } = await startDiscord({ http });
    await discord.calc("rental = 900");
    await discord.calc("rental * 12");
    expect((await choicesFor(discord, "rental * 2", { locale: "de" }))[0]).toEqual({
      name: "rental * 2  # ‹= 1.800›",
      value: "rental * 2",
    });
    const values = async (typed: string) => (await choicesFor(discord, typed)).map(({ value }) => value);
    expect(await values("renta")).toEqual(expect.arrayContaining(["renta", "rental", "rental * 12"]));
    expect((await choicesFor(discord, "renta"))[0].name).toBe("renta");
    expect((await choicesFor(discord, "rental + 1 kg"))[0].name).toContain("⚠");
    expect((await values(""))[0]).toBe("rental * 12");
    expect(await values("8/2(1+3)")).toContain("8/2 * (1+3)");
    expect((await choicesFor(discord, "", { user: "101" })).map(({ value }) => value)).not.toContain("rental * 12");

    for (const typed of ["rental = 1", "forget rental", "reset", "undo", "forget me for good"]) {
      expect((await choicesFor(discord, typed))[0].value).toBe(typed);
    }
    expect((await discord.calc("rental + ans")).content).toContain("**11,700**");
  });

  test("a choice gives the same reply by its name as by its value", async () => {
    const { discord } = await startDiscord({ http });
    for (const typed of ["15% of 80", `5'11" in cm`, '"a # b"', "2 * metrs", '"open', "1 + 1 # mine", "vars"]) {
      const [{ name, value }] = await choicesFor(discord, typed);
      expect(value).toBe(typed);
      expect((await discord.calc(name)).content).toBe((await discord.calc(value)).content);
    }
    const [{ name }] = await choicesFor(discord, "edit");
    const exchange = discord.send(calcInteraction(name));
    expect((await until(() => exchange.response)).type).toBe(9);
  });

  test("the private option wins over the private setting", async () => {
    const { discord } = await startDiscord({ http });
    const isHidden = async (text: string, options = {}) => (await discord.calc(text, options)).ephemeral;
    expect(await isHidden("1 + 1", { private: true })).toBe(true);
    expect(await isHidden("vars", { private: false })).toBe(true);
    await discord.calc("set private on");
    expect([await isHidden("1 + 1"), await isHidden("1 + 1", { private: false })]).toEqual([true, false]);
  });

  test("a person has one state in servers and in direct messages, where there is nobody to share with", async () => {
    const { discord } = await startDiscord({ http });
    await discord.calc("rent = 900");
    const reply = await discord.calc("rent * 2", { direct: true, private: true });
    expect(reply.content).toContain("**1,800**");
    expect(reply.components).toBeUndefined();
  });

  test("Calculate answers any message privately, and runs nothing that its author wrote", async () => {
    const { discord } = await startDiscord({ http });
    const calculate = (text: string) => discord.replyTo(discord.send(messageInteraction(text)));
    await discord.calc("rent = 900");
    const reply = await discord.replyTo(discord.send(messageInteraction("`rent / 3`", {}, { author: "100" })));
    expect(reply).toMatchObject({ content: expect.stringContaining("**300**"), ephemeral: true });
    expect(await pressFirstButton(discord, reply)).toMatchObject({
      content: expect.stringContaining("**300**"),
      ephemeral: false,
    });

    expect((await calculate("forget me for good")).content).toContain("That is a command");
    expect((await calculate("")).content).toContain("no text");
    const guess = await calculate("rent = 8/2(1+3)");
    expect(guess.content).toContain("Not saved");
    expect((await pressFirstButton(discord, guess)).content).toContain("**16**");
    expect((await discord.calc("rent")).content).toContain("**900**");
  });

  test("where a server keeps a user's own apps private, nothing claims to be shared", async () => {
    const { discord } = await startDiscord({ http });
    const installed = (owners: object, permissions: bigint) => {
      const { member } = interaction(2, {});
      return { authorizing_integration_owners: owners, member: { ...member, permissions: String(permissions) } };
    };
    const [muted, allowed] = [installed({ 1: "100" }, 0n), installed({ 1: "100" }, 1n << 50n)];
    for (const hidden of [true, false]) {
      const reply = await discord.calc("6 * 7", { private: hidden, fields: muted });
      expect([reply.ephemeral, reply.components]).toEqual([true, undefined]);
    }
    const offered = await discord.calc("6 * 7", { private: true, fields: allowed });
    expect(await pressFirstButton(discord, offered, muted)).toMatchObject({
      content: expect.stringContaining("not shared"),
      ephemeral: true,
    });
    for (const fields of [allowed, installed({ 0: "200", 1: "100" }, 0n), installed({ 1: "100" }, 8n)]) {
      expect(await pressFirstButton(discord, offered, fields)).toMatchObject({
        content: expect.stringContaining("Shared by"),
        ephemeral: false,
      });
    }
  });

  test("a picture over the size limit becomes a text chart", async () => {
    const { discord } = await startDiscord({ http });
    const reply = await discord.calc("plot(sin, 0, 6)", { fields: { attachment_size_limit: 1000 } });
    expect(reply).toMatchObject({ content: expect.stringContaining("```"), files: [] });
  });

  test("an unknown command or button is turned away", async () => {
    const { discord } = await startDiscord({ http });
    const other = discord.send(interaction(2, { id: "402", type: 1, name: "other" }));
    expect(await discord.replyTo(other)).toMatchObject({ content: expect.stringContaining("/calc"), ephemeral: true });
    const components = [{ components: [{ custom_id: "9:from a later release" }] }];
    expect((await pressFirstButton(discord, { content: "1", components })).content).toContain("expired");
  });
});

test("choices come in time while calculations hang, and a late answer that cannot be posted stays with its asker", async () => {
  const { discord, bot } = await startDiscord({ http: true });
  const release = bot.hold();
  const exchange = discord.send(calcInteraction("6 * 7"));
  expect(await choicesFor(discord, "6 * 7")).toEqual([{ name: "6 * 7", value: "6 * 7" }]);
  await until(() => exchange.deferred);
  discord.fail(/^POST \/webhooks/, [403, { code: 50013, message: "Missing Permissions" }]);
  release();
  await bot.stop();
  expect(exchange).toMatchObject({
    original: { content: expect.stringContaining("42"), ephemeral: true },
    followUps: [],
  });
  expect(bot.logged("error")).toContain("left private");
});
