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
  private unhinted: Prefix | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly patterns: () => readonly Pattern[],
    private readonly book: Rulebook,
  ) {}

  index(hints: string): Prefix {
    return (hints === "" ? this.unhinted : this.indexes.get(hints)) ?? this.newIndex(hints);
  }

  private newIndex(hints: string): Prefix {
    const roots = (kind: string, inner: string): Prefix => this.book.rows(kind).index(inner);
    const index = Prefix.of(this.patterns(), hints, roots);
    if (hints === "") this.unhinted = index;
    else this.indexes.set(hints, index);
    return index;
  }
}

interface LayerRows {
  readonly rows: readonly Row[];
  readonly nearness: number;
}

function addTo<Value>(table: Map<string, Value[]>, name: string, value: Value): void {
  const values = table.get(name);
  if (values) values.push(value);
  else table.set(name, [value]);
}

/** The rows and word lists of a language, made ready for matching as they are first needed. */
export class Rulebook implements Names {
  private readonly parts = new Map<string, Part>();
  private readonly lists = new Map<string, Words>();
  private readonly rowSets = new Map<string, RowSet>();
  private readonly continuingSets = new Map<string, RowSet>();
  private readonly patternsByKind = new Map<string, readonly Pattern[]>();

  /** What the topics have under each name, the person's own language first. */
  private readonly writtenLists = new Map<string, WordList[]>();
  private readonly writtenRows = new Map<string, LayerRows[]>();

  /** `layers` has the topics of each pack, English last. */
  constructor(
    layers: readonly (readonly Topic[])[],
    private readonly strict: boolean,
    private readonly primitives: ReadonlyMap<string, Primitive>,
    private readonly meanings: ReadonlyMap<string, Meaning>,
  ) {
    for (const [depth, topics] of layers.entries()) {
      for (const { lists, rows } of topics) {
        for (const name in lists) addTo(this.writtenLists, name, lists[name] as WordList);
        for (const name in rows) addTo(this.writtenRows, name, { rows: rows[name] as Row[], nearness: -depth });
      }
    }
  }

  part(text: string): Part {
    return this.parts.get(text) ?? this.newPart(text);
  }

  private newPart(text: string): Part {
    const part = parsePart(text, (name) => this.kind(name));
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
    if (this.writtenLists.has(name)) return this.list(name);
    if (this.writtenRows.has(name)) return this.rows(name);
    throw new ReferenceError(`There is no kind of hole called ${name}`);
  }

  list(name: string): Words {
    return this.lists.get(name) ?? this.gather(name);
  }

  private gather(name: string): Words {
    const lists = this.writtenLists.get(name);
    if (!lists) throw new ReferenceError(`There is no word list called ${name}`);
    const words = Words.ofLists(lists);
    this.lists.set(name, words);
    return words;
  }

  /** The rows of a kind that stand by themselves, or else those that go on from what was read before. */
  rows(name: string, continuing = false): RowSet {
    return (continuing ? this.continuingSets : this.rowSets).get(name) ?? this.newRowSet(name, continuing);
  }

  private newRowSet(name: string, continuing: boolean): RowSet {
    const set = new RowSet(name, () => this.patterns(name).filter(({ left }) => !!left === continuing), this);
    (continuing ? this.continuingSets : this.rowSets).set(name, set);
    return set;
  }

  patterns(kind: string): readonly Pattern[] {
    const known = this.patternsByKind.get(kind);
    if (known) return known;
    const patterns: Pattern[] = [];
    for (const { rows, nearness } of this.writtenRows.get(kind) ?? []) {
      for (const row of rows) {
        if (this.strict && !row.strict) continue;
        const isPhrase = kind === "phrase";
        if (typeof row.says === "string") patterns.push(new Pattern(row.says, row, isPhrase, nearness, this));
        else for (const text of row.says) patterns.push(new Pattern(text, row, isPhrase, nearness, this));
      }
    }
    this.patternsByKind.set(kind, patterns);
    return patterns;
  }
}
