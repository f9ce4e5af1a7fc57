import { message } from "../errors.js";
import type { Span, Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import { type Quantity, quantity, type Value } from "../model/value.js";
import { wordOf } from "../model/wording.js";
import * as N from "../numbers/index.js";
import { signatureText } from "../types/describe.js";
import { momentAsIso, momentText } from "./moment.js";
import { type Look, type Shown, showQuantity } from "./quantity.js";
import { escaped, joinSpans, plain, span, textOfSpans } from "./spans.js";
import { unitSymbols } from "./units.js";

/** An answer shows this many items of a longer list, and says how many there are. */
const MOST_ITEMS_SHOWN = 1000;
const STEPS_PER_NUMBER = 12;
/** An item also takes a separator and spans, which outweigh a short number. */
const ROOM_PER_ITEM = 10;

/** How much more of a value's lists and structs is shown. */
interface Room {
  characters: number;
  readonly items: number;
}

export const separatorOf = (look: Look): Span => plain(look.marks.decimal === "," ? "; " : ", ");

function enclosed(open: string, parts: readonly Shown[], close: string, separator: Span): Shown {
  const spans = joinSpans(
    parts.map((part) => part.spans),
    separator,
  );
  return { spans: [plain(open), ...spans, plain(close)], rounded: parts.some((part) => part.rounded) };
}

/** For each number that a quantity is shown as. */
function showingCost({ amount, display }: Quantity): number {
  const own = STEPS_PER_NUMBER * (1 + N.cost(amount));
  if (display?.kind === "also") return display.others.reduce((sum, other) => sum + showingCost(other), own);
  if (display?.kind === "multiple") return own + showingCost(quantity(display.size));
  return display?.kind === "mixed" ? own * display.units.length : own;
}

/**
 * Inside a list or struct, strings are quoted and digits are not grouped, so that it can be typed back in. Without
 * `room`, all of it is shown.
 */
export function showValue(value: Value, look: Look, budget: Budget, nested = false, room?: Room): Shown {
  budget.spend(value.kind === "quantity" ? showingCost(value) : STEPS_PER_NUMBER);
  if (value.kind === "list" || value.kind === "struct") return showParts(value, look, budget, room);
  const shown = value.kind === "quantity" ? showQuantity(value, look) : showOther(value, look, nested);
  let length = 0;
  for (const { text } of shown.spans) length += text.length;
  budget.spend(length / 4);
  if (room) room.characters -= length;
  return shown;
}

const only = (one: Span): Shown => ({ spans: [one], rounded: false });

function showParts(value: Value & { kind: "list" | "struct" }, look: Look, budget: Budget, room?: Room): Shown {
  const ungrouped = { ...look, grouping: false };
  const inner = (part: Value): Shown => showValue(part, ungrouped, budget, true, room);
  const whileRoomLasts = <Part>(parts: readonly Part[], show: (part: Part) => Shown): Shown[] => {
    const shown: Shown[] = [];
    for (const part of parts) {
      if (room && (room.characters <= 0 || shown.length === room.items))
        return [
          ...shown,
          only(span("comment", wordOf(message("items-in-all", { count: parts.length }), look.language))),
        ];
      if (room) room.characters -= ROOM_PER_ITEM;
      shown.push(show(part));
    }
    return shown;
  };
  if (value.kind === "list") return enclosed("[", whileRoomLasts(value.items, inner), "]", separatorOf(look));
  const fields = whileRoomLasts([...value.fields], ([name, field]) => {
    const { spans, rounded } = inner(field);
    if (room) room.characters -= value.name.length + name.length;
    return { spans: [span("variable", name), plain(": "), ...spans], rounded };
  });
  return enclosed(`${value.name} { `, fields, " }", plain(", "));
}

function showOther(
  value: Exclude<Value, { kind: "quantity" | "list" | "struct" }>,
  look: Look,
  nested: boolean,
): Shown {
  switch (value.kind) {
    case "boolean":
      return only(span("keyword", String(value.truth)));
    case "string":
      return only(span("string", nested ? `"${escaped(value.text)}"` : value.text));
    case "moment":
      return only(span("number", momentText(value, look)));
    case "function": {
      const { name, scheme, parameterNames } = value.callable;
      const rest = value.bound.length > 0 ? "(…)" : signatureText(scheme, parameterNames);
      return { spans: [span("function", name), span("type", rest)], rounded: false };
    }
    case "plot":
      return only(span("type", "Plot"));
    case "nothing":
      return { spans: [], rounded: false };
  }
}

export type Presented = Pick<Success, "text" | "spans" | "value" | "unit" | "valueType" | "plot" | "chart">;

/** The parts of an answer that come from its value. Lists and structs are cut short past about so many characters. */
export function present(value: Value, look: Look, budget: Budget, characters = budget.limits.items): Presented {
  const shown = showValue(value, look, budget, false, { characters, items: MOST_ITEMS_SHOWN });
  const spans = shown.rounded ? [span("operator", "≈ "), ...shown.spans] : shown.spans;
  const text = textOfSpans(spans);
  switch (value.kind) {
    case "quantity": {
      const number = N.toFullText(value.amount);
      if (value.units.length === 0) return { text, spans, value: number, valueType: "number" };
      return {
        text,
        spans,
        value: number,
        unit: unitSymbols(value.units, number !== "1", look.dialect),
        valueType: "number",
      };
    }
    case "moment":
      return { text, spans, value: momentAsIso(value), valueType: "moment" };
    case "boolean":
    case "string":
      return { text, spans, value: text, valueType: value.kind };
    default:
      return { text, spans };
  }
}
