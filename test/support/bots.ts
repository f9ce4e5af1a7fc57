import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, vi } from "vitest";
import { discord as discordBot } from "../../adapters/discord/index.js";
import { slack as slackBot } from "../../adapters/slack/index.js";
import { type Bot, calculate, environmentOf, type Store } from "../../host/index.js";
import { publishedRates } from "../../host/rates/index.js";
import { openCalculator } from "./calculator.js";
import { startFakeDiscord, TOKEN } from "./fake-discord.js";
import { SIGNING_SECRET, startFakeSlack } from "./fake-slack.js";
import { APP_TOKEN, BOT_TOKEN } from "./fake-slack-api.js";
import { listen } from "./loopback.js";

const SECRETS = [TOKEN, "interaction-token", BOT_TOKEN, APP_TOKEN, SIGNING_SECRET, "/response/"];

/** Something that tests can wait on until they let it go. */
export function held() {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  onTestFinished(() => release());
  return { release, released };
}

/** A bot in this process, on a real SQLite file unless it is given a store. A secret in its log fails the test. */
export async function hostBot(bot: Bot, settings: Record<string, string>, store?: Store) {
  const lines: string[] = [];
  const logAt = (level: string) => (fields, message) => lines.push(JSON.stringify({ level, message, ...fields }));
  const log = { info: logAt("info"), warn: logAt("warn"), error: logAt("error") };
  const routes = new Map();
  const responses = [];
  const { url } = await listen(async (request, response) => {
    responses.push(response);
    await routes.get(request.url)(request, response, await buffer(request));
  });
  const onFatal = vi.fn();
  const step = vi.fn(calculate);
  const onFault = (error) => log.error({ name: error.name }, "A command could not be applied");
  const rates = publishedRates({ live: false });
  const open = (path?: string) => openCalculator({ calculate: step, onFault, rates, path, ...(store && { store }) });
  let opened = await open();
  const start = () =>
    bot.configure(environmentOf(settings)).start({
      calculator: opened.calculator,
      log,
      onFatal,
      route: (path, handler) => routes.set(path, handler),
    });
  let running = await start();
  let stopped: Promise<void> | undefined;
  const stop = () => {
    stopped ??= running.stop();
    return stopped;
  };
  onTestFinished(async () => {
    await stop();
    for (const secret of SECRETS) expect(lines.join()).not.toContain(secret);
  });

  return {
    url,
    /** Every HTTP connection that brought it a request has gone. */
    isHungUpOn: () => responses.every(({ destroyed }) => destroyed),
    onFatal,
    /** Called for each calculation. */
    step,
    rates,
    store: () => opened.store,
    logged: (level = "") => lines.filter((line) => line.startsWith(`{"level":"${level}`)).join("\n"),
    stop,
    /** Nothing is left of the old bot but its store. */
    async restart() {
      await stop();
      opened = await open(opened.path);
      [running, stopped] = [await start(), undefined];
    },
    /** Holds every calculation back until the result is called. */
    hold() {
      const { release, released } = held();
      step.mockClear().mockImplementation((job) => released.then(() => calculate(job)));
      return release;
    },
  };
}

export async function startDiscord({ http = false, settings = {}, prepare = (_discord) => {} } = {}) {
  const discord = await startFakeDiscord();
  prepare(discord);
  const bot = await hostBot(discordBot, { ...(http ? discord.httpEnv : discord.env), ...settings });
  if (http) discord.application.interactions_endpoint_url = `${bot.url}/discord/interactions`;
  return { discord, bot };
}

export async function startSlack({ http = false, settings = {}, prepare = (_slack) => {} } = {}) {
  const slack = await startFakeSlack();
  prepare(slack);
  const bot = await hostBot(slackBot, { ...(http ? slack.httpEnv : slack.env), ...settings });
  if (http) slack.app.requestUrl = `${bot.url}/slack/events`;
  return { slack, bot };
}
