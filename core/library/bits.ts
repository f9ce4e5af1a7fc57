import { message, refuse } from "../errors.js";
import { plain, wholeOf } from "./arguments.js";
import type { Example, FunctionEntry, Topic } from "./entry.js";

/** About the 10,000 digits that a number can have exactly. */
const LONGEST_SHIFT = 33_000n;

function shifted(a: bigint, count: bigint): bigint {
  if (count > LONGEST_SHIFT) refuse("limit", message("shift-too-long", { most: Number(LONGEST_SHIFT) }));
  return a << (count < -2n * LONGEST_SHIFT ? -2n * LONGEST_SHIFT : count);
}

function bitwise(
  name: string,
  description: string,
  example: Example,
  compute: (a: bigint, b: bigint) => bigint,
): FunctionEntry {
  return {
    name,
    signature: "(a: Scalar, b: Scalar) -> Scalar",
    description,
    example,
    run: (operands, context) => {
      const [a = 0n, b = 0n] = operands.map((operand) => wholeOf(operand, message("subject-bitwise-side"), context));
      return plain(compute(a, b));
    },
  };
}

export const BITS: Topic = {
  title: "Bits",
  functions: [
    bitwise("bit_and", "The bits that are set in both.", ["12 & 10", "8"], (a, b) => a & b),
    bitwise("bit_or", "The bits that are set in either.", ["12 | 10", "14"], (a, b) => a | b),
    bitwise("bit_xor", "The bits that are set in just one.", ["12 xor 10", "6"], (a, b) => a ^ b),
    bitwise("shift_left", "Moves the bits up.", ["3 << 4", "48"], shifted),
    bitwise("shift_right", "Moves the bits down, dropping the lowest.", ["50 >> 4", "3"], (a, b) => shifted(a, -b)),
    {
      name: "bit_not",
      signature: "(a: Scalar) -> Scalar",
      description: "Flips every bit, in two's complement.",
      example: ["~5", "-6"],
      run: ([a], context) => plain(~wholeOf(a, message("subject-flipped"), context)),
    },
  ],
};
