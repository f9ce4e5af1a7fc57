import { ask, message, Refusal, resultOrRefusal } from "../errors.js";
import type { Node } from "../model/tree.js";
import { samePowers } from "../units/powers.js";
import { respelt } from "./choices.js";
import type { Reader } from "./reader.js";

function isOfOneKind(reader: Reader, one: Node, other: Node): boolean {
  const [first, second] = [reader.typeOf(one), reader.typeOf(other)];
  if (first?.kind !== "dimension" || second?.kind !== "dimension") return false;
  return first.powers.length > 0 && samePowers(first.powers, second.powers);
}

/**
 * Passes over one amount in brackets that only comments on what stands before it: `$300 (3 nights)`, `5 kg (11 lb)`,
 * `forty-five (45)`. In `2 (3)` and `9.8 m/s² (2 s)` it is a factor.
 */
export function skipBracketedAmount(reader: Reader, before: Node): boolean {
  const group = reader.peek();
  if (reader.strict || reader.inFunction || group?.type !== "group" || group.text !== "(" || !group.spaced)
    return false;
  if (
    reader.scope.style.released ||
    before.kind === "name" ||
    before.kind === "local" ||
    reader.peek(-1)?.type === "group"
  )
    return false;
  const mark = reader.mark();
  const inner = resultOrRefusal(() => reader.onceInside(group, () => reader.inside(group.items, group)));
  if (inner instanceof Refusal && inner.kind === "limit") throw inner;
  const isLabelled = reader.labels().some(({ start }) => start > group.start);
  reader.rewind(mark);
  if (inner instanceof Refusal || (inner.kind !== "quantity" && inner.kind !== "literal")) return false;
  const isAlike = isOfOneKind(reader, before, inner);
  const isSpeltOut = before.kind === "literal" && reader.peek(-1)?.type === "word";
  const isCount = inner.kind === "quantity" && inner.units[0]?.unit.id === "person";
  if (!isLabelled && !isAlike && !isSpeltOut && !isCount) return false;

  const text = reader.textOf(group);
  const instead = (words: string): string => respelt(reader.state.source, [{ ...group, text: words }]);
  if (isAlike && isLabelled) {
    const readings = [
      { label: message("taken-off"), input: instead(`- ${text}`) },
      { label: message("added-on"), input: instead(`+ ${text}`) },
      { label: message("left-out"), input: instead("").trimEnd() },
    ];
    ask(message("what-of-brackets", { text }), readings, group);
  }
  reader.guess(message("brackets-as-remark", { text }), message("a-product"), group, `× ${text}`);
  reader.passOver(reader.take(), "none");
  return true;
}
