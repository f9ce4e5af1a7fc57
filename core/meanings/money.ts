// Loans, interest and shares.

import { message, type Position, refuse } from "../errors.js";
import { Level, type Node, numberNode, quantityNode } from "../model/tree.js";
import { writtenUnits } from "../types/written-units.js";
import { single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import type { PhraseContext } from "./context.js";
import { formula, type Meaning, type Meanings, meaning, noted, type PlaceOf, ranked } from "./meaning.js";
import { isPercentage, percentUnits } from "./percent.js";

/** The principal, the yearly rate and the term. `shortPeriod` says that the rate was given for less than a year. */
const TERMS = { p: "node", r: "node", t: "node", shortPeriod: "present?" } as const;

interface Terms {
  readonly p: Node;
  readonly r: Node;
  readonly t: Node;
  readonly shortPeriod: true | undefined;
}

/** A formula over the terms, and how many times a year `n` is. */
type Plan = readonly [source: string, timesAYear: number];

const TIMES_A_YEAR = new Map(Object.entries({ day: 365, week: 52, fortnight: 26, month: 12, quarter: 4, year: 1 }));

/** A bare number of years: `over 30 at 6%`. */
const asTerm = (term: Node): Node =>
  term.kind === "literal" ? quantityNode(term, single(unitById("year") as Unit), term) : term;

/** Takes back a label inside the phrase that has a meaning after all: the `weekly` of `for 30 years weekly`. */
function claimed(context: PhraseContext, at: Position, list: string): number | string | undefined {
  for (const label of context.labels()) {
    const value = label.start >= at.start ? context.lookUp(list, context.textOf(label)) : undefined;
    if (value === undefined) continue;
    context.claim(label);
    return value;
  }
  return undefined;
}

function worked([source, times]: Plan, terms: Terms, context: PhraseContext, at: Position, placeOf: PlaceOf): Node {
  const { p, r, t } = terms;
  if (terms.shortPeriod) refuse("type", message("rate-must-be-yearly"), placeOf("shortPeriod"));
  if (t.kind === "literal") {
    const inMonths = message("spell-months", { count: context.textOf(t) });
    context.guess(message("term-in-years"), message("term-in-months"), t, inMonths);
  }
  return context.expand(source, { p, r, t: asTerm(t), n: numberNode(times, at) }, at);
}

function powerOfTime(context: PhraseContext, node: Node): number | undefined {
  const type = context.typeOf(node);
  return type?.kind === "dimension" ? type.powers.find(([name]) => name === "Time")?.[1] : undefined;
}

function growthPlan(
  context: PhraseContext,
  at: Position,
  simple: true | undefined,
  compounded: number | undefined,
): Plan {
  if (claimed(context, at, "simpleInterest") || simple) return ["p * (1 + r * t / year)", 1];
  const times = compounded || Number(claimed(context, at, "compounding") ?? 0);
  if (times === Number.POSITIVE_INFINITY) return ["p * exp(r * t / year)", 1];
  if (!times) context.note("info", message("compounded-yearly"));
  return ["future_value(p, r, t, n)", times || 1];
}

/** A regular amount is a series of deposits, each at the end of its period, compounded at that period. */
function deposits(
  holes: Terms & { compounded?: number | undefined; simple?: true | undefined },
  isInterestAlone: boolean,
  context: PhraseContext,
  at: Position,
): Node {
  const { p, r, t } = holes;
  const period = writtenUnits(p).find(({ unit, power }) => power === -1 && unit.dimension[0]?.[0] === "Time")?.unit;
  const times = TIMES_A_YEAR.get(period?.id ?? "");
  const isUsual = !holes.simple && !holes.shortPeriod && (!holes.compounded || holes.compounded === times);
  if (!period || !times || !isUsual) refuse("type", message("deposits-not-worked"), at);
  context.note("info", message("regular-deposits", { period: period.name }));
  const nodes = { p, r, t: asTerm(t), n: numberNode(times, at), u: quantityNode(undefined, single(period), at) };
  const total = "p * u * ((1 + r / n)^(n * t / year) - 1) / (r / n)";
  return context.expand(isInterestAlone ? `${total} - p * u * n * t / year` : total, nodes, at);
}

/** What the principal grows to, followed by `rest`. */
function growth(rest: string): Meaning {
  return meaning({
    level: Level.conversion,
    rank: "preferred",
    takes: { ...TERMS, simple: "present?", compounded: "number?", often: "number?" },
    gives: "node",
    build(holes, context, at, placeOf) {
      const isUnitAlone = holes.t.kind === "quantity" && !holes.t.amount;
      if (isUnitAlone || powerOfTime(context, asTerm(holes.t)) !== 1) return undefined;
      const isRegular = powerOfTime(context, holes.p) === -1 && !context.scope.style.released;
      if (isRegular) return deposits(holes, rest !== "", context, at);
      const payments = rest === "" ? (holes.often ?? claimed(context, at, "paymentsHowOften")) : undefined;
      if (payments) return worked(["loan_payment(p, r, t, n)", Number(payments)], holes, context, at, placeOf);
      const [source, times] = growthPlan(context, at, holes.simple, holes.compounded);
      return worked([source + rest, times], holes, context, at, placeOf);
    },
  });
}

const ALL_PAYMENTS = "loan_payment(p, r, t, n) * (t / month)";
const ALL_INTEREST: Plan = [`${ALL_PAYMENTS} - p`, 12];

/** A function that was saved as typed keeps its value: it took the "yearly" of "at 4% yearly" for the payments too. */
function timesInReleased(context: PhraseContext, at: Position): number | string | undefined {
  const words = context.scope.style.released ? context.textOf(at).split(/\s+/) : [];
  return words.map((word) => context.lookUp("timesAYear", word)).find(Boolean);
}

function paymentPlan(context: PhraseContext, at: Position, often: number | undefined): Plan {
  if (claimed(context, at, "totalInterest")) return ALL_INTEREST;
  const labelled = claimed(context, at, "paidHowOften");
  const times = often ?? labelled ?? timesInReleased(context, at);
  if (!times) context.note("info", message("monthly-payment"));
  return [claimed(context, at, "interestOnly") ? "p * r / n" : "loan_payment(p, r, t, n)", Number(times ?? 12)];
}

function loan(planFor: (context: PhraseContext, at: Position, often: number | undefined) => Plan): Meaning {
  return meaning({
    level: Level.conversion,
    rank: "preferred",
    takes: { ...TERMS, often: "number?" },
    gives: "node",
    build: (holes, context, at, placeOf) => worked(planFor(context, at, holes.often), holes, context, at, placeOf),
  });
}

/** Compound change, by the year unless a period is said. */
function eachPeriod(sign: "+" | "-"): Meaning {
  return meaning({
    level: Level.conversion,
    takes: { p: "node", r: "node", t: "node", period: "text?" },
    gives: "node",
    build({ p, r, t, period }, context, at) {
      if (powerOfTime(context, t) !== 1) return undefined;
      return context.expand(`p * (1 ${sign} r)^(t / ${period ?? "year"})`, { p, r, t }, at);
    },
  });
}

export const MONEY: Meanings = {
  amountInUnits: meaning({
    takes: { a: "node", units: "node" },
    gives: "node",
    build: ({ a, units }) => (units.kind === "quantity" ? quantityNode(a, units.units, units) : undefined),
  }),
  /** The catalogue's name of a unit of time. */
  period: meaning({ takes: { period: "text" }, gives: "text", build: ({ period }) => period }),
  grownEachPeriod: eachPeriod("+"),
  shrunkEachPeriod: eachPeriod("-"),
  yearlyGrowth: formula(Level.conversion, "(b / a)^(year / t) - 1 -> %"),
  yearlyRate: meaning({
    takes: { a: "node", sign: "present?" },
    gives: "node",
    build({ a, sign }, _, _at, placeOf) {
      const rate = sign ? quantityNode(a, percentUnits(), placeOf("sign")) : a;
      return isPercentage(rate) ? rate : undefined;
    },
  }),
  loanPayment: loan(paymentPlan),
  loanInterest: loan(() => ALL_INTEREST),
  loanTotal: loan(() => [ALL_PAYMENTS, 12]),
  simpleInterest: loan(() => ["p * r * (t / year)", 1]),
  interestEarned: noted("interest-alone", growth(" - p")),
  futureValue: growth(""),
  split: ranked("preferred", formula(Level.conversion, "a / n")),
};
