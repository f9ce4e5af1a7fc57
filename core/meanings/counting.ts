// Bits, combinations, lists, chance and simple figures.

import { message } from "../errors.js";
import { Level, literal, type Node, numberNode } from "../model/tree.js";
import { string } from "../model/value.js";
import { formula, type Meaning, type Meanings, meaning, phrase } from "./meaning.js";

/** The reading shows it with `sign`, which binds at `level`. A word for it may bind otherwise. */
function bitwise(name: string, sign: string, level: number, asPhrase = level): Meaning {
  return phrase(asPhrase, ["a", "b"], ({ a, b }, context, at) =>
    context.call(name, [a, b], at, { pattern: `{0} ${sign} {1}`, level }),
  );
}

const ofList = (name: string): Meaning => formula(Level.sign, `${name}(a)`);

export const COUNTING: Meanings = {
  bitAnd: bitwise("bit_and", "&", Level.bitAnd),
  bitOr: bitwise("bit_or", "|", Level.bitOr),
  wordedBitAnd: bitwise("bit_and", "&", Level.bitAnd, Level.sum),
  wordedBitOr: bitwise("bit_or", "|", Level.bitOr, Level.sum),
  bitXor: bitwise("bit_xor", "xor", Level.bitXor),
  shiftLeft: bitwise("shift_left", "<<", Level.shift),
  shiftRight: bitwise("shift_right", ">>", Level.shift),
  bitNot: phrase(Level.sign, ["a"], ({ a }, context, at) =>
    context.call("bit_not", [a], at, { pattern: "~{0}", level: Level.sign }),
  ),

  combinations: formula(Level.per, "binom(n, k)"),
  permutations: formula(Level.per, "perm(n, k)"),
  greatestCommonDivisor: ofList("gcd"),
  leastCommonMultiple: ofList("lcm"),
  sampleDeviation: ofList("sample_stdev"),
  deviation: ofList("stdev"),
  largest: ofList("maximum"),
  smallest: ofList("minimum"),

  dice: meaning({
    takes: { n: "node?", s: "node" },
    gives: "node",
    build: ({ n, s }, context, at) =>
      context.call("roll_dice", [n ?? numberNode(1, at), s], at, { pattern: "{0}d{1}", level: Level.postfix }),
  }),
  commonDice: meaning({
    takes: { n: "node?" },
    gives: "node",
    build: ({ n }, context, at) => context.call("roll_dice", [n ?? numberNode(1, at), numberNode(6, at)], at),
  }),
  coinToss: phrase(Level.sign, [], (_, context, at) => {
    const side = (code: "coin-heads" | "coin-tails"): Node => literal(string(context.worded(message(code))), at);
    return context.expand("if random() < 0.5 then h else t", { h: side("coin-heads"), t: side("coin-tails") }, at);
  }),
  randomInteger: formula(Level.sum, "rand_int(a, b)"),

  circleAreaByRadius: formula(Level.sign, "pi * r^2"),
  circleAreaByDiameter: formula(Level.sign, "pi * (d / 2)^2"),
  circumferenceByRadius: formula(Level.sign, "2 * pi * r"),
  circumferenceByDiameter: formula(Level.sign, "pi * d"),
  sphereVolume: formula(Level.sign, "4 / 3 * pi * r^3"),
  hypotenuse: formula(Level.sum, "sqrt(a^2 + b^2)"),
};
