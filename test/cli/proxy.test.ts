import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { proxyFor } from "../../host/network/proxies.js";
import { startFakeDiscord } from "../support/fake-discord.js";
import { ecbXml, startFakeFeeds } from "../support/fake-feeds.js";
import { behindProxy, PROXY_PASSWORD, startFakeProxy } from "../support/fake-proxy.js";
import { startFakeSlack } from "../support/fake-slack.js";
import { installReckon } from "../support/reckon.js";
import { until } from "../support/stand-in.js";

const SECRET = new RegExp(`${PROXY_PASSWORD}|${encodeURIComponent(PROXY_PASSWORD)}|${btoa(`ada:${PROXY_PASSWORD}`)}`);
const startBank = () => startFakeFeeds({ ecb: ecbXml(new Date().toISOString().slice(0, 10), { USD: "1.25" }) });

/** Both platforms and the bank, none of which can be reached without the proxy. */
async function walledIn() {
  const [discord, slack] = [await startFakeDiscord(), await startFakeSlack()];
  const [feeds, proxy] = [await startBank(), await startFakeProxy()];
  discord.advice.url = behindProxy(discord.advice.url, "gateway", "wss");
  slack.workspace.url = behindProxy(slack.workspace.url, "socket");
  const reckon = installReckon({
    ...discord.env,
    ...slack.env,
    ...feeds.env,
    ...proxy.env,
    DISCORD_API_URL: behindProxy(discord.env.DISCORD_API_URL, "discord"),
    SLACK_API_URL: behindProxy(slack.env.SLACK_API_URL, "slack"),
    RECKONER_ECB_URL: behindProxy(feeds.env.RECKONER_ECB_URL, "bank"),
  });
  return { discord, slack, proxy, ...reckon };
}

test("REST, files, both WebSockets and the feeds go through HTTPS_PROXY, and its password is not logged", async () => {
  const { discord, slack, proxy, serve } = await walledIn();
  const { child, ended } = await serve();
  await until(() => proxy.asked.includes("bank"));
  expect((await discord.calc("100 USD in EUR")).content).toContain("€80.00");
  discord.closeGateway();
  expect((await discord.calc("range(1, 900)")).files).toHaveLength(1);
  await slack.calc("plot sin(x)");
  expect(slack.workspace.shown[0].files).toMatchObject([{ name: "plot.png" }]);
  expect(new Set(proxy.asked)).toEqual(new Set(["bank", "discord", "gateway", "slack", "socket"]));
  child.kill("SIGTERM");
  const { status, stdout, stderr } = await ended;
  expect([status, stdout + stderr]).toEqual([0, expect.not.stringMatching(SECRET)]);
});

test("doctor tries both WebSockets, with no login, and names what a proxy refuses", async () => {
  const { discord, proxy, run } = await walledIn();
  const problemsWith = async (env = {}) => {
    const { stdout } = await run(["doctor"], { env });
    expect(stdout).not.toMatch(SECRET);
    return stdout.match(/FIX .*/g);
  };
  expect(await problemsWith()).toBeNull();
  expect([proxy.asked, discord.identifies]).toEqual([expect.arrayContaining(["gateway", "socket"]), []]);

  proxy.forbidden.add("gateway").add("socket");
  expect(await problemsWith()).toEqual([
    expect.stringMatching(/WebSocket does not open \(403\).*gateway\.proxied\.test/),
    expect.stringMatching(/WebSocket does not open \(403\).*socket\.proxied\.test/),
  ]);
  const withWrongPassword = await problemsWith({ HTTPS_PROXY: proxy.address.replace("ada:", "ada:x") });
  expect(withWrongPassword).toEqual(Array(3).fill(expect.stringContaining("407 from the proxy")));
});

test("a single calculation takes a proxy for a plain feed from .env", async () => {
  const [feeds, proxy] = [await startBank(), await startFakeProxy()];
  const RECKONER_ECB_URL = behindProxy(feeds.env.RECKONER_ECB_URL, "bank", "http");
  const { folder, run } = installReckon({ ...feeds.env, ...proxy.env, RECKONER_ECB_URL });
  writeFileSync(join(folder, ".env"), `http_proxy=${proxy.address}\n`);
  await run(["100 USD in EUR"]);
  expect([proxy.asked, feeds.requests]).toEqual([["bank"], expect.arrayContaining(["ecb"])]);
});

test("hosts in NO_PROXY are reached directly, sockets too", async () => {
  const [discord, slack, proxy] = [await startFakeDiscord(), await startFakeSlack(), await startFakeProxy()];
  const direct = (url: string) => url.replace("127.0.0.1", "api.direct.test");
  discord.advice.url = direct(discord.advice.url);
  slack.workspace.url = direct(slack.workspace.url);
  const urls = { DISCORD_API_URL: direct(discord.env.DISCORD_API_URL), SLACK_API_URL: direct(slack.env.SLACK_API_URL) };
  const proxies = { ...proxy.env, HTTP_PROXY: proxy.address, NO_PROXY: "other.test, direct.test" };
  await installReckon({ ...discord.env, ...slack.env, ...urls, ...proxies }).serve();
  expect([discord.identifies.length, slack.sockets.size, proxy.asked]).toEqual([1, 1, []]);
});

test("a proxy of another kind stops nothing, and doctor says that it is not used", async () => {
  const { run } = installReckon({ ...(await startFakeDiscord()).env, HTTPS_PROXY: "socks5://ada:hidden@127.0.0.1:1" });
  expect((await run(["1 + 1"])).stdout).toBe("2\n");
  const { status, stdout } = await run(["doctor"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/note +HTTPS_PROXY is not used/)]);
  expect(stdout).not.toContain("hidden");
});

test.each([
  ["", "https://discord.com", true],
  ["", "http://discord.com", false],
  ["", "https://localhost:9000", false],
  ["", "wss://127.0.0.9", false],
  ["", "https://[::1]", false],
  ["*", "https://discord.com", false],
  ["slack.com,*", "https://discord.com", false],
  ["Discord.GG", "wss://gateway.discord.gg", false],
  [".discord.gg", "wss://discord.gg", false],
  ["a.test *.discord.gg", "wss://gateway.discord.gg", false],
  ["cord.com", "https://discord.com", true],
  ["discord.com:443", "https://discord.com", false],
  ["discord.com:8443", "https://discord.com", true],
  ["192.0.2.0/24", "https://192.0.2.7", false],
  ["192.0.2.0/30,2.7,192.0.2.0/99", "https://192.0.2.7", true],
  ["[2001:db8::1]:443", "https://[2001:db8::1]", false],
  ["2001:db8::/32", "https://[2001:db8::1]", false],
])("with NO_PROXY=%s, %s takes HTTPS_PROXY: %s", (exceptions, address, isProxied) => {
  const origin = proxyFor(address, { secure: "proxy.test:3128", exceptions })?.origin;
  expect(origin).toBe(isProxied ? "http://proxy.test:3128" : undefined);
});
