import { describe, expect, it } from "vitest";
import * as N from "../../../core/numbers/index.js";
import {
  currencyInfo,
  currencyOfRegion,
  currencyRows,
  isCurrencySign,
  regionOf,
  signFor,
} from "../../../core/units/currencies.js";
import { meaningsOf } from "../../../core/units/lookup.js";
import { quote } from "../../../core/units/rates.js";
import { open, RATES } from "../../support/session.js";

const home = (currency) => ({ strict: false, region: "US", currency });

describe("currencies", () => {
  it("have a name, decimals and perhaps a sign", () => {
    expect(currencyInfo("JPY")).toEqual({ code: "JPY", name: "Japanese yen", decimals: 0, sign: "¥" });
    expect(currencyInfo("KWD")).toEqual({ code: "KWD", name: "Kuwaiti dinar", decimals: 3 });
    expect(currencyInfo("toString")).toBeUndefined();
  });

  it("take the shortest sign that is understood", () => {
    const signs = (currency) => ["USD", "CAD", "EUR", "GBP", "CNY", "SEK"].map((code) => signFor(code, home(currency)));
    expect(signs("USD")).toEqual(["$", "CA$", "€", "£", "CN¥", undefined]);
    expect(signs("CAD")).toEqual(["US$", "$", "€", "£", "CN¥", undefined]);
    expect(signFor("CAD", { ...home("CAD"), strict: true })).toBe("CA$");
  });

  it("read back by their sign", () => {
    for (const dialect of [home("USD"), home("MXN"), home("CNY"), home("EGP"), { ...home("AUD"), strict: true }]) {
      for (const code of currencyRows().keys()) {
        expect(meaningsOf(signFor(code, dialect) ?? code, dialect)[0].unit.id).toBe(code);
      }
    }
  });

  it("tell signs from words", () => {
    const signs = ["$", "HK$", "us$", "€", "Rs", "kr", "Ft"];
    expect([...signs, "ft", "USD", "euro", ""].filter(isCurrencySign)).toEqual(signs);
  });

  it.each([
    ["en-US", "US", "USD"],
    ["en", "US", "USD"],
    ["de", "DE", "EUR"],
    ["de-CH-1996", "CH", "CHF"],
    ["es-419", "MX", "MXN"],
    ["zh-Hant", "TW", "TWD"],
    ["zh-Hans-SG", "SG", "SGD"],
    ["en_gb", "GB", "GBP"],
    ["sv-u-nu-latn", "SE", "SEK"],
    ["bg", "BG", "EUR"],
    ["es-SV", "SV", "USD"],
    ["fr-SN", "SN", "XOF"],
    ["en-ZZ", "ZZ", "USD"],
    ["?", "US", "USD"],
  ])("%s is in %s and pays in %s", (locale, region, currency) => {
    expect([regionOf(locale), currencyOfRegion(region)]).toEqual([region, currency]);
  });
});

describe("quotes", () => {
  const table = (base, rates, fallback?) => ({ base, date: "2026-01-02", source: base, rates, fallback });
  const rate = (rates, code) => {
    const found = quote(rates, code);
    return found && [N.toNumber(found.perBase), found.table.source];
  };

  it("come from the first table that has the currency", () => {
    const rates = table("USD", { EUR: "0.8" }, table("EUR", { USD: 2, GBP: 0.5 }));
    expect(["USD", "EUR", "GBP"].map((code) => rate(rates, code))).toEqual([
      [1, "USD"],
      [0.8, "USD"],
      [0.25, "EUR"],
    ]);
  });

  it("cross through any currency that two tables share", () => {
    const rates = table("USD", { JPY: 100 }, table("EUR", { JPY: 200 }, table("GBP", { EUR: 2, BTC: 1e-7 })));
    expect(rate(rates, "BTC")).toEqual([2.5e-8, "GBP"]);
    expect(rate(table("USD", {}, table("EUR", { GBP: 1 })), "GBP")).toBeUndefined();
  });

  it.each([0, -1, "", "n/a", "0x10", "1/0", "1e999999", Number.NaN, Number.POSITIVE_INFINITY, null])(
    "pass over a rate of %s",
    (bad) => {
      expect(rate(table("USD", { EUR: bad }), "EUR")).toBeUndefined();
      expect(rate(table("USD", { EUR: bad }, table("GBP", { USD: 2, EUR: 1 })), "EUR")).toEqual([0.5, "GBP"]);
    },
  );

  it("end without a table, on an inherited key and in a circle", () => {
    const circle = table("USD", Object.create({ EUR: 1 }));
    circle.fallback = circle;
    expect([quote(undefined, "USD"), quote(circle, "EUR")]).toEqual([undefined, undefined]);
  });
});

it("a currency's code in lower case is that currency, unless it is a word or a unit", () => {
  const codes = [...currencyRows().keys()].filter(
    (code) => !/^(CHE|DEM|ESP|BEF|SOL|LINK|HBAR|NEAR|ETC|ATOM)$/.test(code),
  );
  const session = open({ rates: { ...RATES, rates: Object.fromEntries(codes.map((code) => [code, 2])) } });
  expect(codes.map((code) => session.preview(`10 CHF in ${code.toLowerCase()}`).unit)).toEqual(codes);
});
