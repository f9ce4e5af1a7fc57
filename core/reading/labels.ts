import { isFunction } from "../meanings/calls.js";
import { isSubstance } from "../meanings/substances.js";
import { closestName } from "../spelling.js";
import { isOwnName, isWord, refuseUnknown, resolve, suggestionFor } from "./names.js";
import type { Reader } from "./reader.js";
import { ANSWER_WORDS } from "./words.js";

/** Whether a word that names nothing may be passed over. A likely slip is refused instead. */
export function isLabel(reader: Reader): boolean {
  const item = reader.peek();
  if (
    !item ||
    !isWord(item) ||
    reader.listed("neverLabel") ||
    reader.listed("answerWord") ||
    ANSWER_WORDS.has(item.lower)
  )
    return false;
  if (isSubstance(item.lower) && reader.peek(-1)?.type !== "number") return true;
  if (reader.listed("numberWord") || /\d/.test(item.text) || (reader.word(1) === "(" && reader.tight(1))) return false;
  const mark = reader.mark();
  const found = resolve(reader, "value");
  reader.rewind(mark);
  if (found?.unit) return !found.exact && item.text.length > 2;
  if (found) {
    // "3 red apples": a built-in struct, such as a color, is never a factor.
    if (found.node.kind === "name" && found.node.bindings[0]?.scheme.type.kind === "struct") return !isOwnName(reader);
    // "$50 total": the name of a function with nothing to apply it to.
    const isIdle = !reader.peek(found.length) || reader.atOperator(found.length) || isWord(reader.peek(found.length));
    const isBuiltin = found.node.kind === "name" && isFunction(found.node.bindings[0]) && !isOwnName(reader);
    return isBuiltin && isIdle && reader.listed("plainFunctionName") !== undefined;
  }
  const isNoun = reader.listed("plainNoun") !== undefined;
  const slip = isNoun
    ? closestName(item.text, reader.scope.ownNames(item.text))
    : suggestionFor(reader, item.text, reader.peek(1)?.type === "number" || item.text.includes("_"));
  return item.text.length < 3 && !isNoun ? false : !slip || refuseUnknown(reader, item);
}

/** Passes over a label after a complete amount. */
export const skipLabel = (reader: Reader): boolean =>
  !reader.inFunction && !reader.stopped && !isOwnName(reader) && reader.match("label") !== undefined;

export function skipLeadingLabel(reader: Reader): void {
  if (!reader.inFunction) reader.match("leadingLabel");
}
