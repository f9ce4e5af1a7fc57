import type { Span, Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { Quantity, Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { signatureText } from "../types/describe.js";
import { momentAsIso, momentText } from "./moment.js";
import { type Look, type Shown, showQuantity } from "./quantity.js";
import { escaped, joinSpans, plain, span, textOfSpans } from "./spans.js";
import { unitSymbols } from "./units.js";

/** An answer shows this many items of a longer list, and says how many there are. */
const MOST_ITEMS_SHOWN = 1000;
const STEPS_PER_NUMBER = 12;

export const separatorOf = (look: Look): Span => plain(look.marks.decimal === "," ? "; " : ", ");

function enclosed(open: string, parts: readonly Shown[], close: string, separator: Span): Shown {
  const spans = joinSpans(
    parts.map((part) => part.spans),
    separator,
  );
  return { spans: [plain(open), ...spans, plain(close)], rounded: parts.some((part) => part.rounded) };
}

/** Inside a list or struct, strings are quoted and digits are not grouped, so that it can be typed back in. */
export function showValue(value: Value, look: Look, budget: Budget, nested = false, mostItems = Infinity): Shown {
  budget.spend(STEPS_PER_NUMBER + (value.kind === "quantity" ? 12 * N.cost(value.amount) : 0));
  return value.kind === "quantity" ? showQuantity(value, look) : showOther(value, look, budget, nested, mostItems);
}

function showOther(
  value: Exclude<Value, Quantity>,
  look: Look,
  budget: Budget,
  nested: boolean,
  mostItems: number,
): Shown {
  const only = (one: Span): Shown => ({ spans: [one], rounded: false });
  const inner = (part: Value): Shown => showValue(part, { ...look, grouping: false }, budget, true, mostItems);
  switch (value.kind) {
    case "boolean":
      return only(span("keyword", String(value.truth)));
    case "string":
      budget.spend(value.text.length / 4);
      return only(span("string", nested ? `"${escaped(value.text)}"` : value.text));
    case "moment":
      return only(span("number", momentText(value, look)));
    case "list": {
      const more = value.items.length > mostItems ? [only(span("comment", `… ${value.items.length} in all`))] : [];
      return enclosed("[", [...value.items.slice(0, mostItems).map(inner), ...more], "]", separatorOf(look));
    }
    case "struct": {
      const fields = [...value.fields].map(([name, field]): Shown => {
        const { spans, rounded } = inner(field);
        return { spans: [span("variable", name), plain(": "), ...spans], rounded };
      });
      return enclosed(`${value.name} { `, fields, " }", plain(", "));
    }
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

/** The parts of an answer that come from its value. */
export function present(value: Value, look: Look, budget: Budget): Presented {
  const shown = showValue(value, look, budget, false, MOST_ITEMS_SHOWN);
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
