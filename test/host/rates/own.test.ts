import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createSession } from "../../../core/index.js";
import { publishedRates, withDollarRates, withRatesFile } from "../../../host/rates/index.js";
import { ecbXml, exchangeApiJson } from "../../support/fake-feeds.js";
import { temporaryFolder } from "../../support/folders.js";

const usual = publishedRates({ live: false });

test("a file comes first, is read again when it changes, and outlasts a bad edit", async () => {
  const path = join(temporaryFolder(), "rates");
  const problems: string[] = [];
  writeFileSync(path, ecbXml("2026-01-02", { USD: "2" }));
  const rates = withRatesFile(path, usual, (message) => problems.push(message));
  expect(rates.current()).toMatchObject({ rates: { USD: "2" }, fallback: usual.current() });

  writeFileSync(path, exchangeApiJson("2026-01-03", { usd: 3 }));
  await rates.settle();
  writeFileSync(path, "{");
  await rates.settle();
  await rates.settle();
  expect(rates.current().rates).toEqual({ USD: 3 });
  expect(problems).toEqual([expect.stringContaining("cut short")]);
});

test.each([
  ["mine.json", exchangeApiJson("2026-01-02", { usd: 2 }), "mine.json"],
  ["daily.xml", ecbXml("2026-01-02", { USD: "2" }), "daily.xml (ECB format)"],
])("the rates in %s are credited to that file, without its folder", (name, text, source) => {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, text);
  const { notes } = createSession({ rates: withRatesFile(path, usual).current() }).evaluate("2 USD in EUR");
  expect(notes[0].message).toBe(`Rates: ${source}, 2026-01-02.`);
});

test("a missing file is named", () => {
  expect(() => withRatesFile(join(temporaryFolder(), "gone.xml"), usual)).toThrow(/gone\.xml.*no such file/);
});

test("rates per dollar stand before the usual ones", () => {
  const rates = withDollarRates(["eur:0.85", "JPY=150"], "--rate", usual);
  expect(rates.current()).toMatchObject({ base: "USD", rates: { EUR: "0.85", JPY: "150" }, fallback: usual.current() });
  expect(rates.current()).toBe(rates.current());
});

test.each(["EUR", "EUR:", "EUR:0", "EUR:-1", "EUR:0,85", ":1", "USD:2"])("refuses the rate %s", (pair) => {
  expect(() => withDollarRates([pair], "--rate", usual)).toThrow("US dollar");
});
