import { refuse } from "../../errors.js";
import { chain, Level, type Node, numberIn, type Operator, quantityNode } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { single, soleUnit } from "../../units/algebra.js";
import { samePowers } from "../../units/powers.js";
import { isOwnName } from "../names.js";
import { everydayProduct, everydaySum } from "../operations.js";
import { isPercentage } from "../percent.js";
import type { Meaning, Phrase } from "../phrase.js";
import type { Reader } from "../reader.js";
import { negated } from "../terms.js";
import { isAmountAhead } from "./ahead.js";
import { meaning } from "./meaning.js";

const joinedBy =
  (operator: Operator): Meaning =>
  (hole, reader) =>
    operator === "+" || operator === "-"
      ? everydaySum(reader, hole("a"), operator, hole("b"))
      : operator === "*"
        ? everydayProduct(hole("a"), hole("b"))
        : chain(hole("a"), operator, hole("b"));

/** `x` multiplies unless it is a name; before a number it multiplies even then. */
function isTimesSign(reader: Reader): boolean {
  if (isAmountAhead(reader, 1)) return true;
  const next = reader.peek(1);
  return !isOwnName(reader) && !!next && (next.type !== "symbol" || next.text === "-") && !reader.atOperator(1);
}

/** `8 % 3` is a remainder; `8% 3`, `8 % of 3` and `15% tip` have a percentage. */
function isRemainderSign(reader: Reader): boolean {
  const next = reader.peek(1);
  if (!next || (reader.tight() && next.spaced) || reader.peek(-1)?.lower === "what") return false;
  return next.type === "number" || next.text === "(" || reader.lookingAt(1, () => isOwnName(reader));
}

const AND = [
  { label: "plus", logical: false },
  { label: "both", logical: true },
];

/** `and` adds, unless only joining two conditions fits. */
function isLogicalAnd(reader: Reader): boolean {
  return reader.choose("and", reader.peek() ?? reader.around, AND).logical;
}

/** `2/3 of 90` and `3 of $5` multiply, but `18 of 24` is a share. */
const partOf: Meaning = (hole, reader, at) => {
  const [part, whole] = [numberIn(hole("a")), numberIn(hole("b"))];
  if (!part || !whole || !N.isInteger(part) || N.compare(part, whole) > 0) return chain(hole("a"), "*", hole("b"));
  reader.guess(
    `Read “${reader.textOf(at)}” as a share.`,
    "a product",
    { start: hole("a").end, end: hole("b").start },
    " × ",
  );
  return chain(hole("a"), "/", hole("b"));
};

const SIDES = [
  { label: "sides", shares: true },
  { label: "a count", shares: false },
];

/** In `12 by 14 feet` both sides are in feet. `12 x 14 ft` may be that, or twelve lengths. */
function sides(sharesUnit: boolean): Meaning {
  return (hole, reader) => {
    const [first, second] = [hole("a"), hole("b")];
    const unit = second.kind === "quantity" && second.amount ? soleUnit(second.units) : undefined;
    const factors =
      first.kind === "chain" && first.level === Level.product
        ? [first.first, ...first.links.map((link) => link.operand)]
        : [first];
    const areNumbers =
      factors.every((factor) => numberIn(factor)) &&
      (first.kind !== "chain" || first.links.every((link) => link.operator === "*"));
    if (!unit || !areNumbers || !samePowers(unit.dimension, [["Length", 1]])) return everydayProduct(first, second);
    const isLikely = sharesUnit || factors.length > 1;
    const shares = reader.choose("sides", first, isLikely ? SIDES : [...SIDES].reverse()).shares;
    if (shares) {
      const lengths: Node[] = factors.map((factor) => quantityNode(factor, single(unit), factor));
      if (!sharesUnit) reader.note("info", `Took every side to be in ${unit.namePlural}.`);
      return [...lengths, second].reduce((product, side) => chain(product, "*", side));
    }
    const spelling = factors.map((factor) => `${reader.textOf(factor)} ${unit.symbol}`).join(" x ");
    reader.guess(
      `Only the last number is in ${unit.namePlural}.`,
      factors.length > 1 ? "a volume" : "an area",
      first,
      spelling,
    );
    return chain(first, "*", second);
  };
}

const sumOfRun: Meaning = (hole, reader, at) => {
  const isWhole = (end: N.Num | undefined): boolean => end !== undefined && N.isInteger(end);
  if (!isWhole(numberIn(hole("a"))) || !isWhole(numberIn(hole("b"))))
    refuse("runtime", "A sum from one number to another needs whole numbers at both ends.", at);
  return meaning("(a + b) * (abs(b - a) + 1) / 2", ["a", "b"])(hole, reader, at);
};

export const ARITHMETIC: readonly Phrase[] = [
  { says: ["{a} plus|add|with {b}", "{a} added to {b}"], level: Level.sum, means: joinedBy("+") },
  { says: "{a} and {b}", level: Level.sum, when: (reader) => !isLogicalAnd(reader), means: joinedBy("+") },
  { says: "{a} and {b}", level: Level.and, when: isLogicalAnd, means: joinedBy("&&") },
  { says: "{a} or {b}", level: Level.or, means: joinedBy("||") },
  { says: "not {a:sum}", level: Level.not, means: "!a" },
  { says: ["{a} equals {b}", "{a} is? equal to {b}"], level: Level.comparison, means: joinedBy("==") },
  { says: "{a} is greater|bigger|larger|more|longer|heavier than {b}", level: Level.comparison, means: joinedBy(">") },
  { says: "{a} is less|smaller|shorter|lighter than {b}", level: Level.comparison, means: joinedBy("<") },
  { says: "{b} more|greater|higher|larger than {a}", level: Level.sum, means: joinedBy("+") },
  {
    says: ["{b} less|fewer|lower|smaller than {a}", "{b} subtracted from {a}"],
    level: Level.sum,
    means: joinedBy("-"),
  },
  {
    says: ["add {b} to {a}", "increase|raise|grow {a} by {b}", "{a} increased|raised|up by {b}"],
    level: Level.sum,
    means: joinedBy("+"),
  },
  {
    says: "sum of|from the? whole? numbers|integers? from? {a:number} to|through {b:number}",
    level: Level.sum,
    means: sumOfRun,
    note: "Counted in steps of one, with both ends.",
  },
  { says: "add up? {xs:list}", level: Level.sum, means: "sum(xs)" },
  {
    says: [
      "subtract|take|deduct|remove {b} from|off {a}",
      "decrease|reduce|lower|cut|discount {a} by {b}",
      "{a} decreased|reduced|lowered|discounted|down by {b}",
    ],
    level: Level.sum,
    means: joinedBy("-"),
  },
  { says: "difference between|of {a} and {b}", level: Level.shift, means: "abs(a - b)" },
  { says: "multiply {a} by|and|with {b}", level: Level.product, means: joinedBy("*") },
  { says: ["divide {a} by {b}", "ratio of {a} to {b}", "{a} : {b}"], level: Level.product, means: joinedBy("/") },
  {
    says: ["remainder of|when {a} is? divided by {b}", "remainder of {a} / {b}"],
    level: Level.product,
    means: "mod(a, b)",
  },
  { says: "negative|minus {a:term}", level: Level.sign, means: (hole, _, at) => negated(hole("a"), at) },
  { says: ["twice {a:term}", "{a} doubled"], level: Level.product, means: "2 * a" },
  { says: ["thrice {a:term}", "{a} tripled"], level: Level.product, means: "3 * a" },
  { says: ["halve {a:term}", "{a} halved", "{a} in half"], level: Level.product, means: "a / 2" },
  { says: "third of {a:term}", level: Level.product, means: "a / 3" },
  { says: "reciprocal|inverse of {a:term}", level: Level.sign, means: "1 / a" },
  { says: ["{a} minus|subtract|less|without {b}", "{a} take away {b}"], level: Level.sum, means: joinedBy("-") },
  {
    says: [
      "{a} times as much|many|big|large|long|far|fast as {b}",
      "{a} times more|bigger|larger|greater than {b}",
      "{a} times|mul {b}",
      "{a} multiplied|multiply by {b}",
    ],
    level: Level.product,
    means: joinedBy("*"),
  },
  { says: "{a} x {b}", level: Level.product, when: isTimesSign, means: sides(false) },
  { says: "{a} by {b}", level: Level.product, means: sides(true) },
  { says: "| {a} |", level: Level.sign, means: "abs(a)" },
  {
    says: ["{a} divided|divide by {b}", "{a} over|div {b}", "{a} out of {b}"],
    level: Level.product,
    means: joinedBy("/"),
  },
  { says: "{a} per {b}", level: Level.per, means: joinedBy("/"), when: () => true, strict: true },
  { says: "{a} mod|modulo {b}", level: Level.product, means: "mod(a, b)" },
  {
    says: "{a} % {b}",
    level: Level.product,
    when: isRemainderSign,
    means: (hole, reader, at) => reader.call("mod", [hole("a"), hole("b")], at),
  },
  // A percentage binds to what it is of, so `100 / 10% of 50` divides by 5; `1/2 of 50` still halves.
  {
    says: "{a} of {b:term}",
    level: Level.per,
    means: (hole) => (isPercentage(hole("a")) ? chain(hole("a"), "*", hole("b")) : undefined),
  },
  { says: "{a} of {b}", level: Level.product, means: partOf },

  { says: "{a} squared", level: Level.sign, means: "a^2" },
  { says: "{a} cubed", level: Level.sign, means: "a^3" },
  {
    says: ["{a} raised? to the power of? {b:term}", "{a} raised to {b:term}", "{a} pow {b:term}"],
    level: Level.sign,
    means: "a^b",
  },
  { says: "{a} to the minus|negative|- {b:number} th|st|nd|rd? power?", level: Level.sign, means: "a^(-b)" },
  { says: ["{a} to the {b:number} th|st|nd|rd? power?", "{a} to the {b:number}"], level: Level.sign, means: "a^b" },
  { says: "square of {a:term}", level: Level.sign, means: "a^2" },
  { says: "cube of {a:term}", level: Level.sign, means: "a^3" },
  { says: "{n} th|st|nd|rd root of? {a:term}", level: Level.sign, means: "a^(1 / n)" },
  ...["fourth", "fifth", "sixth"].map((word, index) => ({
    says: `${word} root of? {a:term}`,
    level: Level.sign,
    means: `a^(1 / ${index + 4})`,
  })),
  { says: "root of? {a:term}", level: Level.sign, when: (reader) => reader.word(1) !== "(", means: "sqrt(a)" },
  { says: "{a} factorial", level: Level.sign, means: "a!" },
  { says: "absolute value? of {a:term}", level: Level.sign, means: "abs(a)" },
  { says: "natural log|logarithm of? {a:term}", level: Level.sign, means: "ln(a)" },
  { says: "logarithm of {a:term}", level: Level.sign, means: "log10(a)" },
  {
    says: ["log|logarithm base {b:number} of {a:term}", "log|logarithm of? {a:term} to? base {b:number}"],
    level: Level.sign,
    means: "log(a, b)",
  },
  { says: "square root of? {a:term}", level: Level.sign, means: "sqrt(a)" },
  { says: "cube|cubic root of? {a:term}", level: Level.sign, means: "cbrt(a)" },
];
