import { RANKS, type Row } from "../../languages/rows.js";
import type { Meaning } from "../../meanings/meaning.js";
import type { Node } from "../../model/tree.js";
import type { Reader } from "../reader.js";
import type { Kind } from "./kinds.js";
import { choicesIn, Words } from "./words.js";

export interface Hole {
  /** Absent for the pattern's own words. */
  readonly name: string | undefined;
  readonly kind: Kind;
  /** As `+one+other+`. */
  readonly hints: string | undefined;
}

export interface Part {
  readonly holes: readonly Hole[];
  readonly optional: boolean;
  readonly repeats: boolean;
  readonly touches: boolean;
  /** For a part that is only looked at: where, and whether it must be there. */
  readonly look: { readonly ahead: 0 | -1; readonly wanted: boolean } | undefined;
}

/** What the names in a pattern and its row stand for. */
export interface Names {
  part(text: string): Part;
  meaning(name: string): Meaning;
}

const MARKED_PART = /^(<?[&!](?=.))?(~(?=.))?(.+?)([?*])?$/;
const HOLE = /^\{(\w*)(?::(\w+))?(\+[\w+]*)?\}$/;

const isHole = (choice: string): boolean => choice.length > 1 && choice.startsWith("{");

function parseHole(text: string, kindNamed: (name: string) => Kind): Hole {
  const found = HOLE.exec(text);
  if (!found) throw new SyntaxError(`${text} is no hole`);
  const name = found[1] as string;
  const hints = found[3] && `${found[3]}+`;
  if (!name && hints) return { name: undefined, kind: { sort: "hint", hint: hints }, hints: undefined };
  return { name, kind: kindNamed(found[2] ?? (name.length === 1 ? "expression" : name)), hints };
}

/** `languages/rows.ts` describes the notation. */
export function parsePart(text: string, kindNamed: (name: string) => Kind): Part {
  const marks = MARKED_PART.exec(text) as RegExpExecArray;
  const body = marks[3] as string;
  const choices = body.includes("{") ? choicesIn(body) : undefined;
  const holes = choices?.filter(isHole).map((choice) => parseHole(choice, kindNamed)) ?? [];
  const words = choices?.filter((choice) => !isHole(choice)).join("|") ?? body;
  if (words) holes.unshift({ name: undefined, kind: Words.ofPart(words), hints: undefined });
  const look = marks[1]
    ? ({ ahead: marks[1].length > 1 ? -1 : 0, wanted: marks[1].endsWith("&") } as const)
    : undefined;
  return { holes, optional: marks[4] !== undefined, repeats: marks[4] === "*", touches: marks[2] !== undefined, look };
}

/** The words that may follow a hole, and whether the pattern may also end there. */
export interface Followers {
  readonly words: ReadonlySet<string>;
  readonly mayEnd: boolean;
  /** Nothing but one of these words can follow. */
  readonly areAll: boolean;
}

/** One wording of a row. Its parts are parsed as they are reached, since one calculation meets few of them. */
export class Pattern {
  private readonly parts: Part[] = [];
  /** How much of the text has been parsed. */
  private parsed = 0;
  private followers: Followers[] | undefined = undefined;
  private knownRank: number | undefined = undefined;
  private found: readonly Meaning[] | undefined = undefined;
  /** The hole for what was read before, in a pattern that goes on from it. */
  readonly left: Hole | undefined;

  /** `nearness` is higher for the person's own language than for English beneath it. */
  constructor(
    readonly text: string,
    readonly row: Row,
    readonly isPhrase: boolean,
    readonly nearness: number,
    private readonly names: Names,
  ) {
    const first = text.startsWith("{") ? this.part(0)?.holes[0] : undefined;
    this.left = first?.kind.sort === "reading" && first.kind.accepts ? first : undefined;
  }

  /** The first part that has yet to be read. */
  get start(): number {
    return this.left ? 1 : 0;
  }

  get meanings(): readonly Meaning[] {
    const { means } = this.row;
    this.found ??= (typeof means === "string" ? [means] : means).map((name) => this.names.meaning(name));
    return this.found;
  }

  get rank(): number {
    this.knownRank ??= RANKS.indexOf(this.row.rank ?? this.meanings[0]?.rank ?? "usual");
    return this.knownRank;
  }

  // In one piece, since V8 optimises a very small function so early that the work would delay a single calculation.
  part(index: number): Part | undefined {
    const { parts } = this;
    if (index < parts.length) return parts[index];
    const { text } = this;
    while (parts.length <= index) {
      if (this.parsed >= text.length) return undefined;
      const space = text.indexOf(" ", this.parsed);
      const end = space < 0 ? text.length : space;
      parts.push(this.names.part(text.slice(this.parsed, end)));
      this.parsed = end + 1;
    }
    return parts[index];
  }

  /** Whether what was read before passes the test of the first hole. */
  goesOnFrom(left: Node, reader: Reader): boolean {
    const test = this.left?.kind;
    return test?.sort !== "reading" || test.accepts?.(left, reader) === true;
  }

  followersOf(index: number): Followers {
    this.followers ??= [];
    this.followers[index + 1] ??= this.firstWordsFrom(index + 1);
    return this.followers[index + 1] as Followers;
  }

  /** Whether it would take this word as one of its own, at its start. */
  opensWith(word: string): boolean {
    return this.followersOf(this.start - 1).words.has(word);
  }

  private firstWordsFrom(first: number): Followers {
    const words = new Set<string>();
    let areAll = true;
    for (let index = first, part = this.part(index); part; part = this.part(++index)) {
      if (part.look || part.holes.every(({ kind }) => kind.sort === "condition" || kind.sort === "hint")) continue;
      for (const { kind } of part.holes) if (kind.sort === "words") for (const word of kind.firstWords) words.add(word);
      areAll &&= part.holes.every(({ kind }) => kind.sort === "words");
      if (!part.optional) return { words, mayEnd: false, areAll };
    }
    return { words, mayEnd: true, areAll: false };
  }
}

const sortKey = ({ text, row }: Pattern): string => `${text} ${row.means}`;

/** The better first. Where ranks are equal the text decides, so that the order of the rows cannot. */
export function byPreference(one: Pattern, other: Pattern): number {
  return other.rank - one.rank || other.nearness - one.nearness || (sortKey(one) < sortKey(other) ? -1 : 1);
}
