import type { Role, Span } from "../model/answer.js";

export const span = (role: Role, text: string): Span => ({ role, text });
export const plain = (text: string): Span => span("text", text);

export function textOfSpans(spans: readonly Span[]): string {
  let text = "";
  for (const one of spans) text += one.text;
  return text;
}

export function joinSpans(parts: readonly (readonly Span[])[], separator: Span): Span[] {
  return parts.flatMap((part, index) => (index > 0 ? [separator, ...part] : part));
}

const ESCAPES = new Map(Object.entries({ "\n": "\\n", "\t": "\\t", "\r": "\\r", "\0": "\\0", "{": "{{", "}": "}}" }));

/** The characters of a string as they are typed between quotes. */
export function escaped(text: string): string {
  return text.replace(/["\\{}\n\t\r\0]/g, (character) => ESCAPES.get(character) ?? `\\${character}`);
}

export function shortened(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
