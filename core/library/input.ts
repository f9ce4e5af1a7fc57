import { message, refuse } from "../errors.js";
import { list, type Operation, quantity, string } from "../model/value.js";
import * as N from "../numbers/index.js";
import { attach, inKelvin } from "../runtime/quantities.js";
import { superscriptValue } from "../syntax/lexer.js";
import { multiplyUnits, NO_UNITS, single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { strictMeaning } from "../units/strict.js";
import type { UnitProduct } from "../units/unit.js";
import { plain, textOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const LONGEST_TEXT = 1000;
const STEPS_PER_UNIT = 40;
const AMOUNT = /^([-+]?(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[-+]?\d+)?)\s*(.*)$/is;
const FACTOR = /^(\/)?([^^⁻⁰¹²³⁴-⁹]+)(?:\^(-?\d+)|(⁻?[⁰¹²³⁴-⁹]+))?$/;

function unreadable(): never {
  return refuse("runtime", message("cannot-parse-amount"));
}

/** Units with whole powers. As in the language, all that stands side by side after a slash divides. */
function unitsIn(text: string): UnitProduct {
  let units = NO_UNITS;
  for (const run of text.replace(/\s*\/\s*/g, "*/").split(/[*·×]/)) {
    const sign = run.startsWith("/") ? -1 : 1;
    for (const factor of run.split(/\s+/).filter(Boolean)) {
      const [, , name = "", power = "1", raised] = FACTOR.exec(factor) ?? unreadable();
      const unit = unitById(strictMeaning(name.normalize()) ?? "") ?? unreadable();
      units = multiplyUnits(units, single(unit), sign * (raised ? superscriptValue(raised) : Number(power)));
    }
  }
  return units;
}

const parse: Operation = ([s], context) => {
  if (textOf(s).length > LONGEST_TEXT) unreadable();
  const [, numeral = "", rest = ""] = AMOUNT.exec(textOf(s).trim()) ?? unreadable();
  const number = N.parse(numeral.replace(/^\+|_/g, "").toLowerCase());
  context.budget.spend(10 + textOf(s).length + 8 * N.cost(number) + STEPS_PER_UNIT * rest.length);
  const units = unitsIn(rest);
  return units.length === 0 ? plain(number) : inKelvin(attach(quantity(number), units, context), context);
};

export const INPUT: Topic = {
  title: "Input",
  functions: [
    {
      name: "parse",
      signature: "<D: Dim>(s: String) -> D",
      description: "The quantity that a string spells. Its dimension must be clear from where it is used.",
      example: ['parse("90 min") -> hours', "1.5 h"],
      unchecked: true,
      run: parse,
    },
    {
      name: "args",
      only: "strict",
      signature: "() -> List<String>",
      description: "The name of the program's file, then the words after it on the command line. Empty elsewhere.",
      example: ["len(args())", "0"],
      run: (_, context) => {
        context.budget.allocate(context.args.length, "list");
        return list(context.args.map(string));
      },
    },
  ],
};
