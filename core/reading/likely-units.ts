// What the rest of a statement says about a unit that has several meanings.

import { message } from "../errors.js";
import * as N from "../numbers/index.js";
import type { Token } from "../syntax/tree.js";
import { isAngle } from "../units/algebra.js";
import { type Meaning, meaningsOf, unitMeaning } from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import type { Reader } from "./reader.js";

/** Undefined if the rule is not about these meanings. */
type Rule = (reader: Reader, meanings: readonly Meaning[]) => readonly Meaning[] | undefined;

/** Whether some other word of the statement passes a test, given its likeliest meaning as a unit. */
function hasOther(reader: Reader, test: (meaning: Meaning | undefined, token: Token) => boolean): boolean {
  const { text } = reader.peek() ?? {};
  reader.budget.spend(reader.tokens.length / 8);
  return reader.tokens.some(
    (token) =>
      token.type === "word" &&
      token.text !== text &&
      test(meaningsOf(token.text, reader.scope.style.dialect)[0], token),
  );
}

const namesUnit = (reader: Reader, test: (unit: Unit) => boolean): boolean =>
  hasOther(reader, (meaning) => meaning !== undefined && test(meaning.unit));

const powerOf = ({ dimension }: Unit, name: string): number => dimension.find(([one]) => one === name)?.[1] ?? 0;
const isElectric = (unit: Unit): boolean => powerOf(unit, "Current") !== 0;

const withSecondFirst = ([first, second, ...rest]: readonly Meaning[], plausible: boolean): Meaning[] =>
  first && second ? [second, { ...first, plausible }, ...rest] : [];

/** Beside a force, a torque or a power, a turn of `rpm` is 2π. */
const turnsBesideWork: Rule = (reader, meanings) => {
  const angular = meanings[0]?.unit.angular;
  if (
    !angular ||
    reader.strict ||
    !namesUnit(reader, (unit) => powerOf(unit, "Mass") === 1 && powerOf(unit, "Length") > 0)
  )
    return undefined;
  reader.note("info", message("turns-as-radians"));
  return [unitMeaning(angular, true, false)];
};

/** `m` is a minute only when it is joined to a number and the statement speaks of time: `90m in hours`. */
const minutesBesideTime: Rule = (reader, meanings) => {
  if (reader.peek()?.text !== "m") return undefined;
  const ofTime = reader.tight() && (reader.mentions("timeWord") || reader.tokens.some(({ type }) => type === "clock"));
  return meanings.filter(({ unit }) => unit.id === "meter" || (ofTime && unit.id === "minute"));
};

/** A number of farads or coulombs that nobody would give for a temperature: `1e-6`, `0.047`. */
const UNLIKE_TEMPERATURE = /\de|^0?[.,]0/i;

const MATTER = new Set(["AmountOfSubstance", "Mass"]);

/** `F` and `C` are temperatures, except beside electricity or after such a number. From ten up there is no doubt. */
const chargeBesideElectricity: Rule = (reader, meanings) => {
  const [first, second] = meanings;
  if (!first?.unit.offset || !second?.plausible || !isElectric(second.unit)) return undefined;
  const number = reader.peek(-1)?.type === "number" ? reader.word(-1) : "";
  const isPowerOfTen = reader.peek(-1)?.type === "superscript" || [reader.word(-2), reader.word(-3)].includes("^");
  // Degrees go with time, distance or power, but a charge with moles or kilograms.
  const [divisor] = reader.word(1) === "/" ? meaningsOf(reader.peek(2)?.text ?? "", reader.scope.style.dialect) : [];
  const isPerMatter = number !== "" && divisor?.unit.dimension.every(([name]) => MATTER.has(name));
  if (isPerMatter || namesUnit(reader, isElectric) || UNLIKE_TEMPERATURE.test(number) || isPowerOfTen)
    return withSecondFirst(meanings, false);
  return /^\d\d/.test(number) ? meanings.map((meaning) => ({ ...meaning, plausible: false })) : meanings;
};

/** `100 US` is money, but `5 US states` are not. */
const countryBeforeNoun: Rule = (reader) =>
  reader.peek()?.text === "US" && reader.peek(1)?.type === "word" && !reader.atOperator(1) ? [] : undefined;

const TAKE_ANGLES = new Set(["sin", "cos", "tan"]);

/** `'` and `"` are parts of a degree only where the statement has an angle. */
const arcsBesideAngles: Rule = (reader, meanings) => {
  if (reader.peek()?.type !== "symbol" || reader.scope.style.released || namesUnit(reader, isAngle)) return undefined;
  if (hasOther(reader, (_, { lower }) => TAKE_ANGLES.has(lower))) return undefined;
  return meanings.filter(({ unit }) => !isAngle(unit));
};

/** In `500 ML TO OZ` the capitals mean nothing, and nobody measures megaliters in cups. */
const commonWhenShouted: Rule = (reader, meanings) => {
  const [first, second] = meanings;
  if (!first?.exact || !second?.plausible || second.exact || reader.scope.style.released) return undefined;
  if (first.unit.currencies.length > 0) return undefined;
  const isMiscased = (meaning: Meaning | undefined, { text, lower }: Token): boolean =>
    text !== lower && (meaning ? !meaning.exact : reader.lookUp("conversion", lower) !== undefined);
  const isHousehold = (unit: Unit): boolean => unit.regional === true || unit.id === "ounce";
  return hasOther(reader, isMiscased) || namesUnit(reader, isHousehold) ? withSecondFirst(meanings, true) : undefined;
};

/** Sailors and pilots write `nm` for nautical miles. */
const milesBesideKnots: Rule = (reader, meanings) => {
  const nautical = meanings.find(({ unit }) => unit.id === "nautical_mile");
  if (!nautical || reader.scope.style.released || !namesUnit(reader, ({ id }) => id === "knot")) return undefined;
  return [nautical, ...meanings.filter((meaning) => meaning !== nautical)];
};

/** In `152 °F less 4 degrees` the plain degrees are a difference on the scale beside them. */
const degreesOfNamedScale: Rule = (reader, meanings) => {
  if (!reader.listed("vagueDegrees") || reader.peek(-1)?.type !== "number" || reader.scope.style.released)
    return undefined;
  const { tokens, scope } = reader;
  const afterNumbers = tokens.filter((_, index) => tokens[index - 1]?.type === "number");
  const scale = afterNumbers
    .map(({ text }) => meaningsOf(text, scope.style.dialect)[0]?.unit)
    .find((unit) => unit?.offset);
  if (!scale?.difference || !meanings.some(({ unit }) => unit === scale)) return undefined;
  return [scale.difference, scale].map((unit) => unitMeaning(unit, true, false));
};

/** `9c/GB` and `32 ct per kWh` are prices. */
const coinPerUnit: Rule = (reader, meanings) => {
  const isCoin = ({ unit }: Meaning): boolean => powerOf(unit, "Money") === 1 && N.compare(unit.factor, N.ONE) < 0;
  const coin = meanings.find(isCoin);
  if (!coin || reader.scope.style.released || reader.peek(-1)?.type !== "number") return undefined;
  const isPer = (reader.word(1) === "/" || reader.sees("per", 1)) && reader.peek(2)?.type === "word";
  return isPer ? [{ ...coin, exact: true }, ...meanings.filter((meaning) => meaning !== coin)] : undefined;
};

/** With no other currency beside it, a sign that the person's own currency uses is that one beyond doubt. */
const homeCurrencyAlone: Rule = (reader, meanings) => {
  const isHome = meanings[0]?.unit.id === reader.scope.style.dialect.currency;
  if (!isHome || namesUnit(reader, ({ currencies }) => currencies.length > 0)) return undefined;
  return meanings.map((meaning) => (meaning.unit.currencies.length > 0 ? { ...meaning, plausible: false } : meaning));
};

const RULES = [
  coinPerUnit,
  degreesOfNamedScale,
  milesBesideKnots,
  turnsBesideWork,
  minutesBesideTime,
  chargeBesideElectricity,
  countryBeforeNoun,
  arcsBesideAngles,
  commonWhenShouted,
  homeCurrencyAlone,
];

/** The meanings of the word here that are worth trying, the likeliest first. */
export function likelyUnits(reader: Reader, meanings: readonly Meaning[]): readonly Meaning[] {
  if (meanings.length < 2 && !meanings[0]?.unit.angular) return meanings;
  for (const rule of RULES) {
    const ranked = rule(reader, meanings);
    if (ranked) return ranked;
  }
  return meanings;
}
