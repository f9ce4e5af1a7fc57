import { describe, expect, it } from "vitest";
import * as N from "../../../core/numbers/index.js";
import { currencyOfRegion } from "../../../core/units/currencies.js";
import {
  isReservedUnitName,
  meaningsOf,
  startsUnitPhrase,
  unitById,
  unitSpellings,
} from "../../../core/units/lookup.js";
import { splitPrefix } from "../../../core/units/prefixes.js";
import { plainSymbol } from "../../../core/units/regional.js";

const dialectOf = (region) => ({ strict: region === "strict", region, currency: currencyOfRegion(region) });

/** The meanings in order, with "~" before an inexact one and "?" after a plausible one. */
const meanings = (word, region = "US") =>
  meaningsOf(word, dialectOf(region))
    .map(({ unit, exact, plausible }) => `${exact ? "" : "~"}${unit.id}${plausible ? "?" : ""}`)
    .join(" ");

describe("everyday words", () => {
  it.each([
    ["pounds", "pound GBP? pound_force"],
    ["oz", "ounce US_fluid_ounce? imperial_fluid_ounce? troy_ounce"],
    ["F", "degree_Fahrenheit farad?"],
    ["degrees", "degree degree_Fahrenheit degree_Celsius"],
    ["y", "~year"],
    ["cup", "US_cup ~CUP"],
    ["CUP", "CUP ~US_cup?"],
    ["try", "~TRY"],
    ["KGS", "KGS ~kilogram?"],
    ["METERS", "~meter"],
    ["KILOMETRES", "~kilometer"],
    ["KM", "~kilometer"],
    ["Kg", "~kilogram"],
    ["kwh", "~kilowatt_hour"],
    ["mhz", "~megahertz"],
    ["mHz", "millihertz ~megahertz?"],
    ["ML", "megaliter ~milliliter?"],
    ["mL", "milliliter"],
    ["MM", "~millimeter"],
    ["MG", "~milligram"],
    ["mw", "~megawatt ~milliwatt?"],
    ["mW", "milliwatt"],
    ["mbps", "~megabit_per_second"],
    ["GB", "gigabyte"],
    ["Mb", "megabit megabyte?"],
    ["kN", "kilonewton"],
    ["ft", "foot"],
    ["FT", "~foot"],
    ["uF", "microfarad"],
    ["k\u2126", "kiloohm"],
    ["\u212b", "angstrom"],
    ["kilo meters", "kilometer"],
    ["kilowatt hours", "kilowatt_hour"],
    ["degrees f", "~degree_Fahrenheit"],
    ["us gallons", "~US_gallon"],
    ["canadian dollars", "CAD"],
    ["EUROS", "~EUR"],
    ["pesos", "MXN ARS?"],
    ["¥", "JPY CNY?"],
    ["sats", "satoshi"],
    ["kmeter", ""],
    ["kilom", ""],
    ["dB", ""],
    ["__proto__", ""],
    ["", ""],
  ])("%s means %s", (word, expected) => expect(meanings(word)).toBe(expected));

  it.each([
    ["GB", "pints", "imperial_pint US_pint?"],
    ["DE", "gallon", "US_gallon imperial_gallon?"],
    ["US", "tons", "short_ton tonne? ton_of_refrigeration"],
    ["DE", "tons", "tonne short_ton? ton_of_refrigeration"],
    ["AU", "tbsp", "Australian_tablespoon metric_tablespoon?"],
    ["DE", "°", "degree degree_Celsius degree_Fahrenheit"],
    ["CA", "$", "CAD USD?"],
    ["DE", "$", "USD"],
    ["DE", "cents", "euro_cent"],
    ["NO", "kr", "NOK SEK?"],
    ["CN", "¥", "CNY JPY?"],
    ["EG", "pounds", "pound EGP? GBP? pound_force"],
  ])("in %s, %s means %s", (region, word, expected) => expect(meanings(word, region)).toBe(expected));

  it("are shown short only where they are understood", () => {
    expect(["US", "GB"].map((region) => plainSymbol(unitById("US_gallon"), region, true))).toEqual(["gal", "US gal"]);
    expect(["US", "AU"].map((region) => plainSymbol(unitById("US_cup"), region, true))).toEqual(["cups", "US cups"]);
  });

  it("can start a phrase", () => {
    const starts = ["light", "fl", "Kilo", "kilowatt", "swiss", "°"];
    expect([...starts, "in", "km", "to", "x"].filter(startsUnitPhrase)).toEqual(starts);
  });

  it("are suggested only if they can be typed", () => {
    expect(unitSpellings()).toEqual(expect.arrayContaining(["kilometers", "kilometres", "km", "euros", "pesos"]));
    expect(unitSpellings().filter((word) => meanings(word) === "")).toEqual([]);
  });
});

const ENGLISH = `a about above add after again age ago air all also am an and any app are area arm art as ask at away
  back bad bag bar base be bed been before best bet between big bill bit book both box boy bus but buy by call came can
  cap car case cash cat change city class come cost could count cut dad dam data date day did do does dog done down due
  each eat egg else end era even ever every eye face fact fan far fat fee few find fit flat fly food for free from fuel
  full fun gain game gap gas get gift give go good got had half has hat have he her here hi high him his hit home hot
  hour how if in into is it item its job just keep key kid kind last law lay left less let life like line link list
  loan log long look loss lot low mad made make man many map mark mass max may me meal mean men met min mine mod money
  more most much must my name near net new next no nor not now of off oh ok old on once one only or other our out over
  own pack page paid pal pan part pay pen per pet pi pie pin plan play plus ply pm pot price put ran rate red rent rest
  right room run said sale same save saw say see sell set share she should show side sin sit size so some split sum sun
  take tan tax tea team ten than that the their them then there these they thing this those three time tip to today too
  top total trip try tv two unit up us use value van vat very want was way we well were what when where which who why
  will win with work would yard year yes yet you your`.split(/\s+/);

describe("ordinary English words", () => {
  const UNITS = "are bar bit dam day hour in min pm us yard year".split(" ");
  const CODES = "all mad pen top try".split(" ");

  it("are units only where that is meant", () => {
    expect(ENGLISH.filter((word) => meanings(word) !== "")).toEqual([...UNITS, ...CODES].sort());
    expect(CODES.map((word) => meanings(word))).toEqual(CODES.map((word) => `~${word.toUpperCase()}`));
  });

  it("gain no meaning from capitals, apart from currency codes", () => {
    const others = ENGLISH.filter((word) => !UNITS.includes(word) && !CODES.includes(word));
    const capitalised = others.flatMap((word) => [word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]);
    expect([...new Set(capitalised)].filter((word) => meanings(word) !== "")).toEqual(["A", "LINK", "NEAR"]);
  });
});

describe("strict reading", () => {
  it.each([
    ["years", "tropical_year"],
    ["Myr", "megatropical_year"],
    ["hp", "metric_horsepower"],
    ["ton", "tonne"],
    ["gallon", "US_gallon"],
    ["$", "USD"],
    ["usd", "USD"],
    ["as", "attosecond"],
    ["pounds", "pound"],
    ["′", "arcminute"],
    ["UK_gal", "imperial_gallon"],
    ["celsius", "degree_Celsius"],
    ["hand", "hand"],
    ["METERS", ""],
    ["kb", ""],
    ["all", ""],
    ["kmeter", ""],
  ])("%s means %s", (word, expected) => expect(meanings(word, "strict")).toBe(expected));

  it("reserves only what Numbat's prelude takes", () => {
    const taken = ["meter", "km", "kilometres", "MiB", "usd", "in", "\u2126"];
    const free = ["hand", "banana", "t", "stoney_mass", "quart", "amp", "kt_", "BTC", "solar_mass", "kilo meter"];
    expect([...taken, ...free].filter(isReservedUnitName)).toEqual(taken);
  });
});

describe("prefixes", () => {
  const splits = (word) => splitPrefix(word).map(({ prefix, form, rest }) => `${prefix.long} ${form} ${rest}`);

  it("split a word in every way", () => {
    expect(splits("dam")).toEqual(["deci short am", "deca short m"]);
    expect(splits("kilopace")).toEqual(["kilo long pace", "kilo short ilopace"]);
    expect(["µx", "μx", "ux"].flatMap(splits)).toEqual(Array(3).fill("micro short x"));
    expect(splits("k")).toEqual([]);
  });

  it("go on the first part of a shorthand", () => {
    const parts = (id) => unitById(id).expansion.map(({ unit, power }) => `${unit.symbol}^${power}`);
    expect(parts("kilowatt_hour")).toEqual(["kW^1", "h^1"]);
    expect(parts("megabit_per_second")).toEqual(["Mbit^1", "s^-1"]);
    expect(N.toNumber(splitPrefix("kibibyte").find(({ form }) => form === "long").prefix.factor)).toBe(1024);
  });
});
