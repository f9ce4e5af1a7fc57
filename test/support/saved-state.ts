import { readFileSync } from "node:fs";

export const savedInFormat = (format: number) =>
  JSON.parse(readFileSync(new URL(`../fixtures/state-format-${format}.json`, import.meta.url), "utf8"));

/** A copy in which what was typed is gone, so that a definition works only if it was saved as understood. */
export function withoutSources(state) {
  const copy = JSON.parse(JSON.stringify(state));
  for (const definition of copy.definitions) if (definition.source) definition.source = "gone";
  return copy;
}

/** The names of the definitions that are still saved only as typed. */
export const unreadIn = ({ definitions }) =>
  definitions.filter(({ source, understood }) => source && !understood).map(({ name }) => name);
