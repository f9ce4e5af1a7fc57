// Corrections that race on two replicas of a bot, which share nothing but PostgreSQL.
import { expect, onTestFinished, test } from "vitest";
import { discord as discordBot } from "../../adapters/discord/index.js";
import { slack as slackBot } from "../../adapters/slack/index.js";
import { type Bot, calculate } from "../../host/index.js";
import { openPostgresStore } from "../../host/store/postgres.js";
import { held, hostBot } from "../support/bots.js";
import { calcInteraction, interaction } from "../support/discord-interactions.mjs";
import { startFakeDiscord } from "../support/fake-discord.js";
import { startFakeSlack, textOf } from "../support/fake-slack.js";
import { postgresForThisFile } from "../support/postgres.js";

const postgres = postgresForThisFile();

async function startReplicas(bot: Bot, settings: Record<string, string>, aimAt: (url: string) => void) {
  const database = await postgres.createDatabase();
  const replicas = [];
  for (const _ of [1, 2]) {
    const store = await openPostgresStore(database);
    onTestFinished(() => store.close());
    replicas.push(await hostBot(bot, settings, store));
  }
  aimAt(replicas[0].url);

  /** Sends one act to each replica, and lets neither calculate until both have loaded the same state. */
  function race<T>(...acts: (() => Promise<T>)[]): Promise<T[]> {
    const { release, released } = held();
    let waiting = 0;
    return Promise.all(
      acts.map((act, index) => {
        replicas[index].step.mockImplementationOnce((job) => {
          if (++waiting === acts.length) release();
          return released.then(() => calculate(job));
        });
        aimAt(replicas[index].url);
        return act();
      }),
    );
  }
  return { replicas, race };
}

test("on Discord, presses race with each other and with a command", async () => {
  const discord = await startFakeDiscord();
  const { race } = await startReplicas(discordBot, discord.httpEnv, (url) => {
    discord.application.interactions_endpoint_url = `${url}/discord/interactions`;
  });
  const pressOn =
    ({ components }) =>
    () =>
      discord.replyTo(
        discord.send(interaction(3, { component_type: 2, custom_id: components[0].components[0].custom_id })),
      );
  await discord.calc("tank = 0 L");

  const first = await discord.calc("tank = tank + 1 gallon");
  for (const { content } of await race(pressOn(first), pressOn(first))) expect(content).toContain("**4.54609 L**");
  const second = await discord.calc("tank = tank + 1 gallon");
  await race(pressOn(second), () => discord.replyTo(discord.send(calcInteraction("keep = 5"))));
  expect((await discord.calc('"{tank}, {keep}"')).content).toContain("**9.09218 L, 5**");
});

test("on Slack, an edit races with its message, with another edit and with a command", async () => {
  const slack = await startFakeSlack();
  const { replicas, race } = await startReplicas(slackBot, slack.httpEnv, (url) => {
    slack.app.requestUrl = `${url}/slack/events`;
  });
  const { command, edit, mention } = slack.envelopes;
  const sending = (envelope) => () => slack.send(envelope);
  await slack.calc("stock = 100");

  const first = mention("stock = stock + 50");
  const [second, third, fourth] = [60, 70, 80].map((amount) => edit(first, `stock = stock + ${amount}`));
  await race(sending(first), sending(second));
  await Promise.all(replicas.map((replica) => replica.restart()));
  await race(sending(fourth), sending(third));
  await Promise.all(replicas.map((replica) => replica.restart()));
  expect(textOf(await slack.calc("stock + 0"))).toMatch(/^180\n/);

  await race(sending(edit(first, "stock = stock + 90")), sending(command("keep = 5")));
  await Promise.all(replicas.map((replica) => replica.restart()));
  expect(textOf(await slack.calc("[stock, keep]"))).toMatch(/^\[190, 5\]/);
});
