// What a total learns from the tables among its lines.

import { ask, type Message, type Option, type Remark } from "../../errors.js";

/** Shared by the rows of one table. */
export interface TableSource {
  readonly notes: readonly Remark[];
  /** Set while it is unclear which column is the amount. */
  readonly question?: { readonly message: Message; readonly choices: readonly Option[] } | undefined;
}

/** Throws the question of a table that has one. */
export function notesOfTables(items: readonly { readonly table?: TableSource | undefined }[]): Remark[] {
  const tables = new Set<TableSource>();
  for (const { table } of items) if (table) tables.add(table);
  return [...tables].flatMap(({ notes, question }) => (question ? ask(question.message, question.choices) : notes));
}
