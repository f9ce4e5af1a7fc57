import { answerLine, latestAnswers } from "../../assist/listings.js";
import { message, Refusal } from "../../errors.js";
import { type Lines, wordOf } from "../../model/wording.js";
import type { World } from "../../program/evaluation-context.js";
import { meaningOf } from "../../program/name-scope.js";
import { type Definition, nameOfKey, typeKey, withDependencies } from "../../state/definition.js";
import type { Draft } from "../../state/draft.js";
import { decodeType } from "../../state/saved-type.js";
import { KEPT_ANSWERS } from "../../state/state.js";
import { literalOf } from "./literal.js";
import { Mentions, type StandIn } from "./mentions.js";
import { SettingsScript } from "./settings.js";

const isStandIn = (definition: Definition): definition is StandIn => "text" in definition;

/** Two needs of one definition can displace each other, so the needs are gone through again. */
const PASSES = 2;
/** All that ends a comment. */
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

/**
 * Writes definitions in the order in which they were made. One that was replaced or forgotten is written too if
 * another still uses it, and is forgotten again. It follows what each name means after the lines so far.
 */
class Script {
  private readonly lines: string[] = [];
  private readonly settings: SettingsScript;
  private readonly bound = new Map<string, Definition>();
  private readonly keys = new Map<string, Set<string>>();
  private readonly taken = new Set<string>();
  private readonly live: ReadonlySet<Definition>;
  private readonly all: Definition[];

  constructor(
    private readonly draft: Draft,
    private readonly world: World,
  ) {
    this.settings = new SettingsScript(this.lines, world);
    this.live = new Set(draft.definitions());
    this.all = withDependencies(this.live);
    const own = draft.ownKeys().map((key) => [key, draft.own(key) as Definition] as const);
    for (const [key, definition] of [...own, ...this.all.flatMap(({ uses }) => [...uses])])
      for (const one of this.keysOf(definition, key)) this.taken.add(one);
  }

  write(): string[] {
    const { draft } = this;
    this.settings.become(draft.outline.settings);
    // Copies of shared definitions have no number, and `ans` is numbered after its user: both wait until needed.
    const numbered = this.all.filter(({ id, name }) => /^\d+$/.test(id) && name !== "ans");
    for (const definition of numbered.sort((one, other) => Number(one.id) - Number(other.id))) this.define(definition);
    const wanted = draft.ownKeys().map((key) => [key, draft.own(key) as Definition] as const);
    for (let pass = 0; pass < PASSES; pass++) {
      this.forget((key) => !draft.own(key));
      this.provide(wanted);
    }
    this.forget((key) => !draft.own(key));
    this.settings.become(draft.outline.settings);
    return this.lines;
  }

  /** The keys that a definition binds, as far as they are known. */
  private keysOf({ id, kind, name }: Definition, also?: string): Set<string> {
    const keys = this.keys.get(id) ?? new Set([kind === "struct" || kind === "dimension" ? typeKey(name) : name]);
    this.keys.set(id, keys);
    return also && !also.startsWith("#") ? keys.add(also) : keys;
  }

  private provide(needs: Iterable<readonly [string, Definition]>): void {
    for (const [key, needed] of needs)
      if ((this.bound.get(key) ?? this.draft.shared?.get(key))?.id !== needed.id) this.define(needed);
  }

  /** The definitions bound to a key that `isInTheWay`. One that is still the person's stays, or is written again. */
  private forget(isInTheWay: (key: string) => boolean, evenLive = false): void {
    for (const [key, definition] of this.bound) {
      if (key === "ans" || (this.live.has(definition) && !evenLive) || !isInTheWay(key)) continue;
      // `forget` takes the value of a name before its type, so the value goes too and is written again later.
      const value = this.bound.get(nameOfKey(key));
      for (const gone of new Set([value ?? definition, definition])) {
        this.lines.push(`forget ${nameOfKey(key)}`);
        for (const one of this.keysOf(gone)) if (this.bound.get(one)?.id === gone.id) this.bound.delete(one);
      }
    }
  }

  private textOf(definition: Definition): [text: string, needs: Definition["uses"]] {
    const { name, source, decorators = "", uses, type } = definition;
    if (isStandIn(definition)) return [definition.text, uses];
    if (source) return [source.text, uses];
    const mentions = new Mentions(this.draft, this.taken, uses);
    const literal = literalOf(meaningOf(definition).binding?.value ?? { kind: "nothing" }, mentions);
    this.forget((key) => mentions.builtins.has(key), true);
    if (name === "ans") return [literal, mentions.needs];
    // A saved type is one that the value alone does not tell.
    const annotation = type === undefined ? "" : `: ${mentions.type(decodeType(type))}`;
    if (annotation && name.includes(" "))
      return this.throughOneWord(name, `${annotation} = ${literal}`, mentions.needs);
    return [`${decorators}${decorators || annotation ? "let " : ""}${name}${annotation} = ${literal}`, mentions.needs];
  }

  /** A name of several words takes no annotation, so it gets its value from a stand-in that does. */
  private throughOneWord(name: string, rest: string, uses: Definition["uses"]): [string, Definition["uses"]] {
    let word = `typed_${name.replaceAll(" ", "_")}`;
    while (this.taken.has(word) || this.draft.get(word)) word += "_";
    const text = `let ${word}${rest}`;
    const standIn: StandIn = { id: text, kind: "variable", name: word, uses, text };
    return [`${name} = ${word}`, new Map([[word, standIn]])];
  }

  private define(definition: Definition): void {
    try {
      const [text, needs] = this.textOf(definition);
      this.world.budget.spend(text.length / 4 + this.bound.size / 16);
      // A name that it mentions without using was not defined when it was made.
      const words = new Set(text.replace(definition.name, "").split(/[^\p{L}\p{N}_]+/u));
      this.forget((key) => !needs.has(key) && words.has(nameOfKey(key).split(" ")[0] ?? ""));
      for (let pass = 0; pass < PASSES; pass++) this.provide(needs);
      this.settings.suit(text, definition.source?.style);
      this.lines.push(text);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === "limit") throw error;
      const warning = message("export-leaves-out", { name: definition.name, problem: error.message });
      this.lines.push(`# ${wordOf(warning, this.world.language)}`);
      this.world.note({ kind: "warning", message: warning });
    }
    for (const key of this.keysOf(definition)) this.bound.set(key, definition);
  }
}

/** A person's settings and definitions as input that makes them again, and their history as comments. */
export function exported(draft: Draft, world: World): Lines {
  const lines = new Script(draft, world).write();
  const answers = latestAnswers(draft, KEPT_ANSWERS).map((one) => `# ${answerLine(one).replace(LINE_END, "\n# ")}`);
  const text = [...lines, ...answers].join("\n");
  const { input } = world.budget.limits;
  if (text.length > input) world.note({ kind: "info", message: message("export-in-parts", { most: input }) });
  return [text || message("export-empty")];
}
