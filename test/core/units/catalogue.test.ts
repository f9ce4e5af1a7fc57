import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as N from "../../../core/numbers/index.js";
import { TOPICS } from "../../../core/units/catalogue/index.js";
import { PRELUDE_PLAIN, PRELUDE_PREFIXABLE } from "../../../core/units/catalogue/numbat.js";
import { spellingsIn } from "../../../core/units/catalogue/row.js";
import { currencyOfRegion, currencyRows } from "../../../core/units/currencies.js";
import { dimensionNames, namedDimension, nameOfDimension, termsOf } from "../../../core/units/dimensions.js";
import { rankedWords } from "../../../core/units/everyday.js";
import { isReservedUnitName, listUnits, meaningsOf, startsUnitPhrase, unitById } from "../../../core/units/lookup.js";
import { multiplyPowers } from "../../../core/units/powers.js";
import { plainSymbol, regionalWords } from "../../../core/units/regional.js";

const DIALECTS = ["US", "GB", "DE", "AU", "IN"].map((region) => ({
  strict: false,
  region,
  currency: currencyOfRegion(region),
}));
const STRICT = { strict: true, region: "GB", currency: "GBP" };
const PREFIXES = `quecto ronto yocto zepto atto femto pico nano micro milli centi deci deca hecto kilo mega giga tera
  peta exa zetta yotta ronna quetta kibi mebi gibi tebi pebi exbi zebi yobi`.split(/\s+/);

const listed = listUnits();
const prefixed = listed
  .filter(({ prefixes }) => prefixes)
  .flatMap(({ unit }) => PREFIXES.flatMap((prefix) => unitById(prefix + unit.id) ?? []));
const units = [...listed.map(({ unit }) => unit), ...prefixed];
const first = (word, dialect) => meaningsOf(word, dialect)[0]?.unit;
const size = (unit) => N.toNumber(unit.factor) * Math.PI ** unit.piPower;
const shownForms = (unit) => [unit.symbol, unit.plural ?? unit.symbol, unit.name, unit.namePlural];

describe("every unit", () => {
  it("is the one object under its id", () => {
    expect(units.filter((unit) => unitById(unit.id) !== unit)).toEqual([]);
    expect(new Set(units.map(({ id }) => id)).size).toBe(units.length);
    expect(listed.length).toBe(TOPICS.flatMap(([, rows]) => rows).length + currencyRows().size);
  });

  it("keeps the id that saved state knows it by", () => {
    const ids = readFileSync("test/fixtures/unit-ids.txt", "utf8").trim().split(/\s+/);
    expect(ids.filter((id) => !unitById(id))).toEqual([]);
  });

  it.each(DIALECTS)("reads back by symbol and name in $region", (dialect) => {
    const wrong = units.flatMap((unit) =>
      [...shownForms(unit), plainSymbol(unit, dialect.region, false), plainSymbol(unit, dialect.region, true)]
        .filter((word) => first(word, dialect) !== unit)
        .map((word) => `${unit.id}: ${word} is ${first(word, dialect)?.id}`),
    );
    // These two read back beside other electrical units.
    expect([...new Set(wrong)]).toEqual(["coulomb: C is degree_Celsius", "farad: F is degree_Fahrenheit"]);
  });

  it("reads back in strict reading, unless Numbat gives the word another size", () => {
    const wrong = units.flatMap((unit) =>
      shownForms(unit)
        .filter((word) => first(word, STRICT) !== unit && !first(word, STRICT)?.id.includes("tropical"))
        .map((word) => `${unit.id}: ${word}`),
    );
    expect([...new Set(wrong)]).toEqual(["mechanical_horsepower: hp"]);
  });

  it("is found as a phrase of at most four words", () => {
    const words = [...units.flatMap(shownForms), ...listed.flatMap(({ spellings }) => spellings)];
    const lost = words.map((word) => word.split(" ")).filter((parts) => parts.length > 1);
    expect(lost.filter((parts) => parts.length > 4 || !startsUnitPhrase(parts[0]))).toEqual([]);
  });

  it("shares no spelling with another", () => {
    const owners = new Map();
    const shared = [];
    for (const { unit, spellings } of listed) {
      for (const word of spellings) {
        if (owners.has(word) && !rankedWords().has(word)) shared.push(`${word}: ${owners.get(word)}, ${unit.id}`);
        owners.set(word, unit.id);
      }
    }
    expect(shared).toEqual([]);
  });

  it("equals its expansion", () => {
    for (const unit of units.filter(({ expansion }) => expansion)) {
      const product = unit.expansion.reduce((total, part) => total * size(part.unit) ** part.power, 1);
      expect(product / size(unit), unit.id).toBeCloseTo(1, 12);
    }
  });

  it("is known by every word in the tables", () => {
    const names = TOPICS.flatMap(([, rows]) => rows.flatMap((row) => spellingsIn(row[0])));
    const written = [
      ...names.map((name) => name.replaceAll(" ", "")),
      ...listed.flatMap(({ spellings }) => spellings),
      ...[...currencyRows().values()].flatMap((row) => spellingsIn(row[1])),
    ];
    const words = [...rankedWords().keys(), ...regionalWords().keys(), ...written];
    for (const dialect of DIALECTS) {
      expect(words.filter((word) => !first(word, dialect))).toEqual([]);
    }
  });
});

describe("sizes in SI units", () => {
  it.each(
    Object.entries({
      mile: "1609.344",
      hand: "0.1016",
      chain: "20.1168",
      acre: "4046.8564224",
      "light year": "9460730472580800",
      "US gallon": "0.003785411784",
      "US fl oz": "0.0000295735295625",
      "imp fl oz": "0.0000284130625",
      "US tsp": "0.00000492892159375",
      "US bushel": "0.03523907016688",
      bbl: "0.158987294928",
      "acre foot": "1233.48183754752",
      cord: "3.624556363776",
      "board foot": "0.002359737216",
      grain: "0.00006479891",
      ozt: "0.0311034768",
      dwt: "0.00155517384",
      stone: "6.35029318",
      "long ton": "1016.0469088",
      "short ton": "907.18474",
      lbf: "4.4482216152605",
      poundal: "0.138254954376",
      "ft lb": "1.3558179483314004",
      hp: "745.69987158227022",
      PS: "735.49875",
      mmHg: "133.322387415",
      inH2O: "249.08891",
      kWh: "3600000",
      kcal: "4184",
      therm: "105505585.262",
      mAh: "3.6",
      year: "31556952",
      month: "2629746",
      knot: "463/900",
      rpm: "1/60",
      GiB: "8589934592",
      Mbps: "1000000",
      Qg: "1e27",
      Ci: "37000000000",
    }),
  )("%s is exactly %s", (word, factor) => {
    const unit = first(word, DIALECTS[0]);
    expect(N.isExact(unit.factor) && N.equal(unit.factor, N.parse(factor))).toBe(true);
  });

  // From NIST SP 811, appendix B, and CODATA.
  it.each(
    Object.entries({
      psi: 6894.757,
      torr: 133.3224,
      inHg: 3386.389,
      slug: 14.5939,
      parsec: 3.085678e16,
      oersted: 79.57747,
      darcy: 9.869233e-13,
      footcandle: 10.76391,
      footlambert: 3.426259,
      arcsec: 4.848137e-6,
      cmil: 5.067075e-10,
      cfm: 4.719474e-4,
      "US mpg": 425143.7,
      "dry quart": 1.101221e-3,
      "ton of refrigeration": 3516.853,
      planck_time: 5.391247e-44,
      planck_temperature: 1.416784e32,
      stoney_mass: 1.859209e-9,
      Ry: 2.179872e-18,
    }),
  )("%s is about %s", (word, factor) => {
    expect(size(first(word, DIALECTS[0])) / factor).toBeCloseTo(1, 5);
  });

  it("keeps π and currencies out of the factor, and marks measured sizes", () => {
    expect(N.equal(N.div(unitById("turn").factor, unitById("degree").factor), N.of(360))).toBe(true);
    expect(unitById("US_cent")).toMatchObject({ currencies: [["USD", 1]], dimension: [["Money", 1]] });
    expect(N.isExact(unitById("dalton").factor)).toBe(false);
  });

  it.each([
    ["°C", 100],
    ["°F", 212],
    ["°Ré", 80],
  ])("boils water at the right mark in %s", (word, mark) => {
    const { offset, factor, difference } = first(word, STRICT);
    expect(N.equal(N.mul(N.add(N.of(mark), offset), factor), N.parse("373.15"))).toBe(true);
    expect(N.equal(difference.factor, factor) && difference.offset === undefined).toBe(true);
  });
});

describe("dimensions", () => {
  it("go by their most ordinary name", () => {
    const names = ["Angle", "Torque", "Activity", "Speed"].map((name) => nameOfDimension(namedDimension(name)));
    expect(names).toEqual(["Scalar", "Energy", "Frequency", "Velocity"]);
    expect(dimensionNames()).toContain("SpecificHeatCapacity");
    expect(namedDimension("constructor")).toBeUndefined();
  });
});

describe("Numbat's units", () => {
  it("are reserved and have one meaning", () => {
    const words = `${PRELUDE_PLAIN} ${PRELUDE_PREFIXABLE}`.split(/\s/);
    expect(words.filter((word) => meaningsOf(word, STRICT).length !== 1 || !isReservedUnitName(word))).toEqual([]);
  });

  const manual = "../shared/reference/numbat-manual.txt";

  it.skipIf(!existsSync(manual))("are all here, with the manual's dimensions", () => {
    const rows = [...readFileSync(manual, "utf8").matchAll(/^`([A-Z][^`]*)` \| [^`|]+ \| (`.*`) \|$/gm)];
    expect(rows.length).toBeGreaterThan(150);
    for (const [, formula, identifiers] of rows) {
      const dimension = termsOf(formula).reduce((all, [name, n]) => multiplyPowers(all, namedDimension(name), n), []);
      for (const word of identifiers.replaceAll("`", "").split(" , ")) {
        if (/^(hundred|thousand|dozen|[a-z]+illion)$/.test(word) && !word.startsWith("parts")) continue;
        expect(first(word, STRICT)?.dimension, word).toEqual(dimension);
        expect(isReservedUnitName(word), word).toBe(!/^(stoney|hartree|bohr)/.test(word));
        expect(
          meaningsOf(word, DIALECTS[0]).map(({ unit }) => unit.dimension),
          word,
        ).toContainEqual(dimension);
      }
    }
  });
});
