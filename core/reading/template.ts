import type { Position } from "../errors.js";
import type { Node } from "../model/tree.js";
import { parseRun } from "../syntax/parse.js";
import type { Item, Run } from "../syntax/tree.js";
import { Reader } from "./reader.js";

const templates = new Map<string, Run>();

function placed(item: Item, { start, end }: Position): Item {
  if (item.type !== "group") return { ...item, start, end };
  return { ...item, start, end, items: item.items.map((inner) => placed(inner, { start, end })) };
}

/** Reads an expression in the strict language, with trees in place of some names. */
export function expand(reader: Reader, template: string, holes: ReadonlyMap<string, Node>, at: Position): Node {
  const run = templates.get(template) ?? parseRun(template);
  templates.set(template, run);
  const items = run.map((item) => placed(item, at));
  return new Reader(items, { ...reader.sitting, strict: true, holes }, at).whole();
}
