import { expect } from "../model/value.js";
import * as N from "../numbers/index.js";
import { plain } from "./arguments.js";
import type { ConstantEntry, Topic } from "./entry.js";

/** `inexact` takes a number to be right to this many digits. */
export const TRUSTED_DIGITS = 48;

const NAMED: readonly (readonly [names: string, value: string, shown: string])[] = [
  ["hundred", "100", "100"],
  ["thousand", "1e3", "1,000"],
  ["million", "1e6", "1,000,000"],
  ["billion", "1e9", "1,000,000,000"],
  ["trillion", "1e12", "1,000,000,000,000"],
  ["quadrillion", "1e15", "1e15"],
  ["quintillion", "1e18", "1e18"],
  ["googol", "1e100", "1e100"],
  ["quarter", "1/4", "0.25"],
  ["half semi", "1/2", "0.5"],
  ["double", "2", "2"],
  ["triple", "3", "3"],
  ["dozen", "12", "12"],
];

function named([names, value, shown]: (typeof NAMED)[number]): ConstantEntry {
  const [name = "", ...aliases] = names.split(" ");
  return {
    name,
    aliases,
    description: `The number ${shown}.`,
    example: [name, shown],
    value: () => plain(N.parse(value)),
  };
}

export const NUMBERS: Topic = {
  title: "Numbers",
  functions: [
    {
      name: "inexact",
      signature: "<D: Dim>(x: D) -> D",
      description: "The same amount, marked as approximate. “export” writes irrational numbers with it.",
      example: ["inexact(1.4142135623730950488)", "≈ 1.41421356237"],
      run: ([x]) => {
        const value = expect(x, "quantity");
        return { ...value, amount: N.limitedTo(value.amount, TRUSTED_DIGITS) };
      },
    },
  ],
  constants: [
    {
      name: "pi",
      aliases: ["π"],
      description: "A circle's circumference over its diameter.",
      example: ["pi", "3.14159265359"],
      value: (effort) => plain(N.pi(effort)),
    },
    { name: "τ", aliases: ["tau"], description: "A whole turn: 2π.", example: ["τ", "6.28318"], definition: "2 pi" },
    {
      name: "e",
      description: "The base of the natural logarithm.",
      example: ["e", "2.71828"],
      value: (effort) => plain(N.e(effort)),
    },
    {
      name: "golden_ratio",
      aliases: ["φ"],
      everydayAliases: ["phi"],
      description: "The ratio whose reciprocal is one less than itself.",
      example: ["golden_ratio", "1.61803"],
      definition: "(1 + sqrt(5)) / 2",
    },
    ...NAMED.map(named),
  ],
};
