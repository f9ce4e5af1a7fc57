// How two answers differ.
import { isDeepStrictEqual } from "node:util";

const differIn = (view) => (before, after) => !isDeepStrictEqual(view(before), view(after));

/** The gravest comes first, and a difference belongs to the first class that it fits. */
export const CLASSES = [
  { name: "threw", title: "a throw came or went", fits: differIn((answer) => answer?.threw) },
  { name: "refused", title: "answer became refusal", fits: (before, after) => before?.ok && !after?.ok },
  { name: "answered", title: "refusal became answer", fits: (before, after) => !before?.ok && after?.ok },
  {
    name: "value",
    title: "value or text differs",
    fits: differIn((answer) => [answer?.text, answer?.value, answer?.unit, answer?.printed, answer?.plot]),
  },
  { name: "reading", title: "reading differs", fits: differIn((answer) => answer?.reading) },
  { name: "notes", title: "notes differ", fits: differIn((answer) => answer?.notes) },
  { name: "kind", title: "error kind differs", fits: differIn((answer) => answer?.error?.kind) },
  { name: "message", title: "error message or position differs", fits: differIn((answer) => answer?.error) },
  { name: "other", title: "spans or another field differ", fits: differIn((answer) => answer) },
];

/** A sheet has an answer for each line, or null where a line shows nothing. */
export const linesOf = (answer) => answer.lines ?? [answer];

const isObject = (value) => typeof value === "object" && value !== null;

/** The fields that occur in any of the answers, as a tree of maps. The items of a list share theirs. */
export function fieldsIn(answers) {
  const add = (fields, value) => {
    if (Array.isArray(value)) for (const item of value) add(fields, item);
    else if (isObject(value))
      for (const name in value) fields.set(name, add(fields.get(name) ?? new Map(), value[name]));
    return fields;
  };
  return add(new Map([["threw", new Map()]]), [...answers].map(linesOf));
}

/** A field that the revision never gives is an addition to the library, and no difference. */
function withKnownFields(value, fields) {
  if (Array.isArray(value)) return value.map((item) => withKnownFields(item, fields));
  if (!isObject(value)) return value;
  const known = Object.keys(value).filter((name) => fields.has(name));
  return Object.fromEntries(known.map((name) => [name, withKnownFields(value[name], fields.get(name))]));
}

/** The gravest class of difference and the index of the first line that has it, or undefined if there is none. */
export function differenceBetween(before, after, knownFields) {
  const [old, current] = [linesOf(before), withKnownFields(linesOf(after), knownFields)];
  if (isDeepStrictEqual(old, current)) return undefined;
  const longer = old.length > current.length ? old : current;
  for (const { name, fits } of CLASSES) {
    const line = longer.findIndex((_, index) => fits(old[index], current[index]));
    if (line >= 0) return { class: name, line };
  }
}
