import { refuse } from "../../errors.js";
import { Level, literal, quantityNode } from "../../model/tree.js";
import { string } from "../../model/value.js";
import { SCALE_WORDS } from "../../numbers/scales.js";
import { NO_UNITS } from "../../units/algebra.js";
import { atConversion, convertTo } from "../conversion.js";
import { isOwnName, isWord } from "../names.js";
import type { Meaning, Phrase } from "../phrase.js";
import { expand } from "../template.js";
import { CONVERSION_WORDS } from "../words.js";
import { withAmountLast } from "./amount-last.js";
import { ROUNDING } from "./rounding.js";

/** A way of showing a value. The reading shows it as `pattern`. */
function shown(says: readonly string[], name: string, pattern: string): Phrase {
  return {
    says: says.map((words) => `{a} ${words}`),
    level: Level.conversion,
    means: (hole, reader, at) => {
      const operands = pattern.includes("{1}") ? [hole("a"), hole("n")] : [hole("a")];
      return reader.call(name, operands, at, { pattern: `{0} ${pattern}`, level: Level.conversion });
    },
  };
}

const TO = "rounded? to|in|as|with|->";

const PERIODS = new Map(
  Object.entries({ hourly: "hour", daily: "day", weekly: "week", monthly: "month", "yearly|annual|annually": "year" }),
);

const CLOCK_FORMATS: readonly (readonly [format: string, units: string])[] = [
  ["h|hh : m|mm : s|ss", "hour + minute + second"],
  ["h|hh : m|mm", "hour + minute"],
  ["m|mm : s|ss", "minute + second"],
];

const converted: Meaning = (hole, reader) => convertTo(reader, withAmountLast(reader, hole("a")), hole("b"));

const ratePer: Meaning = (hole, reader, at) =>
  reader.call("rate_per", [hole("a"), hole("b")], at, { pattern: "{0} in per {1}", level: Level.conversion });

export const CONVERSIONS: readonly Phrase[] = [
  ...ROUNDING,
  shown(
    [`${TO} {n:number} decimal|dec places|place|points|digits`, `${TO} {n:number} dp|decimals|decimal|places`],
    "to_places",
    "to {1} dp",
  ),
  shown(
    [`${TO} {n:number} significant|sig figures|figure|figs|fig|digits|digit`, `${TO} {n:number} sf|digits|sigfigs`],
    "to_digits",
    "to {1} sf",
  ),
  shown(
    [`${TO} a? fraction|fractions|frac`, "in lowest|simplest terms|form", "simplified"],
    "as_fraction",
    "as a fraction",
  ),
  shown([`${TO} a? mixed number|fraction`], "as_mixed_number", "as a mixed number"),
  {
    says: "simplify|reduce {a:sum}",
    level: Level.conversion,
    when: (reader) => reader.word(2) === "/",
    means: "as_fraction(a)",
  },
  {
    // Where a value is needed these letters name nothing, so the usual conversion never gets as far as `f to c 100`.
    says: "f|k to|into {b:target}",
    level: Level.conversion,
    when: (reader) => reader.index === 0 && reader.peek()?.text === reader.word() && !isOwnName(reader),
    means: (hole, reader, at) => {
      const letter = quantityNode(undefined, NO_UNITS, reader.items[0] ?? at);
      const source = withAmountLast(reader, letter);
      // As a mismatch, so that the other meanings of the target are tried.
      if (source === letter) refuse("type", "Say how much to convert, as in “100 f to c”.", at);
      return convertTo(reader, source, hole("b"));
    },
  },
  {
    says: "change|turn {a} to|into {b:target}",
    level: Level.conversion,
    when: (reader) => reader.word(1) !== "from",
    means: converted,
  },
  {
    says: `{a} ${TO} an|a? ascii|unicode|char|character code?`,
    level: Level.conversion,
    means: (hole, reader, at) =>
      reader.call(reader.sitting.typeOf(hole("a"))?.kind === "dimension" ? "chr" : "ord", [hole("a")], at),
  },
  shown([`${TO} scientific|sci notation|form?`, `${TO} standard form`], "as_scientific", "in scientific notation"),
  shown([`${TO} engineering|eng notation|form?`], "as_engineering", "in engineering notation"),
  shown([`${TO} compact notation|form?`], "as_compact", "in compact notation"),
  shown([`${TO} a? decimal|number|plain number|notation?`], "as_plain", "as a decimal"),
  {
    says: `{a} ${TO} ${[...SCALE_WORDS.keys()].join("|")}`,
    level: Level.conversion,
    means: (hole, reader, at) => {
      const word = reader.word(-1);
      return reader.call("in_scale", [hole("a"), literal(string(word), at)], at, {
        pattern: `{0} in ${word}`,
        level: Level.conversion,
      });
    },
  },
  ...CLOCK_FORMATS.map(
    ([format, units]): Phrase => ({
      says: `{a} in|to|as|-> ${format}`,
      level: Level.conversion,
      means: (hole, reader, at) => convertTo(reader, hole("a"), expand(reader, units, new Map(), at)),
    }),
  ),
  { says: `{a} ${TO} roman numerals|numeral?`, level: Level.conversion, means: "a -> roman" },
  { says: `{a} ${TO} arabic numerals|numbers?`, level: Level.conversion, means: (hole) => hole("a") },
  {
    says: "{a} in|to|as|-> per|/ {b:target}",
    level: Level.conversion,
    // After a number or a conversion word, "in/s" is inches a second.
    when: (reader) =>
      reader.word() !== "in" ||
      (isWord(reader.peek(-1)) && !CONVERSION_WORDS.has(reader.word(-1))) ||
      reader.word(-1) === "(",
    means: ratePer,
  },
  ...[...PERIODS].map(([word, unit]) => ({
    says: `{a} in|to|as|-> ${word}`,
    level: Level.conversion,
    means: `rate_per(a, ${unit})`,
  })),
  { says: `{a} ${TO} a? percentage`, level: Level.conversion, means: "a -> %" },
  {
    says: "{a} in|to|as|into {b:target}",
    level: Level.conversion,
    when: atConversion,
    means: converted,
  },
  {
    says: "{a} to|-> {b:target}",
    level: Level.conversion,
    when: () => true,
    strict: true,
    means: converted,
  },
];
