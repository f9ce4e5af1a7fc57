import { type Message, message, type Remark, refuse } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { isPercentUnit } from "../meanings/percent.js";
import type { Quantity } from "../model/value.js";
import { shortened } from "../present/spans.js";
import { dimensionOf } from "../units/algebra.js";
import { samePowers } from "../units/powers.js";
import type { Item } from "./above.js";
import { notesOfTables } from "./table/source.js";

type Amount = Item & { kind: "amount" };

export interface Coverage {
  /** Top first. */
  readonly values: readonly Quantity[];
  readonly notes: Remark[];
}

const MOST_NAMED = 3;
const LONGEST_QUOTE = 40;

const quoted = (text: string): Message => message("quoted", { text: shortened(text, LONGEST_QUOTE) });

export const listed = (texts: readonly string[]): Message =>
  message("sheet-first-few", {
    first: texts.slice(0, MOST_NAMED).map(quoted),
    more: Math.max(0, texts.length - MOST_NAMED),
  });

/** A variable counts once, at its latest value, and a line that carries on stands for the one before it. */
function distinctAmounts(items: readonly Item[]): Amount[] {
  const amounts = new Map<number | string, Amount>();
  let latest: number | string | undefined;
  // By place and not by identity: two equal lines may share one result.
  for (const [place, item] of items.entries()) {
    if (item.kind !== "amount") continue;
    if (item.carriesOn && latest !== undefined) amounts.delete(latest);
    latest = item.name ?? place;
    amounts.delete(latest);
    amounts.set(latest, item);
  }
  return [...amounts.values()];
}

const hasDimension = ({ value }: Amount): boolean => dimensionOf(value.units).length > 0;
const isPercent = ({ value }: Amount): boolean => isPercentUnit(value.units);

/**
 * What a total covers among the lines of its block: those of the same kind as the last. Variables count, since a
 * budget is written with them, but one such as `people = 4` or `vat = 20%` does not decide the kind.
 */
export function coverageOf(items: readonly Item[]): Coverage {
  const ofTables = notesOfTables(items);
  const amounts = distinctAmounts(items);
  const model =
    amounts.findLast((one) => hasDimension(one) || !(one.name || isPercent(one))) ??
    amounts.findLast((one) => !isPercent(one)) ??
    amounts.at(-1) ??
    refuse("name", message("sheet-nothing-to-total"));
  const powers = dimensionOf(model.value.units);
  const fits = (one: Amount): boolean =>
    samePowers(powers, dimensionOf(one.value.units)) && isPercent(one) === isPercent(model);
  const [covered, others] = [amounts.filter(fits), amounts.filter((one) => !fits(one))];

  // A forgotten currency sign must not shrink the total.
  const clash = others.find((one) => !one.name && !isPercent(one) && hasDimension(one) !== hasDimension(model));
  if (clash) {
    const [bare, other] = hasDimension(clash) ? [model, clash] : [clash, model];
    refuse("type", message("sheet-unit-missing", { bare: quoted(bare.text), other: quoted(other.text) }));
  }

  const names = covered.flatMap(({ name }) => name ?? []);
  const covers = message("sheet-covers", { count: covered.length, variables: names.length, names: listed(names) });
  const notes: Remark[] = [{ kind: "info", message: covers }, ...ofTables];
  for (const reason of ["amount", "total", "failed", "prose"] as const) {
    const texts = (reason === "amount" ? others : items.filter(({ kind }) => kind === reason)).map(({ text }) => text);
    if (texts.length > 0)
      notes.push({ kind: "warning", message: message("sheet-leaves-out", { lines: listed(texts), reason }) });
  }
  const warnOf = (code: Code, isConcerned: (amount: Amount) => boolean | undefined): void => {
    const texts = covered.filter(isConcerned).map(({ text }) => text);
    if (texts.length > 0) notes.push({ kind: "warning", message: message(code, { lines: listed(texts) }) });
  };
  warnOf("sheet-rests-on", ({ isDoubtful }) => isDoubtful);
  warnOf("sheet-repeats-lines", ({ repeatsLines }) => repeatsLines && covered.length > 1);
  // On a card's statement only the refunds are marked, and there they subtract.
  if (covered.some(({ side }) => !side) && !covered.some(({ side }) => side === "debit"))
    warnOf("sheet-credits-added", ({ side }) => side === "credit");
  const counted = new Set(names);
  const twice = new Set(
    covered.flatMap(({ name, uses = [] }) => uses.filter((used) => used !== name && counted.has(used))),
  );
  if (twice.size > 0) {
    notes.push({
      kind: "warning",
      message: message("sheet-counts-twice", { names: listed([...twice]), count: twice.size }),
    });
  }
  return { values: covered.map(({ value }) => value), notes };
}

/** A blank line may or may not have been meant to end a list, so a total says which way it took one. */
export function notesOnReach(
  { values: [first] }: Coverage,
  joinsLists: boolean,
  outOfReach: Item | undefined,
): Remark[] {
  const notes: Remark[] = joinsLists ? [{ kind: "guess", message: message("sheet-joins-blocks") }] : [];
  if (
    first &&
    outOfReach?.kind === "amount" &&
    samePowers(dimensionOf(first.units), dimensionOf(outOfReach.value.units))
  )
    notes.push({ kind: "warning", message: message("sheet-stops-short", { line: quoted(outOfReach.text) }) });
  return notes;
}
