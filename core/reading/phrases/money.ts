import { type Position, refuse } from "../../errors.js";
import { Level, type Node, numberNode, quantityNode } from "../../model/tree.js";
import { single } from "../../units/algebra.js";
import { unitById } from "../../units/lookup.js";
import type { Unit } from "../../units/unit.js";
import { acceptPhrase } from "../dates/words.js";
import type { Holes, Meaning, Phrase } from "../phrase.js";
import type { Reader } from "../reader.js";
import { expand } from "../template.js";

const TIMES_A_YEAR = new Map(
  Object.entries({
    yearly: 1,
    annually: 1,
    annual: 1,
    semiannually: 2,
    quarterly: 4,
    monthly: 12,
    fortnightly: 26,
    biweekly: 26,
    weekly: 52,
    daily: 365,
  }),
);

/** A bare number of years: `over 30 at 6%`. */
function asTerm(term: Node): Node {
  return term.kind === "literal" ? quantityNode(term, single(unitById("year") as Unit), term) : term;
}

/** Takes back a label inside the phrase that has a meaning after all: the `weekly` of `for 30 years weekly`. */
function claimLabel(reader: Reader, at: Position, pattern: RegExp): string | undefined {
  const { skipped } = reader.sitting;
  const textOf = (label: Position): string => reader.textOf(label).toLowerCase();
  const label = skipped.find((one) => one.start >= at.start && pattern.test(textOf(one)));
  if (label) skipped.splice(skipped.indexOf(label), 1);
  return label && textOf(label);
}

const HOW_OFTEN = [...TIMES_A_YEAR.keys()].join("|");

function filled(reader: Reader, template: string, hole: Holes, timesAYear: number): Node {
  const [at, term] = [reader.since(hole("p")), hole("t")];
  if (
    /^(per|a|\/)$/.test(reader.word()) &&
    /^(day|week|month|quarter)$/.test(reader.word(1)) &&
    at.end === hole("r").end
  )
    refuse("type", "Give the rate of interest for a year, and add “compounded monthly” or the like.", reader.take(2));
  if (term.kind === "literal")
    reader.guess("Took the term to be in years.", "months", term, `${reader.textOf(term)} months`);
  const holes = new Map([
    ["p", hole("p")],
    ["r", hole("r")],
    ["t", asTerm(term)],
    ["n", numberNode(timesAYear, at)],
  ]);
  return expand(reader, template, holes, at);
}

function powerOfTime(reader: Reader, node: Node): number | undefined {
  const type = reader.sitting.typeOf(node);
  return type?.kind === "dimension" ? type.powers.find(([name]) => name === "Time")?.[1] : undefined;
}

/** `outcome` is written in terms of `GROWN`, what the principal grows to. */
function growth(outcome: string): Meaning {
  return (hole, reader, at) => {
    if (powerOfTime(reader, asTerm(hole("t"))) !== 1) return undefined;
    const grown = (formula: string, times = 1): Node => filled(reader, outcome.replace("GROWN", formula), hole, times);
    if (powerOfTime(reader, hole("p")) === -1)
      reader.note("guess", "This is what the regular amount itself grows to, not the total of regular deposits.");
    if (claimLabel(reader, at, /^simple( interest)?$/) || acceptPhrase(reader, "simple interest", "simple"))
      return grown("p * (1 + r * t / year)");
    if (reader.word() === "," && reader.word(1).startsWith("compound")) reader.index++;
    reader.accept("compounded", "compounding", "compound");
    const isSaid = reader.word() === "continuously" || TIMES_A_YEAR.has(reader.word());
    const often = isSaid
      ? reader.take() && reader.word(-1)
      : claimLabel(reader, at, new RegExp(`^(continuously|${HOW_OFTEN})$`));
    if (often === "continuously") return grown("p * exp(r * t / year)");
    if (!often) reader.note("info", "Compounded once a year; add “compounded monthly” or the like for more often.");
    return grown("future_value(p, r, t, n)", TIMES_A_YEAR.get(often ?? ""));
  };
}

const ALL_PAYMENTS = "loan_payment(p, r, t, n) * (t / month)";

const payment: Meaning = (hole, reader, at) => {
  if (claimLabel(reader, at, /^total interest$/)) return filled(reader, `${ALL_PAYMENTS} - p`, hole, 12);
  const words = reader.textOf(at).toLowerCase().split(/\s+/);
  const times = words.map((word) => TIMES_A_YEAR.get(word)).find(Boolean);
  if (times) claimLabel(reader, at, new RegExp(`^(paid )?(${HOW_OFTEN})( payments?)?$`));
  else reader.note("info", "This is the monthly payment.");
  const formula = claimLabel(reader, at, /^interest only$/) ? "p * r / n" : "loan_payment(p, r, t, n)";
  return filled(reader, formula, hole, times ?? 12);
};

const TERMS = ["over|for|after|in {t:sum} at|@|with {r:rate}", "at|@|with {r:rate} over|for|after|in {t:term}"];
const withTerms = (...openings: string[]): string[] =>
  openings.flatMap((opening) => TERMS.map((terms) => `${opening} ${terms}`));
const SHARERS = "ways|people|persons|friends|guests|parts|shares|payments";
const AMONG = "evenly|equally? between|among|amongst|by|into|across|in|over|for?";

export const MONEY: readonly Phrase[] = [
  {
    says: withTerms(
      `${HOW_OFTEN}? loan|mortgage? payment|payments|repayment|repayments|installment|emi on|for|of a? {p} loan|mortgage?`,
      "loan|mortgage|emi of|on|for? {p}",
      "{p} loan|mortgage",
    ),
    level: Level.conversion,
    means: payment,
  },
  {
    says: withTerms("total interest on|for a? {p} loan|mortgage"),
    level: Level.conversion,
    means: (hole, reader) => filled(reader, `${ALL_PAYMENTS} - p`, hole, 12),
  },
  {
    says: withTerms("total payment|payments|repayment|repayments on|for|of a? {p} loan|mortgage?"),
    level: Level.conversion,
    means: (hole, reader) => filled(reader, ALL_PAYMENTS, hole, 12),
  },
  {
    says: withTerms("simple interest on|for|of {p}"),
    level: Level.conversion,
    means: (hole, reader) => filled(reader, "p * r * (t / year)", hole, 1),
  },
  {
    says: [
      ...withTerms("compound? interest on|for|of {p}"),
      "{r:percent} interest on|for|of {p} over|for|after|in {t:term}",
      "interest of {r:percent} on|for {p} over|for|after|in {t:term}",
    ],
    level: Level.conversion,
    means: growth("GROWN - p"),
    note: "This is the interest alone, without the sum it is paid on.",
  },
  {
    says: withTerms("{p} invested?", "invest {p}", "future value of {p}"),
    level: Level.conversion,
    means: growth("GROWN"),
  },
  {
    says: [
      `{a} split|shared ${AMONG} {n:number} ${SHARERS}?`,
      `{a} divided evenly|equally? between|among|amongst|into|across {n:number} ${SHARERS}?`,
      `{a} between|among|amongst {n:number} ${SHARERS}?`,
      `split|share|divide {a:sum} ${AMONG} {n:number} ${SHARERS}?`,
    ],
    level: Level.conversion,
    means: "a / n",
  },
];
