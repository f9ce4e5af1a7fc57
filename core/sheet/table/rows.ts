// What each record of a grid is, as far as its words and its width tell.

import { message, type Remark } from "../../errors.js";
import { type Cell, EMPTY } from "./cells.js";
import type { Grid } from "./find.js";
import type { RecordReader, TableRecord } from "./records.js";
import { keyOf, withoutBrackets } from "./words.js";

export interface Row {
  readonly record: TableRecord;
  readonly cells: readonly Cell[];
  /** Its first cell of words, or else all of it. */
  readonly label: string;
  /** Only its amount can tell whether a `maybeTotal` is one. An `aside`, such as a balance, adds nothing. */
  readonly kind: "entry" | "total" | "subtotal" | "maybeTotal" | "aside" | "overfull";
  readonly isDated: boolean;
  readonly isLabelled: boolean;
  readonly notes: readonly Remark[];
}

const NUMBER_BEGINS = /^\s*[-+(]?[$€£]?-?\d{1,3}(?:\.\d{3})*$/;
const NUMBER_GOES_ON = /^(?:\d{3}(?:\.\d+)?|\d\d)\)?(?: ?€)?\s*$/;
/** With more cells of words than this, "Net" or "Total" is more likely a category than the row's label. */
const MOST_LABELS_OF_TOTAL = 2;

/** A row with too many cells, mended if there is just one way: `Rent,$1,450` and `Smith, John,20` lack quotes. */
function mended(
  record: TableRecord,
  width: number,
  reader: RecordReader,
): { cells: readonly Cell[]; notes: Remark[] } | undefined {
  const { fields } = record;
  const isTight = !fields.slice(1).every((field) => field.startsWith(" "));
  const joinsOn = fields.map(
    (field, index) =>
      index > 0 &&
      ((NUMBER_BEGINS.test(fields[index - 1] ?? "") && NUMBER_GOES_ON.test(field)) ||
        (isTight && /^ [A-Za-z]/.test(field))),
  );
  if (joinsOn.filter(Boolean).length !== fields.length - width) return undefined;
  const joined: string[] = [];
  for (const [index, field] of fields.entries()) joined.push(joinsOn[index] ? `${joined.pop()},${field}` : field);
  const notes = joined
    .filter((field) => /\d,\d/.test(field) && !fields.includes(field))
    .map((cell): Remark => ({ kind: "guess", message: message("table-cells-joined", { cell: cell.trim() }) }));
  return { cells: reader.withFields(record, joined).cells, notes };
}

function kindOf(labels: readonly Cell[], isDated: boolean, reader: RecordReader): Row["kind"] {
  const { words } = reader.cells;
  const keys = labels.map(({ text }) => keyOf(withoutBrackets(text)));
  if (keys.some((key) => words.aside.test(key))) return "aside";
  if (labels.length > MOST_LABELS_OF_TOTAL) return "entry";
  const said = keys.map((key) => words.lexicon.list("summaryLabel").get(key)).find(Boolean) as Row["kind"] | undefined;
  // With a date, "TOTAL" may be a filling station. Among other words, "Average" is a rating.
  if (said === "aside") return labels.length === 1 ? said : "entry";
  if (said) return isDated ? "maybeTotal" : said;
  return !isDated && keys.some((key) => words.maybeTotal.test(key)) ? "maybeTotal" : "entry";
}

export function rowsOf({ header, records, separator }: Grid, reader: RecordReader): Row[] {
  const width = (header ?? records[0])?.cells.length ?? 0;
  const isPadded = ({ cells }: TableRecord): boolean => cells.slice(width).every((cell) => cell === EMPTY);
  // Some banks end every row with a separator, and not the header.
  const areAllPadded = records.length > 1 && records.every((one) => one.cells.length > width && isPadded(one));
  return records.map((record) => {
    const mayMend = record.cells.length > width && separator === "," && !areAllPadded;
    const mending = mayMend ? mended(record, width, reader) : undefined;
    const { cells, notes } = mending ?? { cells: record.cells, notes: [] };
    const labels = cells.filter(
      ({ kind, text }) => kind === "text" && !(text.length <= 3 && reader.cells.currencyOf(text)),
    );
    const isDated = cells.some(({ kind }) => kind === "date");
    return {
      record,
      cells,
      label: labels[0]?.text ?? cells.flatMap(({ text }) => text || []).join(" "),
      kind: mending || isPadded(record) ? kindOf(labels, isDated, reader) : "overfull",
      isDated,
      isLabelled: labels.length > 0,
      notes,
    };
  });
}
