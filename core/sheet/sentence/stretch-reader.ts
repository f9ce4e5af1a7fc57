import { answerOn } from "../../commands/run-input.js";
import { message, type Position, Refusal, resultOrRefusal } from "../../errors.js";
import type { Finding, Note, Success } from "../../model/answer.js";
import type { Budget } from "../../model/budget.js";
import type { SessionOptions, Writer } from "../../model/contract.js";
import type { Lexicon } from "../../model/lexicon.js";
import type { Value } from "../../model/value.js";
import { noteOf } from "../../model/wording.js";
import { World } from "../../program/evaluation-context.js";
import { Draft } from "../../state/draft.js";
import { type OwnSettings, type Preferences, preferencesOf } from "../../state/settings.js";
import { emptyState } from "../../state/state.js";
import { findZone } from "../../time/zones.js";

/** What the ordinary reader made of a stretch. */
export interface Reading {
  /** The stretch, or a respelling that selects another of its meanings. */
  readonly input: string;
  readonly answer: Success;
  readonly value: Value;
  readonly labels: readonly Position[];
}

/** What a stretch is for the reader. With no text, it was understood and they have no need of it. */
export interface Found extends Omit<Finding, "input" | "start" | "end" | "isInDoubt"> {
  readonly notes: readonly Note[];
  /** What the writer left unsaid of a time. One note says so for all of them. */
  readonly lacks?: readonly ("zone" | "day")[];
}

/** So that one `9^9^9` leaves work for the rest of the message. */
const STEPS_PER_STRETCH = 150_000;
/** For what every attempt costs beside the reading itself. */
const STEPS_PER_ATTEMPT = 1500;

/** Reads stretches with the reader's settings, and with nobody's names or history. */
export class StretchReader {
  readonly preferences: Preferences;
  readonly lexicon: Lexicon;
  /** Undefined unless the platform gave one that exists. */
  readonly writersZone: string | undefined;
  readonly sentAt: Date;
  private readonly state = emptyState();
  private readonly byZone = new Map<string, Preferences>();

  constructor(
    private readonly own: OwnSettings,
    private readonly options: SessionOptions,
    writer: Writer,
    readonly budget: Budget,
  ) {
    this.preferences = preferencesOf({ ...own, strict: false }, options);
    this.lexicon = this.preferences.lexicon;
    this.writersZone = writer.timeZone && findZone(writer.timeZone) ? writer.timeZone : undefined;
    const sent = Date.parse(writer.sentAt ?? "");
    this.sentAt = Number.isNaN(sent) ? (options.now?.() ?? new Date()) : new Date(sent);
  }

  /** Where a time is that names no zone. */
  get assumedZone(): string {
    return this.writersZone ?? this.preferences.settings.timeZone;
  }

  /** For showing what was read. */
  world(): World {
    return new World(this.options, this.preferences, this.budget);
  }

  /** Throws once the budget of the whole message is spent. */
  attempt(input: string, timeZone = this.assumedZone): Reading | Refusal | undefined {
    this.budget.spend(STEPS_PER_ATTEMPT);
    const preferences =
      this.byZone.get(timeZone) ?? preferencesOf({ ...this.own, strict: false, timeZone }, this.options);
    this.byZone.set(timeZone, preferences);
    const world = new World({ ...this.options, now: () => this.sentAt }, preferences, this.budget);
    const answer = this.budget.atMost(STEPS_PER_STRETCH, () =>
      resultOrRefusal(() => answerOn(input, new Draft(this.state), world)),
    );
    if (!answer || answer instanceof Refusal) return answer;
    const value = answer.kind === "value" ? world.lastShown : undefined;
    return value && { input, answer, value, labels: world.labels };
  }

  read(input: string, timeZone?: string): Reading | undefined {
    const reading = this.attempt(input, timeZone);
    return reading instanceof Refusal ? undefined : reading;
  }

  /** For a meaning that the sentence selects, where the stretch alone has another. */
  readAs(text: string, meaning: string): Note {
    return noteOf(
      { kind: "guess", message: message("read-as", { text, meaning }) },
      this.preferences.settings.language,
    );
  }

  /** The readings that the notes of one offer. */
  others({ answer }: Reading, code?: string): Reading[] {
    return answer.notes.flatMap(({ alternative, code: own }) =>
      alternative && (code ?? own) === own ? (this.read(alternative.input) ?? []) : [],
    );
  }
}
