import type { Topic } from "../rows.js";

const OF_LIST = "of|for|between? {a:list}";
const CIRCLE = "of a? circle with|of? a?";

export const counting: Topic = {
  rows: {
    /** With a unit after it, `3d6h` is a span of time. */
    shape: [{ says: ["{n:whole} !{ownName} ~d ~{s:whole} !~{word}", "d ~{s:whole} !~{word}"], means: "dice" }],
    phrase: [
      { says: "{a} & {b}", means: "bitAnd" },
      { says: "{a} | {b}", means: "bitOr" },
      { says: "{a} xor {b}", means: "bitXor" },
      { says: "{a} << {b}", means: "shiftLeft" },
      // Two tokens, since `>>` also closes `List<List<T>>`.
      { says: "{a} > ~> {b}", means: "shiftRight" },
      { says: "~ {a:term}", means: "bitNot" },
      // In capitals, or beside a number in hexadecimal or binary, these words are about bits.
      { says: ["{a} <&{based} and {b:factor}", "{a} and &{based} {b:factor}"], means: "wordedBitAnd" },
      { says: ["{a} <&{based} or {b:factor}", "{a} or &{based} {b:factor}"], means: "wordedBitOr" },
      { says: "{a:literal} AND {b:factor}", means: "wordedBitAnd" },
      { says: "{a:literal} OR {b:factor}", means: "wordedBitOr" },

      { says: ["{n} choose|ncr {k}", "combinations of {k} from|out of? {n}"], means: "combinations" },
      {
        // NPR is also the Nepalese rupee.
        says: ["{n} npr &{whole} {k}", "{n} permute|pick {k}", "permutations of {k} from|out of? {n}"],
        means: "permutations",
      },
      // As on a calculator's keys.
      { says: "{n} <&{whole} C &{whole} {k}", means: "combinations", overNames: true },
      { says: "{n} <&{whole} P &{whole} {k}", means: "permutations", overNames: true },

      { says: `greatest|highest common divisor|factor ${OF_LIST}`, means: "greatestCommonDivisor" },
      { says: `least|lowest common multiple ${OF_LIST}`, means: "leastCommonMultiple" },
      { says: `sample standard|std deviation|dev ${OF_LIST}`, means: "sampleDeviation" },
      { says: `population? standard|std deviation|dev ${OF_LIST}`, means: "deviation" },
      { says: `largest|biggest|highest ${OF_LIST}`, means: "largest", rank: "general" },
      { says: `smallest|lowest ${OF_LIST}`, means: "smallest", rank: "general" },

      { says: ["roll|throw a? die|dice", "roll|throw one die", "roll|throw {n:number} dice"], means: "commonDice" },
      { says: "roll a? {a:term}", means: "same", rank: "general" },
      { says: ["flip|toss a? coin", "coin flip|toss"], means: "coinToss" },
      { says: "pick? a? random number|integer? between|from {a} and|to {b}", means: "randomInteger" },

      { says: `area ${CIRCLE} radius of? {r:term}`, means: "circleAreaByRadius" },
      { says: `area ${CIRCLE} diameter of? {d:term}`, means: "circleAreaByDiameter" },
      { says: `circumference ${CIRCLE} radius of? {r:term}`, means: "circumferenceByRadius" },
      { says: `circumference ${CIRCLE} diameter of? {d:term}`, means: "circumferenceByDiameter" },
      { says: "volume of a? sphere with|of? a? radius of? {r:term}", means: "sphereVolume" },
      { says: "hypotenuse of {a} and {b}", means: "hypotenuse" },
    ],
  },
};
