import { Level, type Node } from "../../model/tree.js";
import { isWholeNumeral } from "../numerals.js";
import type { Meaning, Phrase } from "../phrase.js";

const inABase = (node: Node): boolean => node.kind === "literal" && /^0[xob]/i.test(node.text ?? "");

function bitwise(name: string, sign: string, level: number): Phrase & { means: Meaning } {
  return {
    says: `{a} ${sign === ">>" ? "> >" : sign} {b}`,
    level,
    means: (hole, reader, at) => reader.call(name, [hole("a"), hole("b")], at, { pattern: `{0} ${sign} {1}`, level }),
  };
}

const AND = bitwise("bit_and", "&", Level.bitAnd);
const OR = bitwise("bit_or", "|", Level.bitOr);

/** Between numbers written in hexadecimal or binary, `and` and `or` are about bits. */
function inWords(word: string, { means }: { means: Meaning }): Phrase {
  return {
    says: `{a} ${word} {b:factor}`,
    level: Level.sum,
    when: (reader) =>
      /^0[xob]/.test(reader.word(1)) || /^0[xob]/.test(reader.word(-1)) || reader.peek()?.text === word.toUpperCase(),
    means: (hole, reader, at) => {
      const isShouted = reader.textOf(at).includes(word.toUpperCase()) && hole("a").kind === "literal";
      return isShouted || inABase(hole("a")) || inABase(hole("b")) ? means(hole, reader, at) : undefined;
    },
  };
}

/** `5C2`, as on a calculator's keys. */
const onCalculators = (letter: string, name: string): Phrase => ({
  says: `{n} ${letter.toLowerCase()} {k}`,
  level: Level.per,
  when: (reader) => reader.peek()?.text === letter && isWholeNumeral(reader.peek(-1)) && isWholeNumeral(reader.peek(1)),
  means: `${name}(n, k)`,
});

const ofList = (says: string | string[], name: string): Phrase => ({
  says: [says].flat().map((words) => `${words} of|for|between? {xs:list}`),
  level: Level.sign,
  means: `${name}(xs)`,
});

export const COUNTING: readonly Phrase[] = [
  AND,
  OR,
  inWords("and", AND),
  inWords("or", OR),
  bitwise("bit_xor", "xor", Level.bitXor),
  bitwise("shift_left", "<<", Level.shift),
  bitwise("shift_right", ">>", Level.shift),
  {
    says: "~ {a:term}",
    level: Level.sign,
    means: (hole, reader, at) => reader.call("bit_not", [hole("a")], at, { pattern: "~{0}", level: Level.sign }),
  },

  { says: ["{n} choose|ncr {k}", "combinations of {k} from|out of? {n}"], level: Level.per, means: "binom(n, k)" },
  // NPR is also the Nepalese rupee.
  { says: "{n} npr {k}", level: Level.per, when: (reader) => isWholeNumeral(reader.peek(1)), means: "perm(n, k)" },
  { says: ["{n} permute|pick {k}", "permutations of {k} from|out of? {n}"], level: Level.per, means: "perm(n, k)" },
  onCalculators("C", "binom"),
  onCalculators("P", "perm"),
  ofList(["greatest|highest common divisor|factor"], "gcd"),
  ofList(["least|lowest common multiple"], "lcm"),
  ofList("sample standard|std deviation|dev", "sample_stdev"),
  ofList("population? standard|std deviation|dev", "stdev"),
  ofList("largest|biggest|highest", "maximum"),
  ofList("smallest|lowest", "minimum"),

  { says: "roll|throw a|one? die|dice", level: Level.sign, means: "roll_dice(1, 6)" },
  { says: "roll|throw {n:number} dice", level: Level.sign, means: "roll_dice(n, 6)" },
  { says: "roll a? {a:term}", level: Level.sign, means: (hole) => hole("a") },
  {
    says: ["flip|toss a? coin", "coin flip|toss"],
    level: Level.sign,
    means: 'if random() < 0.5 then "heads" else "tails"',
  },
  { says: "pick? a? random number|integer? between|from {a} and|to {b}", level: Level.sum, means: "rand_int(a, b)" },

  { says: "area of a? circle with|of? a? radius of? {r:term}", level: Level.sign, means: "pi * r^2" },
  { says: "area of a? circle with|of? a? diameter of? {d:term}", level: Level.sign, means: "pi * (d / 2)^2" },
  { says: "circumference of a? circle with|of? a? radius of? {r:term}", level: Level.sign, means: "2 * pi * r" },
  { says: "circumference of a? circle with|of? a? diameter of? {d:term}", level: Level.sign, means: "pi * d" },
  { says: "volume of a? sphere with|of? a? radius of? {r:term}", level: Level.sign, means: "4 / 3 * pi * r^3" },
  { says: "hypotenuse of {a} and {b}", level: Level.sum, means: "sqrt(a^2 + b^2)" },
];
