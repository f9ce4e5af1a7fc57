// A statement with a range of amounts in it is read once for each end.

import { ask, message, type Position, Refusal, resultOrRefusal } from "../errors.js";
import type { HoleValues } from "../meanings/hole-values.js";
import type { Node } from "../model/tree.js";
import type { Run } from "../syntax/tree.js";
import { type ParseState, Reader } from "./reader.js";

type AmountRange = HoleValues["amountRange"];

/** In items. A longer statement is arithmetic. */
const LONGEST_WITH_RANGE = 24;

function rangeIn(reader: Reader): AmountRange | undefined {
  const start = reader.mark();
  for (let index = 0; index < reader.items.length - 2; index++) {
    reader.index = index;
    const range = reader.match<"amountRange">("amountRange");
    reader.rewind(start);
    if (range) return range;
  }
  return undefined;
}

/** Whether the dash was read as a minus, and not as part of a date, a span of hours or a mixed number. */
function subtractsAt(node: Node, dash: Position): boolean {
  if (node.kind === "call") return node.arguments.some((operand) => subtractsAt(operand, dash));
  if (node.kind !== "chain") return false;
  const isAfterDash = (operand: Node): boolean => operand.start === dash.end;
  return (
    subtractsAt(node.first, dash) ||
    node.links.some(({ operator, operand }) => (operator === "-" && isAfterDash(operand)) || subtractsAt(operand, dash))
  );
}

function bothEnds(reader: Reader, { low, high }: AmountRange): Node {
  const { items, state, around } = reader;
  const without = (stretches: readonly Position[]): Node => {
    const rest = items.filter((item) => !stretches.some(({ start, end }) => item.start >= start && item.end <= end));
    return new Reader(rest, state, around).whole();
  };
  return { kind: "list", items: [without(low), without(high)], start: around.start, end: around.end };
}

/** A subtraction is written with spaces, or as the other signs of its statement are. */
function mayBeEither({ items }: Reader, { joiner }: AmountRange): boolean {
  const signs = items.filter(({ text, spaced }, index) => index > 0 && !spaced && (text === "-" || text === "+"));
  return signs.length === 1 && signs[0]?.start === joiner.start;
}

function readWithRange(reader: Reader, range: AmountRange): Node {
  const start = reader.mark();
  const text = reader.textOf(range.at);
  const plain = resultOrRefusal(() => reader.whole());
  if (plain instanceof Refusal && (plain.kind === "limit" || plain.kind === "ambiguous")) throw plain;
  const fits = !(plain instanceof Refusal) && reader.typeOf(plain) !== undefined;
  if (fits && !(mayBeEither(reader, range) && subtractsAt(plain, range.joiner))) return plain;

  const afterPlain = reader.mark();
  reader.rewind(start);
  const ends = resultOrRefusal(() => bothEnds(reader, range));
  if (ends instanceof Refusal && ends.kind === "limit") throw ends;
  if (ends instanceof Refusal || (fits && !reader.typeOf(ends))) {
    reader.rewind(afterPlain);
    if (plain instanceof Refusal) throw plain;
    return plain;
  }
  const isHyphen = reader.textOf(range.joiner) === "-";
  if (fits && isHyphen && range.isWrittenTwice) {
    const options = [
      { label: message("a-range"), input: reader.respelt(range.joiner, message("spell-range")) },
      { label: message("a-subtraction"), input: reader.respelt(range.joiner, " - ") },
    ];
    ask(message("range-or-subtraction", { text }), options, range.at);
  }
  if (fits) reader.guess(message("read-as-range", { text }), message("a-subtraction"), range.joiner, " - ");
  else reader.note("info", message("both-ends", { text }));
  return ends;
}

/** Reads all the items of a statement as one expression. */
export function readStatement(items: Run, state: ParseState, around: Position): Node {
  const reader = Reader.of(items, state, around);
  const isMeasured = ({ type, text }: Run[number]): boolean => type === "word" || text === '"';
  const mayHaveRange = !state.strict && !state.self && items.length <= LONGEST_WITH_RANGE && items.some(isMeasured);
  const range = mayHaveRange ? rangeIn(reader) : undefined;
  return range ? readWithRange(reader, range) : reader.whole();
}
