import { refuse } from "../../errors.js";
import { Level } from "../../model/tree.js";
import { convertTo } from "../conversion.js";
import { unitMeaningsAhead } from "../names.js";
import type { Meaning, Phrase } from "../phrase.js";
import type { Reader } from "../reader.js";

const PLACE_VALUES = new Map(
  Object.entries({
    millions: "1e6",
    thousands: "1000",
    hundreds: "100",
    tens: "10",
    tenths: "0.1",
    hundredths: "0.01",
    thousandths: "0.001",
  }),
);

/** Looks at what follows the "to" of `round … to`. With brackets, `round` is the function. */
function afterTo(reader: Reader, look: () => boolean): boolean {
  const to = reader.items.findIndex((item, index) => index > reader.index && item.lower === "to");
  return to >= 0 && reader.word(1) !== "(" && reader.lookingAt(to + 1 - reader.index, look);
}

const saysHowFar = (reader: Reader): boolean =>
  afterTo(reader, () => reader.peek()?.type === "number" || /^(the|nearest|one|two|three|four)$/.test(reader.word()));

const saysUnit = (reader: Reader): boolean =>
  afterTo(reader, () => unitMeaningsAhead(reader).meanings[0]?.exact === true);

const inWholeUnits: Meaning = (hole, reader, at) => reader.call("round", [convertTo(reader, hole("a"), hole("b"))], at);

// Only a mismatch keeps the later patterns from being tried.
const refuseDigits: Meaning = (_hole, _reader, at) =>
  refuse("type", "Rounding up or down goes to decimal places or a step, as in “rounded up to the nearest 10”.", at);

/** Rounding in one direction. How far comes first, or a whole number would be made before the places were read. */
function directed(way: "up" | "down", name: "ceil" | "floor"): Phrase[] {
  const openings = [`{a} rounded ${way}`, `round ${way} {a:sum}`, `round {a} ${way}`];
  const row = (endings: readonly string[], means: Phrase["means"]): Phrase => ({
    says: openings.flatMap((opening) => endings.map((ending) => `${opening} ${ending}`.trim())),
    level: Level.conversion,
    means,
  });
  return [
    row(["to the? nearest whole|integer number?"], `${name}(a)`),
    row([`to the? nearest${way === "up" ? "|next" : ""} {b:step}`], `${name}_to(a, b)`),
    row(
      ["to {n:number} decimal|dec places|place|points|digits", "to {n:number} dp|decimals|decimal|places"],
      `to_places(${name}(a * 10^n) / 10^n, n)`,
    ),
    row(["to {n:number} significant|sig|sf|digits|sigfigs"], refuseDigits),
    row([""], `${name}(a)`),
  ];
}

export const ROUNDING: readonly Phrase[] = [
  ...directed("up", "ceil"),
  ...directed("down", "floor"),
  ...[...PLACE_VALUES].map(([word, step]) => ({
    says: [`{a} rounded to the? ${word}`, `round {a} to the? ${word}`],
    level: Level.conversion,
    means: `round(a / ${step}) * ${step}`,
  })),
  { says: "{a} rounded? to the? nearest whole|integer number?", level: Level.conversion, means: "round(a)" },
  {
    says: "{a} rounded",
    level: Level.conversion,
    when: (reader) => !/^(up|down|to)$/.test(reader.word(1)),
    means: "round(a)",
  },
  { says: "{a} rounded? to the? nearest {b:step}", level: Level.conversion, means: "round_to(a, b)" },
  // In "round pi to 2 dp" the phrase that follows does the rounding.
  { says: "round off? {a:sum}", level: Level.conversion, when: saysHowFar, means: (hole) => hole("a") },
  { says: "round {a} to {b:target}", level: Level.conversion, when: saysUnit, means: inWholeUnits },
];
