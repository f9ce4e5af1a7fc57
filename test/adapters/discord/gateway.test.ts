import { expect, test } from "vitest";
import { discord as discordBot } from "../../../adapters/discord/index.js";
import { environmentOf } from "../../../host/index.js";
import { hostBot, startDiscord } from "../../support/bots.js";
import { APPLICATION_ID, calcInteraction, startFakeDiscord } from "../../support/fake-discord.js";
import { eventually, until } from "../../support/stand-in.js";

const inServer = (shard: number) => ({ fields: { guild_id: String(BigInt(shard + 600) << 22n) } });
const shardsOf = (discord) => discord.identifies.map(({ shard }) => shard.join("/")).sort();
const puts = (discord) => discord.requests.filter(({ method }) => method === "PUT");

test("registers /calc and Calculate for servers and people, and logs the install link", async () => {
  const { discord, bot } = await startDiscord();
  expect(discord.identifies).toMatchObject([{ intents: 0 }]);
  const options = [
    { name: "expression", type: 3, required: true, autocomplete: true, max_length: 6000 },
    { name: "private", type: 5 },
  ];
  const reach = { integration_types: [0, 1], contexts: [0, 1, 2] };
  expect(discord.registered).toMatchObject({
    applicationId: APPLICATION_ID,
    commands: [
      { name: "calc", type: 1, options, ...reach },
      { name: "Calculate", type: 3, ...reach },
    ],
  });
  expect(bot.logged()).toContain(`oauth2/authorize?client_id=${APPLICATION_ID}`);
});

test("registers only when the commands have changed", async () => {
  const { discord, bot } = await startDiscord({ http: true });
  await bot.restart();
  expect(puts(discord)).toHaveLength(1);
  discord.registered.commands[0].options[0].max_length = 100;
  await bot.restart();
  expect(puts(discord)).toHaveLength(2);

  discord.application.integration_types_config = { 0: {} };
  await bot.restart();
  expect(discord.registered.commands[0]).toMatchObject({ integration_types: [0], contexts: [0, 1] });
});

test.each([
  ["listed", 0],
  ["not listed", 1],
])("keeps the application's other commands, when they are %s", async (_, failedListings) => {
  const others = [
    { type: 1, name: "weather", description: "Today's forecast" },
    { type: 2, name: "Calculate" },
  ];
  const { discord, bot } = await startDiscord({
    http: true,
    prepare({ registered, fail }) {
      registered.commands = [...others, { type: 1, name: "calc", description: "An older one" }];
      fail(/^GET .*commands/, [404, { code: 0, message: "404: Not Found" }], failedListings);
    },
  });
  const ours = [{ name: "calc", options: expect.any(Array) }, { type: 3 }];
  expect(discord.registered.commands).toMatchObject([...others, ...ours]);
  await bot.restart();
  expect(discord.requests.filter(({ method }) => method !== "GET")).toHaveLength(2);
  expect(await discordBot.examine(environmentOf(discord.httpEnv))).toContainEqual([
    "ok",
    "The commands are registered.",
  ]);
});

test("takes the application's id from the settings", async () => {
  const { discord } = await startDiscord({ settings: { DISCORD_APPLICATION_ID: "77" } });
  expect(discord.registered.applicationId).toBe("77");
});

test("answers while registration is failing, and registers once it can", async () => {
  const { discord, bot } = await startDiscord({ http: true, prepare: ({ fail }) => fail(/^PUT/, 503, 4) });
  expect(bot.logged("warn")).toContain("not registered yet");
  expect((await discord.calc("6 * 7")).content).toContain("42");
  await eventually(() => expect(discord.registered.commands).toHaveLength(2));
});

test("opens as many shards as Discord advises", async () => {
  const { discord } = await startDiscord({ prepare: ({ advice }) => Object.assign(advice, { shards: 3 }) });
  expect(shardsOf(discord)).toEqual(["0/3", "1/3", "2/3"]);
  for (const shard of [0, 1, 2]) expect((await discord.calc("6 * 7", inServer(shard))).content).toContain("42");
});

test("DISCORD_SHARDS divides the shards among processes", async () => {
  const discord = await startFakeDiscord();
  const first = await hostBot(discordBot, { ...discord.env, DISCORD_SHARDS: "0-1,3/4" });
  const second = await hostBot(discordBot, { ...discord.env, DISCORD_SHARDS: "2/4" });
  expect(shardsOf(discord)).toEqual(["0/4", "1/4", "2/4", "3/4"]);
  for (const shard of [0, 1, 2, 3]) await discord.calc("6 * 7", inServer(shard));
  expect([first.step.mock.calls.length, second.step.mock.calls.length]).toEqual([3, 1]);
  expect(puts(discord)).toHaveLength(1);
});

test("resumes after a dropped socket with no new login, and answers what it missed", async () => {
  const { discord } = await startDiscord();
  discord.closeGateway();
  expect((await discord.calc("6 * 7")).content).toContain("42");
  expect(discord.identifies).toHaveLength(1);
});

test("logs in again, after a wait, when Discord asks for more shards", async () => {
  const { discord, bot } = await startDiscord();
  discord.advice.shards = 2;
  discord.closeGateway(4011);
  await eventually(() => expect(shardsOf(discord)).toEqual(["0/1", "0/2", "1/2"]));
  expect(bot.logged("warn")).toMatch(/ShardingRequired.*retryInMs/);
  expect((await discord.calc("6 * 7", inServer(1))).content).toContain("42");
  expect(bot.onFatal).not.toHaveBeenCalled();
});

test("a revoked token is fatal", async () => {
  const { discord, bot } = await startDiscord();
  discord.closeGateway(4004);
  await eventually(() => expect(bot.onFatal).toHaveBeenCalledWith(expect.stringContaining("DISCORD_TOKEN")));
});

test.each([429, 502, "dropped", "unconfirmed"] as const)("a first response gets through %s, once", async (fault) => {
  const { discord, bot } = await startDiscord();
  discord.fail(/callback/, fault);
  expect((await discord.calc("6 * 7")).content).toContain("42");
  // This one is deferred, and would be left thinking if its lost confirmation counted as a failure.
  discord.fail(/callback/, fault);
  expect((await discord.calc("range(1, 900)")).files).toHaveLength(1);
  await bot.stop();
  expect(bot.logged("error")).toBe("");
});

test("an answer that Discord refuses becomes a short message and a log line", async () => {
  const { discord, bot } = await startDiscord();
  discord.fail(/callback/, [400, { code: 200000, message: "Message was blocked by automatic moderation" }]);
  const exchange = discord.send(calcInteraction("salary = 5200"));
  expect(await until(() => exchange.original)).toMatchObject({
    content: expect.stringContaining("could not show"),
    ephemeral: true,
  });
  expect(bot.logged("error")).toContain("200000");
  expect(bot.logged()).not.toContain("salary");
});

test.each([
  ["DISCORD_TOKEN", "two words"],
  ["DISCORD_APPLICATION_ID", "my-app"],
  ["DISCORD_API_URL", "localhost"],
  ["DISCORD_PUBLIC_KEY", "abc123"],
  ...["7", "4/4", "3-1/4", "0-1/", "0,,1/2", "0/999999999"].map((shards) => ["DISCORD_SHARDS", shards]),
])("%s=%s is refused by name, and not quoted", (name, value) => {
  const read = () => discordBot.configure(environmentOf({ DISCORD_TOKEN: "token", [name]: value }));
  expect(read).toThrow(name);
  expect(read).not.toThrow(value);
});
