import { refuse } from "../../errors.js";
import { chain, Level, type Node } from "../../model/tree.js";
import { convertTo } from "../conversion.js";
import type { Meaning, Phrase } from "../phrase.js";
import { isAmountAhead } from "./ahead.js";

const isBareUnit = (node: Node): boolean => node.kind === "quantity" && !node.amount;

/** With an amount for its unit, `how many 250 mL in 2 L`, the question is how many fit. */
const howMany: Meaning = (hole, reader) => {
  const [unit, amount] = [hole("unit"), hole("a")];
  const counts = unit.kind === "literal" || (unit.kind === "quantity" && unit.amount);
  if (!counts) return convertTo(reader, amount, unit);
  // A count is a plain number, which tells what "oz" means in "how many 8 oz glasses in a gallon".
  const count = chain(amount, "/", unit);
  const type = unit.kind === "quantity" ? reader.sitting.typeOf(count) : undefined;
  if (type?.kind === "dimension" && type.powers.length > 0)
    refuse("type", `“${reader.textOf(unit)}” and “${reader.textOf(amount)}” are not amounts of the same kind.`, count);
  return count;
};

export const QUESTIONS: readonly Phrase[] = [
  { says: "how many times does|can|will {b} go|fit in|into {a}", level: Level.question, means: "a / b" },
  {
    says: [
      "how many|much {unit:measure} are|is|fit|go? there? in|into|per|to {a:sum}",
      "how many|much {unit:measure} is|are|make|makes|equal|equals|for {a:sum}",
      "number of {unit:target} in {a:sum}",
      "{a} is|are|equals|makes|==|-> how many|much in? {unit:target}",
      "{a} is what in {unit:target}",
    ],
    level: Level.question,
    means: howMany,
  },
  // "feet in a mile"
  {
    says: "{unit} in {a:sum}",
    level: Level.sign,
    when: (reader) => (isAmountAhead(reader, 1) && !reader.tight(1)) || /^an?$/.test(reader.word(1)),
    means: (hole, reader, at) =>
      isBareUnit(hole("unit")) && hole("unit").start === reader.items[0]?.start ? howMany(hole, reader, at) : undefined,
  },
  { says: "is {n:number} a? prime number?", level: Level.question, means: "is_prime(n)" },
  { says: "is {n:number} even", level: Level.question, means: "mod(n, 2) == 0" },
  { says: "is {n:number} odd", level: Level.question, means: "mod(n, 2) == 1" },
  { says: "is {a} divisible by {b}", level: Level.question, means: "mod(a, b) == 0" },
  { says: "is {a} greater|bigger|larger|more|longer|heavier|faster than {b}", level: Level.question, means: "a > b" },
  { says: "is {a} less|smaller|shorter|lighter|slower than {b}", level: Level.question, means: "a < b" },
];
