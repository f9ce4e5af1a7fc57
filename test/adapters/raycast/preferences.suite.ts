import { describe, expect, test, vi } from "vitest";
import Calculate from "../../../adapters/raycast/src/calculate.js";
import quickCalculate from "../../../adapters/raycast/src/quick-calculate.js";
import evaluate from "../../../adapters/raycast/src/tools/evaluate.js";
import { ecbXml } from "../../support/fake-feeds.js";
import { raycast } from "../../support/fake-raycast.js";
import { atOnce, launch, waitAMoment } from "../../support/raycast-window.js";

const calculate = (expression) => launch(Calculate, { arguments: { expression } });

describe("preferences", () => {
  test.each([
    [{ locale: "de_DE" }, "1.500 + 0,5", "1.500,5"],
    [{ digits: "4" }, "pi", "≈ 3.142"],
    [{ angle: "degrees" }, "sin(30)", "0.5"],
  ])("with %j, %s is %s", async (preferences, expression, shown) => {
    Object.assign(raycast.preferences, preferences);
    expect((await calculate(expression)).rows[0].title).toBe(shown);
  });

  test("money is first offered in the home currency, with the rates' source", async () => {
    raycast.preferences.currency = "chf";
    const { rows } = await calculate("20 USD");
    expect(rows[1]).toMatchObject({ subtitle: "$20.00 → CHF", heading: expect.stringContaining("exchange-api") });
  });

  test.each(["locale", "currency"])("a %s that does not exist is named, and the answer still comes", async (name) => {
    raycast.preferences[name] = "Atlantis!";
    const window = await calculate("2 + 2");
    expect(window.rows.map(({ title }) => title)).toEqual([
      "4",
      expect.stringContaining(`“Atlantis!” is not a ${name}`),
    ]);
    await window.choose(undefined, window.rows[1].title);
    expect(raycast.preferencesOpened).toBe(true);
  });

  test.each([
    ["en_US@rg=auzzzz-u-hc-h23", "", "1 Mar 2027"],
    ["en_US@calendar=gregorian;rg=gbsct", "", "1 Mar 2027"],
    ["en-US-u-hc-h23-rg-gbzzzz", "", "1 Mar 2027"],
    ["en_US-u-hc-h23", "", "Jan 3, 2027"],
    ["en_US@rg=auzzzz", "en-US", "Jan 3, 2027"],
  ])("with LC_ALL=%s and the locale %j, 01/03/2027 is %s", async (system, locale, day) => {
    vi.stubEnv("LC_ALL", system);
    raycast.preferences.locale = locale;
    expect((await calculate("01/03/2027")).rows[0].title).toContain(day);
  });

  test("the macOS region decides the home currency", async () => {
    vi.stubEnv("LC_ALL", "en_US@rg=auzzzz-u-hc-h23");
    raycast.preferences.locale = "";
    expect((await calculate("20 EUR")).rows[1].subtitle).toContain("→ AUD");
  });

  test("the zone is the system's, and a time elsewhere is offered in it", async () => {
    const system = Intl.DateTimeFormat().resolvedOptions();
    const asked = vi.spyOn(Intl.DateTimeFormat.prototype, "resolvedOptions");
    asked.mockReturnValueOnce({ ...system, timeZone: "Asia/Tokyo" });
    const window = await calculate("noon in Berlin");
    expect(window.rows[0].title).toMatch(/4:00\sAM CET/);
    await window.choose(undefined, window.titles("Conversions")[0]);
    expect(raycast.clipboard).toMatch(/Dec 21, 2026, 12:00\sPM JST/);
    expect(window.titles("Recent")).toEqual([raycast.clipboard]);
  });
});

describe("rates", () => {
  /** The bank answers when the returned function is called; the other feed is down. */
  function slowBank() {
    raycast.preferences.refreshRates = true;
    let answer = () => {};
    const answered = new Promise((resolve) => {
      answer = resolve;
    });
    fetch.mockImplementation(async (url) => {
      if (!url.endsWith(".xml")) return new Response("", { status: 503 });
      await answered;
      return new Response(ecbXml("2026-12-18", { USD: 2 }));
    });
    return answer;
  }

  test("come at once, refresh behind, and are cached for the next opening", async () => {
    const answer = slowBank();
    const window = await calculate("100 USD in EUR");
    expect(`${window.rows[0].title} ${window.rows[0].heading}`).toMatch(/^€.*exchange-api/);
    answer();
    await waitAMoment();
    expect(window.rows[0]).toMatchObject({ title: "€50.00", heading: expect.stringContaining("2026-12-18") });
    await window.close();
    fetch.mockClear();
    expect((await calculate("100 USD in EUR")).rows[0].title).toBe("€50.00");
    expect(fetch).not.toHaveBeenCalled();
  });

  test("Quick Calculate copies without waiting for them", async () => {
    slowBank();
    const start = Date.now();
    let copiedAt = 0;
    raycast.huds.push = () => {
      copiedAt = Date.now();
    };
    await atOnce(() => quickCalculate({ arguments: { expression: "100 USD in EUR" } }));
    expect([copiedAt, raycast.clipboard[0]]).toEqual([start, "€"]);
    expect(fetch).toHaveBeenCalled();
  });

  test("the AI tool refreshes them for money only", async () => {
    slowBank()();
    await evaluate({ expression: "2 + 2" });
    expect(fetch).not.toHaveBeenCalled();
    const [result] = await atOnce(() => evaluate({ expression: "100 USD in EUR" }));
    expect(result.answer).toBe("€50.00");
  });

  test("nothing is fetched when refreshing is off", async () => {
    await calculate("100 USD in EUR");
    await waitAMoment();
    expect(fetch).not.toHaveBeenCalled();
  });
});
