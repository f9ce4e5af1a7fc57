import type { Choice, Failure } from "../core/index.js";

/** Characters kept on each side of the fault, and of the fault itself, so that the marker does not wrap. */
const CONTEXT = 24;
const LONGEST_CHOICE_TEXT = 120;

/** Controls, and the marks that reorder text around them. Tabs and line feeds are not among them. */
const UNSAFE = /[^\t\n\x20-\x7e\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;
const ZERO_WIDTH = /[\u0300-\u036f\ufe00-\ufe0f]|[\u200b-\u200f\u2060\ufeff]/;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6\ud83c-\ud87f]/;

/** `text` with a visible stand-in for each character that could drive a terminal or disguise its neighbours. */
export function withoutControls(text: string, replace: (character: string) => string = () => "\ufffd"): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, replace);
}

/** One UTF-16 code unit as JSON's `\uXXXX`. */
export const jsonEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

export interface Excerpt {
  /** The part of the faulty line around the fault. */
  line: string;
  /** Carets that stand under the fault in a fixed-width font. */
  marker: string;
  /** Counted from 1; absent when the input is a single line. */
  lineNumber?: number;
}

/** Where an error lies in its input. Nothing when it points at no part of it. */
export function excerptOf(input: string, { start, end }: Failure["error"]): Excerpt | undefined {
  if (end <= 0 || !input.trim()) return undefined;
  // A fault at the very end belongs after the last thing typed, not on a blank line below it.
  const from = Math.min(start, input.trimEnd().length + (/\n\s*$/.test(input.slice(0, start)) ? 0 : 1));
  const linesBefore = input.slice(0, from).split("\n");
  const [rest = ""] = input.slice(from).split(/\r?\n/, 1);
  const length = Math.max(0, end - from);

  const before = clipStart(flatten(linesBefore.at(-1) ?? ""));
  const fault = clipEnd(flatten(rest.slice(0, length)));
  return {
    line: before + fault + clipEnd(flatten(rest.slice(length))),
    marker: " ".repeat(widthOf(before)) + "^".repeat(Math.max(1, widthOf(fault))),
    lineNumber: input.trim().includes("\n") ? linesBefore.length : undefined,
  };
}

/** A question's choice and its answer, short enough that no choice crowds out another. */
export function choiceLine({ label, text }: Choice): string {
  const shown = clipEnd(flatten(text.replaceAll("\n", " ")), LONGEST_CHOICE_TEXT);
  return shown ? `${label}: ${shown}` : label;
}

function flatten(text: string): string[] {
  return [...withoutControls(text).replaceAll("\t", " ")];
}

function clipStart(characters: string[]): string {
  return (characters.length > CONTEXT ? "…" : "") + characters.slice(-CONTEXT).join("");
}

function clipEnd(characters: string[], most = CONTEXT): string {
  return characters.slice(0, most).join("") + (characters.length > most ? "…" : "");
}

/** In columns of a fixed-width font. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}
