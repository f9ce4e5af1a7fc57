import { type Message, message, type Remark, refuse, withHint } from "../errors.js";
import type { Quantity, Value } from "../model/value.js";
import { shortened } from "../present/spans.js";
import { dimensionOf } from "../units/algebra.js";
import { type Powers, samePowers } from "../units/powers.js";
import { type Definition, type Names, withDependencies } from "./definition.js";
import { bytesOfJson, readingStored } from "./json.js";
import { NameTable } from "./name-table.js";
import { MOST_UNDERSTOOD, understoodLength } from "./saved-meaning.js";
import { definitionsIn, saveTyped } from "./saved-state.js";
import { decodeValue } from "./saved-value.js";
import { KEPT_ANSWERS, type Outline, type Remembered, type State, UNDO_STEPS, type UndoStep } from "./state.js";

export const MOST_DEFINITIONS = 500;
export const MOST_BYTES = 256 * 1024;
const LONGEST_KEPT_TEXT = 500;
const LONGEST_UNDO_LABEL = 60;
/** Taking one answer off the front of a full history costs as much as the arithmetic. */
const DROPPED_AT_ONCE = 32;

function bytesOf(definitions: readonly Definition[]): number {
  let total = 0;
  for (const definition of definitions) {
    definition.bytes ??= bytesOfJson(saveTyped(definition));
    total += definition.bytes;
  }
  return total;
}

/** How much of a person's room these take, where 1 is all of it. */
const fullness = (definitions: readonly Definition[]): number =>
  Math.max(bytesOf(definitions) / MOST_BYTES, understoodLength(definitions) / MOST_UNDERSTOOD);

const refuseAsFull = (limit: Message): never => refuse("limit", withHint(limit, message("make-room")));

const NO_NAMES: UndoStep["names"] = [];

/** Binds the changed names, and gives what they meant before. */
function applied(changes: ReadonlyMap<string, Definition | undefined>, { names }: State): UndoStep["names"] {
  const before = [...changes.keys()].map((key) => [key, names.get(key)] as const);
  for (const [key, definition] of changes) {
    // Deleted first, so that a name defined again is listed last.
    names.delete(key);
    if (definition) names.set(key, definition);
  }
  return before;
}

/** The changes that one input makes. They reach the state only through `commit`, so an error or a preview leaves none. */
export class Draft implements Names {
  outline: Outline;
  /** The store must supply answers that are not loaded before this input can be answered. */
  wantsEarlierHistory = false;
  /** A total stops at the input's own first answer, as in a message of several lines. */
  coversOwnAnswers = false;
  /** A command that rewrites the undo steps themselves does so here, in place of the usual commit. */
  instead?: (state: State) => void;
  protected changes: NameTable<Definition | undefined> | undefined;
  protected readonly added: Remembered[] = [];
  private nextId: number;

  /** `shared` holds definitions beneath the person's own. Ids begin with `idPrefix`, to keep the two apart. */
  constructor(
    readonly state: State,
    readonly shared?: Names,
    private readonly idPrefix = "",
  ) {
    this.outline = state.outline;
    this.nextId = state.nextId;
  }

  get size(): number {
    return this.state.names.size + (this.changes?.size ?? 0) + (this.shared?.size ?? 0);
  }

  own(key: string): Definition | undefined {
    return this.changes?.has(key) ? this.changes.get(key) : this.state.names.get(key);
  }

  get(key: string): Definition | undefined {
    return this.own(key) ?? this.shared?.get(key);
  }

  ownKeys(): string[] {
    return [...new Set([...this.state.names.keys(), ...(this.changes?.keys() ?? [])])].filter((key) => this.own(key));
  }

  keys(): string[] {
    return [...this.ownKeys(), ...(this.shared?.keys() ?? [])];
  }

  near(word: string): string[] {
    const keys = [...this.state.names.near(word), ...(this.changes?.near(word) ?? [])];
    return [...keys.filter((key) => this.own(key)), ...(this.shared?.near?.(word) ?? [])];
  }

  /** The person's definitions, each once however many names it has. */
  definitions(): Definition[] {
    return [...new Set(this.ownKeys().map((key) => this.own(key) as Definition))];
  }

  bind(key: string, definition: Definition | undefined): void {
    this.changes ??= new NameTable();
    this.changes.set(key, definition);
  }

  newId(): string {
    return this.idPrefix + this.nextId++;
  }

  remember(input: string, text: string, value: Value): void {
    const seq = this.outline.next;
    this.added.push({
      seq,
      input: shortened(input, LONGEST_KEPT_TEXT),
      text: shortened(text, LONGEST_KEPT_TEXT),
      value,
    });
    this.outline = { settings: this.outline.settings, from: this.outline.from, next: seq + 1 };
  }

  /** Makes a variable or a total what `in miles` carries on from. */
  show(shown: string): void {
    if (this.outline.shown !== shown) this.outline = { ...this.outline, shown };
  }

  /** The history, newest first. */
  *answers(): Generator<Remembered> {
    const { history, first } = this.state;
    const oldest = Math.max(this.outline.from, first, this.outline.next - KEPT_ANSWERS);
    for (let seq = this.outline.next - 1; seq >= oldest; seq--) {
      const back = this.outline.next - 1 - seq;
      const answer =
        back < this.added.length ? this.added.at(-1 - back) : history[history.length - 1 - back + this.added.length];
      this.wantsEarlierHistory = !answer;
      yield answer ?? refuse("runtime", message("earlier-answers-not-loaded"));
    }
  }

  /** What `sum` and its kin cover, newest first: the latest run of amounts of one dimension. */
  *amounts(): Generator<Quantity> {
    let wanted: Powers | undefined;
    const isOwnOnly = this.coversOwnAnswers && this.added.length > 0;
    for (const answer of isOwnOnly ? [...this.added].reverse() : this.answers()) {
      const value = this.valueOf(answer);
      if (value?.kind !== "quantity") {
        if (wanted) return;
        continue;
      }
      wanted ??= dimensionOf(value.units);
      if (!samePowers(wanted, dimensionOf(value.units))) return;
      yield value;
    }
  }

  /** Says which amounts those were. */
  amountNotes(count: number): Remark[] {
    return [{ kind: "info", message: message("covers-answers", { count }) }];
  }

  lastShown(): string | undefined {
    return this.outline.shown;
  }

  /** Whether the command of this name can be given here. */
  allows(_command: string): boolean {
    return true;
  }

  /** Undefined if it was too large to save. */
  valueOf(answer: Remembered): Value | undefined {
    if (answer.stored)
      answer.value ??= readingStored(message("answer-unreadable"), () => decodeValue(answer.stored, () => undefined));
    return answer.value;
  }

  get isChanged(): boolean {
    return this.outline !== this.state.outline || !!this.changes || !!this.instead;
  }

  checkRoom(): void {
    if (!this.changes || ![...this.changes.values()].some(Boolean)) return;
    const live = withDependencies(this.definitions());
    if (live.length > MOST_DEFINITIONS) refuseAsFull(message("too-many-definitions", { most: MOST_DEFINITIONS }));
    if (bytesOf(live) > MOST_BYTES) refuseAsFull(message("definitions-too-large", { most: MOST_BYTES / 1024 }));
    if (understoodLength(live) > MOST_UNDERSTOOD)
      refuseAsFull(message("meanings-too-large", { most: MOST_UNDERSTOOD / 1024 }));
  }

  commit(input: string, isSaved: boolean): void {
    const { state } = this;
    if (this.instead) {
      this.instead(state);
      return;
    }
    const names = this.changes ? applied(this.changes, state) : NO_NAMES;
    state.undo.push({ input: shortened(input.trim(), LONGEST_UNDO_LABEL), outline: state.outline, names });
    if (state.undo.length > UNDO_STEPS) state.undo.shift();
    // What only undo still holds may take as much room again as the definitions themselves.
    while (isSaved && names.length > 0 && state.undo.length > 1 && fullness(definitionsIn(state)) > 2)
      state.undo.shift();

    state.outline = this.outline;
    state.nextId = this.nextId;
    for (const answer of this.added) state.history.push(answer);
    state.first = Math.max(state.first, this.outline.next - KEPT_ANSWERS, state.undo[0]?.outline.from ?? 0);
    const dropped = state.first - (state.history[0]?.seq ?? state.first);
    if (dropped >= DROPPED_AT_ONCE) state.history.splice(0, dropped);
  }
}

export function undoLast(state: State): void {
  const step = state.undo.pop();
  if (!step) return;
  for (const [key, before] of step.names) {
    if (before) state.names.set(key, before);
    else state.names.delete(key);
  }
  state.outline = step.outline;
  state.history = state.history.filter(({ seq }) => seq < step.outline.next);
  state.first = Math.min(state.first, step.outline.next);
}
