import type { Row, Topic, WordList } from "../../languages/rows.js";
import type { Meaning } from "../../meanings/meaning.js";
import type { Kind, Primitive } from "./kinds.js";
import { type Names, type Part, Pattern, parsePart } from "./pattern.js";
import { Prefix } from "./prefix.js";
import { Words } from "./words.js";

/** The rows of one kind, and their indexes under each set of hints. */
export class RowSet {
  readonly sort = "rows";
  private readonly indexes = new Map<string, Prefix>();
  private unhinted: Prefix | undefined;

  constructor(
    readonly name: string,
    private readonly patterns: () => readonly Pattern[],
    private readonly book: Rulebook,
  ) {}

  index(hints: string): Prefix {
    if (hints === "" && this.unhinted) return this.unhinted;
    const roots = (kind: string, inner: string): Prefix => this.book.rows(kind).index(inner);
    const index = this.indexes.get(hints) ?? Prefix.of(this.patterns(), hints, roots);
    this.indexes.set(hints, index);
    if (hints === "") this.unhinted = index;
    return index;
  }
}

/** The rows and word lists of a language, made ready for matching as they are first needed. */
export class Rulebook implements Names {
  private readonly parts = new Map<string, Part>();
  private readonly lists = new Map<string, Words>();
  private readonly rowSets = new Map<string, RowSet>();
  private readonly continuingSets = new Map<string, RowSet>();
  private readonly patternsByKind = new Map<string, readonly Pattern[]>();

  /** `layers` has the topics of each pack, English last. */
  constructor(
    private readonly layers: readonly (readonly Topic[])[],
    private readonly strict: boolean,
    private readonly primitives: ReadonlyMap<string, Primitive>,
    private readonly meanings: ReadonlyMap<string, Meaning>,
  ) {}

  part(text: string): Part {
    const part = this.parts.get(text) ?? parsePart(text, (name) => this.kind(name));
    this.parts.set(text, part);
    return part;
  }

  meaning(name: string): Meaning {
    const meaning = this.meanings.get(name);
    if (!meaning) throw new ReferenceError(`There is no meaning called ${name}`);
    return meaning;
  }

  kind(name: string): Kind {
    const primitive = this.primitives.get(name);
    if (primitive) return primitive;
    const topics = this.layers.flat();
    if (topics.some(({ lists }) => lists?.[name] !== undefined)) return this.list(name);
    if (topics.some(({ rows }) => rows?.[name] !== undefined)) return this.rows(name);
    throw new ReferenceError(`There is no kind of hole called ${name}`);
  }

  list(name: string): Words {
    let words = this.lists.get(name);
    if (!words) {
      const lists = this.layers
        .flat()
        .flatMap(({ lists }): WordList[] => (lists?.[name] === undefined ? [] : [lists[name]]));
      if (lists.length === 0) throw new ReferenceError(`There is no word list called ${name}`);
      words = new Words();
      for (const list of lists) words.addList(list);
      this.lists.set(name, words);
    }
    return words;
  }

  /** The rows of a kind that stand by themselves, or else those that go on from what was read before. */
  rows(name: string, continuing = false): RowSet {
    const sets = continuing ? this.continuingSets : this.rowSets;
    let set = sets.get(name);
    if (!set) {
      set = new RowSet(name, () => this.patterns(name).filter(({ left }) => !!left === continuing), this);
      sets.set(name, set);
    }
    return set;
  }

  patterns(kind: string): readonly Pattern[] {
    const patterns =
      this.patternsByKind.get(kind) ??
      this.layers.flatMap((topics, depth) =>
        topics.flatMap(({ rows }) => rows?.[kind] ?? []).flatMap((row) => this.patternsOf(row, kind, -depth)),
      );
    this.patternsByKind.set(kind, patterns);
    return patterns;
  }

  private patternsOf(row: Row, kind: string, nearness: number): Pattern[] {
    if (this.strict && !row.strict) return [];
    const texts = typeof row.says === "string" ? [row.says] : row.says;
    return texts.map((text) => new Pattern(text, row, kind === "phrase", nearness, this));
  }
}
