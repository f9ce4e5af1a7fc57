import { ask, message, refuse } from "../errors.js";
import { chain, Level } from "../model/tree.js";
import { samePowers } from "../units/powers.js";
import { convertTo } from "./convert.js";
import { formula, type Meaning, type Meanings, meaning, phrase } from "./meaning.js";

/** With an amount for its unit, `how many 250 mL in 2 L`, the question is how many fit. */
function howMany(level: number): Meaning {
  return phrase(level, ["unit", "a"], ({ unit, a }, context) => {
    const counts = unit.kind === "literal" || (unit.kind === "quantity" && unit.amount);
    if (!counts) return convertTo(context, a, unit);
    const [one, other] = [context.textOf(unit), context.textOf(a)];
    // A count is a plain number, which tells what "oz" means in "how many 8 oz glasses in a gallon".
    const count = chain(a, "/", unit);
    const type = unit.kind === "quantity" ? context.typeOf(count) : undefined;
    if (type?.kind === "dimension" && type.powers.length > 0)
      refuse("type", message("not-of-one-kind", { one, other }), count);
    return count;
  });
}

/** `68 nm at 5.5 kts, how long`: the question says what the answer is, which tells the meanings of its words. */
function asked(base: "Time" | "Length"): Meaning {
  return phrase(Level.question, ["a"], ({ a }, context, at) => {
    const type = context.typeOf(a);
    const isOther = type && !(type.kind === "dimension" && samePowers(type.powers, [[base, 1]]));
    return isOther ? refuse("type", message(base === "Time" ? "not-a-time" : "not-a-distance"), at) : a;
  });
}

/** Things are bought and cut whole. Anything but a count of them is left to the plainer rows. */
function wholeCount(rounding: "ceil" | "floor"): Meaning {
  return phrase(Level.question, ["unit", "a"], ({ unit, a }, context, at) => {
    const isThing = unit.kind === "quantity" && unit.amount && (rounding === "floor" || context.isLabelled(unit));
    const count = isThing ? chain(a, "/", unit) : undefined;
    const type = count && context.typeOf(count);
    if (!count || type?.kind !== "dimension" || type.powers.length > 0) return undefined;
    if (rounding === "ceil") context.note("info", message("rounded-up-to-whole"));
    return context.call(rounding, [count], at);
  });
}

export const QUESTIONS: Meanings = {
  feetAndInches: formula(Level.atom, "a * foot + b * inch"),
  /** `1930 hrs + 6 hours` may begin with a time of day. */
  hoursOrClock: meaning({
    takes: { a: "number" },
    gives: "node",
    build({ a }, context, at) {
      const [, hours, minutes] = /^([01]\d|2[0-3])([0-5][05])$/.exec(String(a)) ?? [];
      if (!hours) return undefined;
      const readings = [
        { label: message("as-time-of-day"), input: context.respelt(at, `${hours}:${minutes}`) },
        { label: message("as-count-of-hours"), input: context.respelt(at, `${a} h`) },
      ];
      return ask(message("which-meaning", { text: context.textOf(at) }), readings, at);
    },
  }),
  howManyNeeded: wholeCount("ceil"),
  howManyWhole: wholeCount("floor"),
  askedTime: asked("Time"),
  askedLength: asked("Length"),
  howOftenItFits: formula(Level.question, "a / b"),
  howMany: howMany(Level.question),
  unitsIn: howMany(Level.sign),
  isPrime: formula(Level.question, "is_prime(n)"),
  isEven: formula(Level.question, "mod(n, 2) == 0"),
  isOdd: formula(Level.question, "mod(n, 2) == 1"),
  isDivisible: formula(Level.question, "mod(a, b) == 0"),
  isGreater: formula(Level.question, "a > b"),
  isLess: formula(Level.question, "a < b"),
};
