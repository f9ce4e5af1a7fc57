import { Refusal } from "../../errors.js";
import { Level, type Node } from "../../model/tree.js";
import { readAmount } from "../amounts.js";
import { atLibraryCall, isOwnName } from "../names.js";
import type { Reader } from "../reader.js";
import type { Phrase } from "./phrase.js";

/** In items. It keeps the look ahead short in a very long statement. */
const LONGEST_HOLE = 200;

type HoleReader = (reader: Reader) => Node | undefined;

const HOLE_KINDS = new Map<string, HoleReader>([
  ["term", (reader) => reader.expression(Level.sign)],
  ["number", (reader) => readAmount(reader)],
]);

interface Words {
  readonly words: ReadonlySet<string>;
  readonly optional: boolean;
}

interface Hole {
  readonly name: string;
  readonly kind: string | undefined;
  /** The words that may come next in the pattern; none at its end. */
  readonly stops: ReadonlySet<string> | undefined;
}

/** A pattern as its table has it, divided at the spaces. */
interface Listed {
  readonly phrase: Phrase;
  readonly written: readonly string[];
}

interface Pattern {
  readonly phrase: Phrase;
  /** The hole for what came before, in an operator. */
  readonly left: Hole | undefined;
  readonly parts: readonly (Words | Hole)[];
}

const isHole = (part: string): boolean => part.startsWith("{");
const isOptional = (part: string): boolean => part.length > 1 && part.endsWith("?");
const wordsOf = (part: string): string[] =>
  part === "|" ? [part] : (isOptional(part) ? part.slice(0, -1) : part).split("|");

/** The words that may come first, from the part at `from` on. */
function firstWords(parts: readonly string[], from: number): string[] {
  const part = parts[from];
  if (part === undefined || isHole(part)) return [];
  return isOptional(part) ? wordsOf(part).concat(firstWords(parts, from + 1)) : wordsOf(part);
}

function compilePattern({ written, phrase }: Listed): Pattern {
  const parts = written.map((part, index): Words | Hole => {
    if (!isHole(part)) return { words: new Set(wordsOf(part)), optional: isOptional(part) };
    const names = part.slice(1, -1).split(":");
    const stops = firstWords(written, index + 1);
    return { name: names[0] ?? "", kind: names[1], stops: stops.length > 0 ? new Set(stops) : undefined };
  });
  const left = isHole(written[0] ?? "") ? (parts.shift() as Hole) : undefined;
  return { phrase, left, parts };
}

/** A cheap look, before any hole is read: the opening words are here, and the later ones come in order. */
function mayMatch({ phrase, parts }: Pattern, reader: Reader): boolean {
  if ((reader.strict && !phrase.strict) || atLibraryCall(reader)) return false;
  let ahead = 0;
  let anchored = true;
  for (const part of parts) {
    if ("name" in part) {
      ahead++;
      anchored = false;
    } else if (anchored) {
      if (part.words.has(reader.word(ahead))) ahead++;
      else if (!part.optional) return false;
    } else if (!part.optional) {
      const limit = ahead + LONGEST_HOLE;
      while (ahead < limit && reader.peek(ahead) && !part.words.has(reader.word(ahead))) ahead++;
      if (!part.words.has(reader.word(ahead++))) return false;
      anchored = true;
    }
  }
  return phrase.when ? phrase.when(reader) : !isOwnName(reader);
}

/** The word parts that a pattern needs after its first, `opening`. */
const neededAfter = (written: readonly string[], opening: number): string[] =>
  written.filter((part, index) => index > opening && !isHole(part) && !isOptional(part));

/**
 * The patterns that begin with one word. Dozens begin with "to", and nearly all need some further word. They are
 * compiled when they are first candidates, since one calculation meets few of them.
 */
class Shelf {
  private readonly listed: Listed[] = [];
  private all: Pattern[] | undefined;
  private withOneWord: Pattern[] | undefined;
  /** Each of the other patterns needs one of these right after the first word, or one of those anywhere after it. */
  private readonly nextWords = new Set<string>();
  private readonly furtherWords = new Set<string>();

  constructor(private readonly first: string) {}

  add(listed: Listed): void {
    this.listed.push(listed);
  }

  private sort(): Pattern[] {
    const short = this.listed.filter(({ written }) => {
      const opening = written.findIndex((part) => !isHole(part) && wordsOf(part).includes(this.first));
      const needed = neededAfter(written, opening);
      const [only] = needed;
      if (needed.length === 1 && only === written[opening + 1]) {
        for (const word of wordsOf(only as string)) this.nextWords.add(word);
      } else if (only) {
        // The part with the fewest choices is the most telling, and of those the last: "nearest" rather than "the".
        const telling = needed.map(wordsOf).reduce((best, words) => (words.length <= best.length ? words : best));
        for (const word of telling) this.furtherWords.add(word);
      }
      return !only;
    });
    return short.map(compilePattern);
  }

  mayOpen(reader: Reader): boolean {
    // The last pattern is the most general, and so the likeliest.
    return this.candidates(reader).findLast((pattern) => mayMatch(pattern, reader)) !== undefined;
  }

  candidates(reader: Reader): readonly Pattern[] {
    this.withOneWord ??= this.sort();
    const count = Math.min(reader.items.length - reader.index, LONGEST_HOLE);
    for (let ahead = 1; ahead < count; ahead++) {
      const word = reader.word(ahead);
      if (!this.furtherWords.has(word) && !(ahead === 1 && this.nextWords.has(word))) continue;
      this.all ??= this.listed.map(compilePattern);
      return this.all;
    }
    return this.withOneWord;
  }
}

function readHole(reader: Reader, { kind, stops }: Hole, level: number): Node | undefined {
  const outer = reader.stops;
  reader.stops = stops ?? outer;
  try {
    return kind ? HOLE_KINDS.get(kind)?.(reader) : reader.expression(stops ? Level.sum : level + 1);
  } finally {
    reader.stops = outer;
  }
}

function match({ phrase, left, parts }: Pattern, reader: Reader, before: Node | undefined): Node | undefined {
  const first = before ?? reader.peek() ?? reader.around;
  const holes = new Map<string, Node>();
  if (left && before) {
    holes.set(left.name, before);
  }
  for (const part of parts) {
    if ("words" in part) {
      if (part.words.has(reader.word())) reader.index++;
      else if (!part.optional) return undefined;
    } else {
      const node = readHole(reader, part, phrase.level);
      if (!node) return undefined;
      holes.set(part.name, node);
    }
  }
  const { means, note } = phrase;
  const at = reader.since(first);
  const node =
    typeof means === "string"
      ? reader.expand(means, Object.fromEntries(holes), at)
      : means((name) => holes.get(name) as Node, reader, at);
  if (node && note) reader.note("info", note);
  return node;
}

/** Phrases by their first word. Within one word they are tried in the order of the tables. */
export class PhraseBook {
  private readonly operators = new Map<string, Shelf>();
  private readonly values = new Map<string, Shelf>();

  constructor(phrases: readonly Phrase[]) {
    for (const phrase of phrases) {
      for (const says of typeof phrase.says === "string" ? [phrase.says] : phrase.says) {
        const listed = { phrase, written: says.split(" ") };
        const index = isHole(says) ? this.operators : this.values;
        for (const word of firstWords(listed.written, isHole(says) ? 1 : 0)) {
          const shelf = index.get(word) ?? new Shelf(word);
          shelf.add(listed);
          index.set(word, shelf);
        }
      }
    }
  }

  atOperator(reader: Reader): boolean {
    return this.operators.get(reader.word())?.mayOpen(reader) === true;
  }

  atValue(reader: Reader): boolean {
    return this.values.get(reader.word())?.mayOpen(reader) === true;
  }

  /** With `before`, an operator on it at `level` or tighter; without, a phrase that stands for a value. */
  read(reader: Reader, level: number, before?: Node): Node | undefined {
    const patterns = (before ? this.operators : this.values).get(reader.word())?.candidates(reader);
    if (!patterns) return undefined;
    const mark = reader.mark();
    let firstError: Refusal | undefined;
    let isLeftToLooser = false;
    for (const pattern of patterns) {
      reader.state.budget.spend(2);
      if (!mayMatch(pattern, reader)) continue;
      if (before && pattern.phrase.level < level) {
        isLeftToLooser = true;
        continue;
      }
      try {
        const node = match(pattern, reader, before);
        if (node) return node;
      } catch (error) {
        // A mismatch goes to the search for other meanings, which needs the forks met so far.
        if (!(error instanceof Refusal) || error.kind === "limit" || error.kind === "type") throw error;
        firstError ??= error;
      }
      reader.rewind(mark);
    }
    if (firstError && !isLeftToLooser) throw firstError;
    return undefined;
  }
}
