import type { Node } from "../../model/tree.js";
import type { Item } from "../../syntax/tree.js";
import { isOwnName, unitMeaningsAhead } from "../names.js";
import type { Reader } from "../reader.js";
import { durationNode, isDuration, readMeasuredClock, readPaidDays, unitOfClock } from "./durations.js";
import { mayLeadIn, readZoneFirst, saidNode } from "./lead-ins.js";
import { skipOccasion } from "./occasions.js";
import { inZones, nowNode } from "./operands.js";
import { readRange } from "./ranges.js";
import { readSaid, type Said } from "./said.js";
import { isHalf, mayBeDate, opensRange } from "./signs.js";
import { attempt, RANGE_WORDS, TARGET_WORDS } from "./words.js";
import { isQuotient } from "./written.js";
import { readZone } from "./zones.js";

function readNow(reader: Reader): Node | undefined {
  if (isOwnName(reader) || (reader.word(1) === "(" && reader.tight(1))) return undefined;
  const at = reader.take();
  const zone = attempt(reader, () => readZone(reader));
  if (zone) return inZones(reader, nowNode(reader, at), [zone], reader.since(at));
  return nowNode(reader, at, !TARGET_WORDS.has(reader.word()));
}

/** Whether a place or a second time follows, which makes a clock token a time of day. */
function isPlaced(reader: Reader): boolean {
  const mark = reader.mark();
  const joined = (TARGET_WORDS.has(reader.word()) || RANGE_WORDS.has(reader.word())) && reader.take();
  const isUnit = unitMeaningsAhead(reader).meanings[0]?.exact;
  const placed = joined && (reader.peek()?.type === "clock" || (!isUnit && readZone(reader)));
  reader.rewind(mark);
  return Boolean(placed);
}

function readClock(reader: Reader, item: Item): Node {
  // Its meaning depends on the whole statement.
  reader.state.budget.spend(reader.state.tokens.length);
  const mark = reader.mark();
  const said = readSaid(reader, { converts: true });
  if (said && (reader.index > mark.index + 1 || isPlaced(reader))) return saidNode(reader, said);
  reader.rewind(mark);
  const measured = readMeasuredClock(reader, item);
  if (measured) return measured;
  const isTimeOfDay = said && !isDuration(reader, item);
  reader.index++;
  return isTimeOfDay ? saidNode(reader, said) : durationNode(item, unitOfClock(reader, item));
}

/** `5 pm` is a time of day, unless only picometers fit. */
function isLength(reader: Reader, item: Item, { day, zone }: Said): boolean {
  if (day || zone || item.type !== "number" || reader.peek(-2) !== item || !isHalf(reader.peek(-1)?.text ?? ""))
    return false;
  const isMeasuring = reader.peek(-1)?.spaced || reader.state.tokens.some(({ text }) => /^([nµfmck]?m|Å)$/.test(text));
  const length = { label: "a length" };
  return isMeasuring && reader.choose("half", item, [{ label: "a time of day" }, length]) === length;
}

function readMomentOrRange(reader: Reader, item: Item): Node | undefined {
  if (item.type === "clock") return readClock(reader, item);
  if (item.lower === "now") return readNow(reader);
  if (item.type === "number" && isQuotient(reader)) return undefined;
  const paidDays = attempt(reader, () => readPaidDays(reader));
  return (
    paidDays ??
    attempt(reader, () => {
      const hour = item.type === "number" && opensRange(reader);
      const said = readSaid(reader, { hour, converts: !hour });
      if (!said || isLength(reader, item, said)) return undefined;
      return hour ? readRange(reader, said) : saidNode(reader, said);
    })
  );
}

/** A date, a time, a range of them, or a duration written as on a clock. */
export function readDateTerm(reader: Reader): Node | undefined {
  const item = reader.peek();
  if (!item || reader.strict) return undefined;
  const node = mayBeDate(reader, item) ? readMomentOrRange(reader, item) : undefined;
  if (node || item.type !== "word" || !mayLeadIn(reader)) return node;
  return (
    attempt(reader, () => readZoneFirst(reader, item)) ??
    attempt(reader, () => skipOccasion(reader) && readMomentOrRange(reader, reader.peek() as Item))
  );
}
