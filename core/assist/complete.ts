import type { Candidate, Completion } from "../model/contract.js";
import { wordOf } from "../model/wording.js";
import { shortened } from "../present/spans.js";
import type { World } from "../program/evaluation-context.js";
import { MOST_WORDS_IN_NAME } from "../reading/words.js";
import { type Definition, nameOfKey } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { tokenize } from "../syntax/lexer.js";
import type { Token } from "../syntax/tree.js";
import { typeText } from "../types/describe.js";
import { meaningsOf } from "../units/lookup.js";
import { samePowers } from "../units/powers.js";
import type { Dialect } from "../units/unit.js";
import { argumentWords } from "./arguments.js";
import { COMMANDS } from "./command-forms.js";
import { inferredType } from "./inferred.js";
import { briefSummaryOf } from "./listings.js";
import { vocabularyOf, type Word, word, zoneWords } from "./vocabulary.js";

const MOST_CANDIDATES = 50;
const LONGEST_DETAIL = 100;
/** Only this much before the cursor is read, so a keystroke costs the same in a long input. */
const LONGEST_CONTEXT = 1000;
/** Under any limits, since somebody is waiting to type the next letter. */
const STEPS_PER_COMPLETION = 200_000;
/** For the type of what is being converted. Without it, units of every dimension are offered. */
const STEPS_PER_TYPE = 20_000;

/** A candidate before its detail is worded. */
type Match = Pick<Word, "kind" | "detail"> & { readonly text: string };

const OWN_KINDS: Readonly<Record<Definition["kind"], Candidate["kind"]>> = {
  variable: "variable",
  function: "function",
  unit: "unit",
  dimension: "dimension",
  struct: "dimension",
};

/** Within a group, what is already spelt in full comes first, and what only a qualified name begins with, last. */
function matching(words: readonly Word[], typed: string, dialect: Dialect): Match[] {
  const lower = typed.toLowerCase();
  const [whole, begun, qualified]: [Match[], Match[], Match[]] = [[], [], []];
  for (const { spellings, lower: lowered, kind, detail, unit } of words) {
    const fits = (spelling: string, index: number): boolean =>
      !!lowered[index]?.startsWith(lower) &&
      (!unit || meaningsOf(spelling, dialect).some((meaning) => meaning.unit === unit));
    const exact = spellings.indexOf(typed);
    if (exact >= 0 && fits(typed, exact)) {
      whole.push({ text: typed, kind, detail });
    } else if (begun.length < MOST_CANDIDATES) {
      const text = spellings.find(fits);
      if (text) (unit && text.includes(" ") ? qualified : begun).push({ text, kind, detail });
    }
  }
  return [...whole, ...begun, ...qualified];
}

/** The tokens after the last unclosed bracket or separator, or with `tight`, the one value that ends them. */
function lastOperand(tokens: readonly Token[], tight: boolean): readonly Token[] {
  let [depth, index] = [0, tokens.length];
  for (let token = tokens[index - 1]; token; token = tokens[--index - 1]) {
    if (token.type === "close") depth++;
    else if (token.type === "open" && --depth < 0) break;
    else if (depth === 0 && (token.text === "," || token.text === ";")) break;
    else if (depth === 0 && tight && token.type !== "word" && token.type !== "open" && token.text !== ".") break;
    if (tight && depth === 0 && token.spaced) return tokens.slice(index - 1);
  }
  return tokens.slice(index);
}

class Completer {
  private readonly dialect: Dialect;

  /** `line` ends at the cursor. */
  constructor(
    private readonly line: string,
    private readonly draft: Draft,
    private readonly world: World,
  ) {
    this.dialect = world.preferences.style.dialect;
  }

  /** Where the text to replace starts, and what may replace it. */
  find(): [start: number, candidates: Match[]] {
    const { line, dialect } = this;
    const argument = argumentWords(line, this.world.preferences.lexicon);
    if (argument) {
      const { typed, words, names } = argument;
      const named = names ? [...this.own(typed), ...(names === "all" ? this.builtIn(typed) : [])] : [];
      return [line.length - typed.length, [...matching(words, typed, dialect), ...named]];
    }
    const tokens = tokenize(line, dialect.strict, this.world.budget);
    const last = tokens.at(-1);
    const atEnd = last?.end === line.length;
    if (last && /^(comment|quote|characters)$/.test(last.type)) return [line.length, []];
    const start = atEnd && last.type === "word" ? last.start : line.length;
    const before = tokens.filter((token) => token.start < start);
    const candidates = this.after(before, line.slice(start));

    const words = before.slice(before.findLastIndex(({ type }) => type !== "word") + 1).slice(1 - MOST_WORDS_IN_NAME);
    for (const [index, first] of words.entries()) {
      const longer = this.after(before.slice(0, index - words.length), line.slice(first.start));
      if (longer.length === 0) continue;
      // "5 miles p" may go on to "miles per hour", or to "miles plus".
      const lead = line.slice(first.start, start);
      const isWhole = !!this.draft.get(lead.trim()) || meaningsOf(lead.trim(), dialect).length > 0;
      const others = isWhole ? candidates.map((one) => ({ ...one, text: lead + one.text })) : [];
      return [first.start, [...longer, ...others]];
    }
    return [start, candidates];
  }

  private after(before: readonly Token[], typed: string): Match[] {
    const { dialect } = this;
    const previous = before.at(-1);
    if (!previous) {
      const { lexicon } = this.world.preferences;
      const commands = COMMANDS.map(({ name, does }) => word(lexicon.words("command", name), "command", does));
      return [...this.own(typed), ...matching(commands, typed, dialect), ...this.builtIn(typed)];
    }
    const left = before.slice(0, -1);
    if (previous.text === "." && !previous.spaced) {
      const type = this.typeOf(lastOperand(left, true));
      const fields = type?.kind === "struct" ? type.fields : [];
      const words = fields.map(([name, part]) => word(name, "variable", typeText(part)));
      return matching(words, typed, dialect);
    }
    const converts = dialect.strict
      ? previous.text === "to"
      : this.world.preferences.lexicon.has("conversion", previous.lower);
    if (converts || previous.text === "->") return this.targets(left, typed);
    if (!typed && (previous.type === "number" || previous.type === "close") && previous.end === this.line.length)
      return [];
    const units =
      previous.type === "number"
        ? vocabularyOf(dialect.strict, this.world.preferences.lexicon).near(typed).filter(isUnit)
        : [];
    return [...this.own(typed), ...matching(units, typed, dialect), ...this.builtIn(typed)];
  }

  private targets(left: readonly Token[], typed: string): Match[] {
    const { dialect } = this;
    const type = left.length > 0 ? this.typeOf(lastOperand(left, false)) : inferredType("ans", this.draft, this.world);
    if (
      !dialect.strict &&
      (type?.kind === "moment" || this.world.preferences.lexicon.has("timeInZone", left.at(-1)?.lower ?? ""))
    )
      return [...matching(zoneWords(), typed, dialect), ...(typed ? this.builtIn(typed) : [])];
    const vocabulary = vocabularyOf(dialect.strict, this.world.preferences.lexicon);
    const units = typed ? vocabulary.near(typed).filter(isUnit) : vocabulary.units;
    // The target settles an ambiguous word, so each of its meanings counts: "72 F to c", "10 pounds in u".
    const meanings = left.length === 2 ? meaningsOf(left[1]?.text ?? "", dialect) : [];
    const dimensions = [
      ...(type?.kind === "dimension" ? [type.powers] : []),
      ...meanings.map(({ unit }) => unit.dimension),
    ];
    const fitting = dimensions.flatMap((powers) =>
      units.filter(({ unit }) => samePowers(powers, unit?.dimension ?? [])),
    );
    const own = this.own(typed);
    return [
      ...own.filter(({ kind }) => kind === "unit"),
      ...matching(fitting, typed, dialect),
      ...own,
      ...this.builtIn(typed),
    ];
  }

  private typeOf(tokens: readonly Token[]): ReturnType<typeof inferredType> {
    const text = this.line.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0);
    return this.world.budget.atMost(STEPS_PER_TYPE, () => inferredType(text, this.draft, this.world));
  }

  /** The latest first. Each detail costs a little work, so no more are made than can be offered. */
  private own(typed: string): Match[] {
    const lower = typed.toLowerCase();
    const found: Match[] = [];
    for (const key of [...(this.draft.shared?.keys() ?? []), ...this.draft.ownKeys()].reverse()) {
      const text = nameOfKey(key);
      const definition = text.toLowerCase().startsWith(lower) && this.draft.get(key);
      if (!definition) continue;
      const detail = briefSummaryOf(definition, this.world).text.replace(/\s+/g, " ");
      if (found.push({ text, kind: OWN_KINDS[definition.kind], detail }) === MOST_CANDIDATES) break;
    }
    return found;
  }

  private builtIn(typed: string): Match[] {
    return matching(vocabularyOf(this.dialect.strict, this.world.preferences.lexicon).near(typed), typed, this.dialect);
  }
}

const isUnit = ({ kind }: Word): boolean => kind === "unit";

export function complete(text: string, cursor: number, draft: Draft, world: World): Completion {
  const end = Math.max(0, Math.min(Math.trunc(cursor) || 0, text.length));
  const context = text.slice(Math.max(0, end - LONGEST_CONTEXT), end);
  const line = context.slice(context.lastIndexOf("\n") + 1);
  const [start, found] = world.budget.atMost(STEPS_PER_COMPLETION, () => new Completer(line, draft, world).find()) ?? [
    line.length,
    [],
  ];
  const distinct = new Map<string, Match>();
  for (const one of found) if (distinct.size < MOST_CANDIDATES && !distinct.has(one.text)) distinct.set(one.text, one);
  const candidates = [...distinct.values()].map((one) => ({
    ...one,
    detail: shortened(wordOf(one.detail, world.language), LONGEST_DETAIL),
  }));
  return { start: end - line.length + start, end, candidates };
}
