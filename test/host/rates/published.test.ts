import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { publishedRates } from "../../../host/rates/index.js";
import { SNAPSHOT } from "../../../host/rates/snapshot.js";
import { down, ecbXml, exchangeApiJson, type FeedBehaviour, silent, startFakeFeeds } from "../../support/fake-feeds.js";
import { temporaryFolder } from "../../support/folders.js";

const HOUR = 3_600_000;
const TODAY = "2040-03-20";
const ecb = (date = TODAY, usd = "1.25") => ecbXml(date, { USD: usd, GBP: "0.8", JPY: "160" });
const exchangeApi = (usd = 1.26) => exchangeApiJson(TODAY, { usd, btc: 0.00001, xau: 0.0003 });

async function setUp(serves = {}) {
  const feeds = await startFakeFeeds({ ecb: ecb(), exchangeApi: exchangeApi(), ...serves });
  const clock = { now: Date.parse(`${TODAY}T16:00Z`) };
  const cacheFolder = temporaryFolder();
  const problems: string[] = [];
  const open = (options = {}) => {
    const onProblem = (message: string) => problems.push(message);
    const rates = publishedRates({
      live: true,
      cacheFolder,
      urls: feeds.urls,
      now: () => clock.now,
      onProblem,
      ...options,
    });
    onTestFinished(() => rates.close());
    return rates;
  };
  return { feeds, clock, cacheFolder, problems, open };
}

test("answers from the snapshot, and asks nobody until rates are needed", async () => {
  const { feeds, open } = await setUp();
  expect(open().current()).toBe(SNAPSHOT);
  await open({ live: false }).settle();
  expect(feeds.requests).toEqual([]);
});

test("puts the ECB first and exchange-api behind it", async () => {
  const rates = (await setUp({ ecb: ecb("2040-03-15") })).open();
  await rates.settle();
  expect(rates.current()).toMatchObject({ source: "ECB", fallback: { source: "exchange-api", date: TODAY } });
  expect(rates.current()).toBe(rates.current());
});

test("an ECB table that is weeks behind does not win", async () => {
  const rates = (await setUp({ ecb: ecb("2040-03-01") })).open();
  await rates.settle();
  expect(rates.current()).toMatchObject({ source: "exchange-api", fallback: { source: "ECB" } });
});

test.each([down, silent])("turns to the mirror (%#)", async (behaviour) => {
  const rates = (await setUp({ ecb: down, exchangeApi: behaviour, mirror: exchangeApi(1.3) })).open();
  await rates.settle();
  await vi.waitFor(() => expect(rates.current().rates.USD).toBe(1.3));
});

const daysOld = (days: number) => exchangeApiJson(`2040-03-${20 - days}`, { usd: days });
const afterHeadStart =
  (body: string): FeedBehaviour =>
  (response) =>
    setTimeout(() => response.end(body), 900);

test.each<[string, FeedBehaviour, FeedBehaviour, string]>([
  ["the first is behind", daysOld(5), exchangeApi(), TODAY],
  ["the first is slow and the second behind", afterHeadStart(exchangeApi()), daysOld(5), TODAY],
  ["both are behind, the first more", daysOld(5), daysOld(1), "2040-03-19"],
  ["both are behind, the second more", daysOld(1), daysOld(5), "2040-03-19"],
  ["the first is behind and the second down", daysOld(5), down, "2040-03-15"],
  ["the first is behind and the second silent", daysOld(5), silent, "2040-03-15"],
])("takes the latest table of any mirror when %s", async (_, first, mirror, date) => {
  const { open, problems } = await setUp({ ecb: down, exchangeApi: first, mirror });
  const rates = open();
  await rates.settle();
  await vi.waitFor(() => expect(rates.current().date).toBe(date), 10_000);
  expect(open({ live: false }).current().date).toBe(date);
  expect(problems).toEqual([expect.stringContaining("ECB")]);
});

test("the cache serves the next process, which asks again only when a refresh is due", async () => {
  const { feeds, clock, open } = await setUp();
  await open().settle();
  feeds.serves.ecb = ecb(TODAY, "1.5");
  const next = open();
  await next.settle();
  expect([next.current().rates.USD, feeds.requests.length]).toEqual(["1.25", 2]);
  clock.now += 5 * HOUR;
  await Promise.all([next.settle(), next.settle()]);
  expect([next.current().rates.USD, feeds.requests.length]).toEqual(["1.5", 4]);
});

const dropped: FeedBehaviour = (response) => {
  response.writeHead(200, { "content-length": 9999 }).write("<gesmes:", () => response.destroy());
};
const html = "<html><body>Maintenance</body></html>";

test.each<[string, FeedBehaviour, FeedBehaviour]>([
  ["503", down, down],
  ["connection failed", dropped, dropped],
  ["neither", html, html],
  ["cut short", ecb(TODAY, "2").slice(0, -30), exchangeApi(2).slice(0, -5)],
  ["positive number", ecb(TODAY, "0"), exchangeApi(0)],
  ["is before", ecb("2040-03-19", "2"), exchangeApi(2).replace(TODAY, "2040-03-19")],
  ["in the future", ecb("2041-01-01", "2"), exchangeApi(2).replace(TODAY, "2041-01-01")],
  ["missing", ecbXml(TODAY, { USD: 2 }), exchangeApiJson(TODAY, { usd: 2 })],
  ["format", exchangeApi(2), ecb(TODAY, "2")],
  ["larger", " ".repeat(2 << 20), " ".repeat(2 << 20)],
])("a bad feed (%s) leaves the last good rates, also after a restart", async (cause, badEcb, badExchangeApi) => {
  const { feeds, clock, problems, open } = await setUp();
  const rates = open();
  await rates.settle();
  const good = rates.current();
  expect(good.rates.USD).toBe("1.25");

  Object.assign(feeds.serves, { ecb: badEcb, exchangeApi: badExchangeApi });
  clock.now += 5 * HOUR;
  await rates.settle();
  expect(problems).toEqual([expect.stringContaining(cause), expect.stringContaining(cause)]);
  expect(rates.current()).toBe(good);
  expect(open().current()).toEqual(good);
});

test("a slow feed is not waited for, and its rates are used once they come", async () => {
  const { feeds, clock, open } = await setUp();
  const rates = open();
  await rates.settle();
  let release = () => {};
  feeds.serves.ecb = (response) => {
    release = () => response.end(ecb(TODAY, "1.5"));
  };
  clock.now += 5 * HOUR;
  await rates.settle();
  expect(rates.current().rates.USD).toBe("1.25");
  release();
  await vi.waitFor(() => expect(rates.current().rates.USD).toBe("1.5"));
});

test("a dead network is not tried again by every process", async () => {
  const { feeds, clock, open } = await setUp({ ecb: down, exchangeApi: down });
  await open().settle();
  await open().settle();
  expect(feeds.requests).toHaveLength(3);
  clock.now += HOUR;
  await open().settle();
  expect(feeds.requests).toHaveLength(6);
});

test("a damaged cache is replaced", async () => {
  const { cacheFolder, open } = await setUp();
  await open().settle();
  for (const name of readdirSync(cacheFolder)) writeFileSync(join(cacheFolder, name), '{"askedAt":1,"table":{"ra');
  const rates = open();
  expect(rates.current()).toBe(SNAPSHOT);
  await rates.settle();
  expect(open().current().source).toBe("ECB");
});

test("rates that cannot be cached are still used", async () => {
  const { cacheFolder, problems, open } = await setUp();
  writeFileSync(join(cacheFolder, "file"), "");
  const rates = open({ cacheFolder: join(cacheFolder, "file", "folder") });
  await rates.settle();
  expect(rates.current().source).toBe("ECB");
  expect(problems[0]).toContain("could not be cached");
});

test("reads the first format of the cache", () => {
  const rates = publishedRates({ live: false, cacheFolder: "test/fixtures/rate-cache" });
  expect(rates.current()).toMatchObject({ source: "ECB", date: TODAY, rates: { USD: "1.25" } });
});
