import { expect, onTestFinished, test, vi } from "vitest";
import { waitBeforeLogin } from "../../adapters/discord/logins.js";
import { Listener } from "../../host/service/listener.js";
import { openMainPort } from "../../host/service/ports.js";
import { startFakeDiscord } from "../support/fake-discord.js";
import { startFakeSlack } from "../support/fake-slack.js";
import { listen } from "../support/loopback.js";
import { installReckon } from "../support/reckon.js";
import { until } from "../support/stand-in.js";

const portOf = (url: string) => new URL(url).port;
const slowly = () => new Promise<void>((resolve) => setTimeout(resolve, 1000));

async function bothPlatforms() {
  const [discord, slack] = [await startFakeDiscord(), await startFakeSlack()];
  return { discord, slack, ...installReckon({ ...discord.env, ...slack.env }) };
}

test.each(["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN"])("a refused %s costs no Discord login", async (name) => {
  const { discord, slack, run } = await bothPlatforms();
  slack.fail(/api/, slowly(), 2);
  const { status, stderr } = await run(["serve"], { env: { [name]: "revoked" } });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Slack refused ${name}`)]);
  expect(discord.requests.map(({ path }) => path)).toEqual(["/applications/@me"]);
  expect(discord.identifies).toEqual([]);
});

test("names every refused token at once", async () => {
  const env = { DISCORD_TOKEN: "revoked", SLACK_BOT_TOKEN: "revoked", SLACK_APP_TOKEN: "revoked" };
  const { stderr } = await (await bothPlatforms()).run(["serve"], { env });
  expect(stderr.match(/(?<=refused )\w+/g)).toEqual(Object.keys(env));
});

test("Discord answers while Slack cannot be reached", async () => {
  const { discord, slack, start } = await bothPlatforms();
  slack.fail(/api/, 503, Number.POSITIVE_INFINITY);
  const { output } = start(["serve"]);
  await until(() => output.stdout.includes("Discord is ready"));
  expect((await discord.calc("6 * 7")).content).toContain("42");
});

test("with few logins left it waits, and can still be stopped", async () => {
  const discord = await startFakeDiscord();
  discord.advice.session_start_limit.remaining = 2;
  const { output, child, ended } = installReckon(discord.env).start(["serve"]);
  await until(() => /Few Discord logins|Discord is ready/.test(output.stdout));
  child.kill("SIGTERM");
  expect([(await ended).status, discord.identifies]).toEqual([0, []]);
});

test.each([1, 8])("a process of %i shards that is restarted every second never runs out of logins", (shards) => {
  const limit = { total: 1000, remaining: 1000, reset_after: 86_400_000, max_concurrency: 1 };
  expect(waitBeforeLogin(limit, shards)).toBe(0);
  for (;;) {
    limit.reset_after -= waitBeforeLogin(limit, shards) + 1000;
    if (limit.reset_after <= 0) break;
    limit.remaining -= shards;
  }
  expect(limit.remaining).toBeGreaterThan(0);
});

test("a second serve on the same port stops before it asks either platform anything", async () => {
  const { discord, slack, serve, start } = await bothPlatforms();
  const first = await serve();
  const before = [discord.requests.length, slack.calls.length];
  const { output, ended } = start(["serve"], { env: { PORT: portOf(first.url) } });
  await until(() => (output.stdout + output.stderr).includes("is taken"));
  expect([discord.requests.length, slack.calls.length]).toEqual(before);
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining("is taken. Set PORT") });
});

test("the default port may be another program's, but not another Reckoner's", async () => {
  const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const newListener = () => {
    const listener = new Listener({ log, onTooLarge() {} });
    onTestFinished(() => listener.close());
    return listener;
  };
  const openAt = (url: string, takesRequests = false) =>
    openMainPort(
      newListener(),
      { host: "127.0.0.1", port: Number(portOf(url)), isPortChosen: false },
      takesRequests,
      log,
    );

  const other = await listen((_, response) => response.writeHead(404).end("Cannot GET /"));
  await openAt(other.url);
  expect(log.warn).toHaveBeenCalledWith({}, expect.stringContaining("Going on without"));
  await expect(openAt(other.url, true)).rejects.toThrow("is taken");

  const reckoner = newListener();
  await reckoner.listen("127.0.0.1", 0);
  await expect(openAt(reckoner.url)).rejects.toThrow("is taken");
});

test("RECKONER_METRICS_PORT takes /metrics away from the bots' port", async () => {
  const { serve, run } = installReckon((await startFakeDiscord()).httpEnv);
  const { url, metricsUrl } = await serve({ env: { RECKONER_METRICS_PORT: "0" } });
  const statusesAt = (base: string) =>
    Promise.all(
      ["/metrics", "/readyz", "/discord/interactions"].map(async (path) => (await fetch(base + path)).status),
    );
  expect(await statusesAt(url)).toEqual([404, 200, 405]);
  expect(await statusesAt(metricsUrl)).toEqual([200, 200, 404]);

  const RECKONER_METRICS_PORT = portOf(metricsUrl);
  const problemWith = async (env) => (await run(["serve"], { env: { RECKONER_METRICS_PORT, ...env } })).stderr;
  expect(await problemWith({})).toContain("is taken. Set RECKONER_METRICS_PORT");
  expect(await problemWith({ PORT: RECKONER_METRICS_PORT })).toContain("must differ from PORT");
});
