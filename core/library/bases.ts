import { message, refuse } from "../errors.js";
import { type Context, string, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { numberOf, wholeOf } from "./arguments.js";
import type { FunctionEntry, Topic } from "./entry.js";

function inBase(x: Value | undefined, base: number, prefix: string, context: Context): Value {
  const whole = wholeOf(x, message("subject-number-in-base"), context);
  context.budget.spend(12 * N.cost(numberOf(x, context)));
  return string(whole < 0n ? `-${prefix}${(-whole).toString(base)}` : prefix + whole.toString(base));
}

const NAMED_BASES = [
  ["bin", "binary", 2, "0b", "0b101010"],
  ["oct", "octal", 8, "0o", "0o52"],
  ["dec", "decimal", 10, "", "42"],
  ["hex", "hexadecimal", 16, "0x", "0x2a"],
] as const;

export const BASES: Topic = {
  title: "Bases",
  functions: [
    ...NAMED_BASES.map(
      ([name, word, base, prefix, shown]): FunctionEntry => ({
        name,
        everydayAliases: [word],
        signature: "(x: Scalar) -> String",
        description: `Writes a whole number in ${word}.`,
        example: [`42 -> ${name}`, shown],
        run: ([x], context) => inBase(x, base, prefix, context),
      }),
    ),
    {
      name: "base",
      signature: "(base: Scalar, x: Scalar) -> String",
      curried: true,
      description: "Writes a whole number in a base from 2 to 36.",
      example: ["35 -> base(36)", "z"],
      run: ([b, x], context) => {
        const base = Number(wholeOf(b, message("subject-base"), context));
        return base < 2 || base > 36 ? refuse("runtime", message("base-out-of-range")) : inBase(x, base, "", context);
      },
    },
  ],
};
