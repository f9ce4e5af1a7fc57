import { message, refuse } from "../errors.js";
import { string } from "../model/value.js";
import { fromRoman, LARGEST_ROMAN, toRoman } from "../numbers/roman.js";
import { plain, textOf, wholeOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const MOST_DICE = 10_000;
const MOST_SIDES = 1e9;
const MOST_DICE_LISTED = 30;

export const PASTIMES: Topic = {
  title: "Dice and Roman numerals",
  functions: [
    {
      name: "roll_dice",
      signature: "(count: Scalar, sides: Scalar) -> Scalar",
      description: "The total of a roll of dice, also written 3d6.",
      example: ["roll 3d6 <= 18", "true"],
      run: (operands, context) => {
        const [count = 0, sides = 0] = operands.map((one) => Number(wholeOf(one, message("subject-dice"), context)));
        if (count < 1 || sides < 1) refuse("runtime", message("roll-needs-a-die"));
        if (count > MOST_DICE || sides > MOST_SIDES) refuse("limit", message("too-many-dice"));
        context.budget.spend(count);
        const rolls = Array.from({ length: count }, () => 1 + Math.floor(context.random() * sides));
        if (count > 1 && count <= MOST_DICE_LISTED)
          context.note({ kind: "info", message: message("dice-rolled", { rolls }) });
        return plain(rolls.reduce((sum, roll) => sum + roll));
      },
    },
    {
      name: "roman",
      signature: "(x: Scalar) -> String",
      description: "Writes a whole number in Roman numerals.",
      example: ["2026 -> roman", "MMXXVI"],
      run: ([x], context) => {
        const whole = Number(wholeOf(x, message("subject-roman"), context));
        if (whole < 1 || whole > LARGEST_ROMAN)
          refuse("runtime", message("roman-out-of-range", { most: LARGEST_ROMAN }));
        return string(toRoman(whole));
      },
    },
    {
      name: "from_roman",
      signature: "(numeral: String) -> Scalar",
      description: "Reads Roman numerals.",
      example: ['from_roman("xiv")', "14"],
      run: ([numeral]) =>
        plain(fromRoman(textOf(numeral).toUpperCase()) ?? refuse("runtime", message("no-roman-numeral"))),
    },
  ],
};
