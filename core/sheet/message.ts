// What a person sends at once: one calculation, several, a program, or a sheet on top of their names.

import { answerOn, failureOf, successOf } from "../commands/run-input.js";
import { message, type Position, Refusal, resultOrRefusal } from "../errors.js";
import type { Answer, Failure, Note, Part, Success } from "../model/answer.js";
import type { Value } from "../model/value.js";
import { noteOf } from "../model/wording.js";
import { joinSpans, plain, textOfSpans } from "../present/spans.js";
import type { World } from "../program/evaluation-context.js";
import type { Draft } from "../state/draft.js";
import { calculationsIn } from "./calculations.js";
import { answerLines } from "./incremental-sheet.js";
import { AboveInMessage } from "./message-above.js";
import { kindOfMessage } from "./message-kind.js";
import { amountOutOfReach } from "./reach.js";
import { listed } from "./totals.js";

export interface Reply {
  readonly answer: Answer;
  /** The changes to keep. A failure has none. */
  readonly draft?: Draft | undefined;
  readonly value?: Value | undefined;
}

/** Each way of reading a message starts afresh. All the worlds share one budget. */
export interface Sender {
  draft(): Draft;
  world(): World;
  /** Their definitions must fit the room that a saved state has. */
  readonly isSaved: boolean;
}

interface PlacedPart extends Part, Position {}

const MOST_NOTES = 12;
const FENCE = /^\s*```(?:[a-z]+(?=\r?\n))?|```\s*$/g;

function linesOf(text: string): Position[] {
  return [...text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)]
    .filter(({ index }) => index < text.length)
    .map(({ 0: line, index }) => ({ start: index, end: index + line.replace(/[\r\n]+$/, "").length }));
}

const spliced = (text: string, { start, end }: Position, input: string): string =>
  text.slice(0, start) + input + text.slice(end);

class Message {
  constructor(
    private readonly text: string,
    private readonly sender: Sender,
  ) {}

  /** Without `isAsked`, the choices of a question are not worked out. */
  reply(isAsked: boolean): Reply {
    const { text, sender } = this;
    const [draft, world] = [sender.draft(), sender.world()];
    const kind = kindOfMessage(text, draft, world);
    const program = kind === "sheet" ? undefined : resultOrRefusal(() => this.asProgram(draft, world));
    if (program && !(program instanceof Refusal)) return program;
    if (program?.kind === "limit") throw program;
    if (program && kind === "program") {
      const several = program.kind === "syntax" ? calculationsIn(text, world.preferences, world.budget) : [];
      const reply = several.length > 1 ? this.asSheet(several, false) : undefined;
      if (reply?.answer.ok && reply.answer.parts?.every((part) => this.standsAlone(part))) return reply;
      throw program;
    }
    const sheet = this.asSheet(linesOf(text), isAsked);
    // What a sheet takes for a title, such as "Monday" or a function's name, may be what a program ends with.
    const last = sheet?.answer.parts?.findLast(({ isAdded, input }) => !isAdded && !/^\s*(?:#|\/\/)/.test(input));
    if (sheet && !(last?.answer.ok && last.answer.kind === "nothing")) return sheet;
    const again = program ?? resultOrRefusal(() => this.asProgram(sender.draft(), sender.world()));
    if (!(again instanceof Refusal)) return again;
    if (sheet) return sheet;
    throw again;
  }

  /** In `5 at £2.49, 10% off the lot` the second part goes on from the first, so it is no calculation of its own. */
  private standsAlone({ input, answer, isAdded }: Part): boolean {
    if (!answer.ok || !answer.text) return false;
    const alone = isAdded ? answer : resultOrRefusal(() => answerOn(input, this.sender.draft(), this.sender.world()));
    // It may use a name that an earlier part defines.
    return !(alone instanceof Refusal) || this.text.includes("=");
  }

  private asProgram(draft: Draft, world: World): Reply {
    draft.coversOwnAnswers = this.text.trim().includes("\n");
    return { answer: answerOn(this.text, draft, world), draft, value: world.lastShown };
  }

  /** Undefined if no line shows anything. */
  private asSheet(places: readonly Position[], isAsked: boolean): Reply | undefined {
    const [draft, world] = [this.sender.draft(), this.sender.world()];
    const isFenced = /^\s*```/.test(this.text) && this.text.split("```").length === 3 && /```\s*$/.test(this.text);
    const text = isFenced ? this.text.replace(FENCE, (fence) => fence.replace(/\S/g, " ")) : this.text;
    const lines = places.map(({ start, end }) => text.slice(start, end));
    const above = new AboveInMessage(draft, world);
    // Empty lines at the end, such as a closing fence, must not part a list from the total that is added to it.
    const answers = answerLines(lines.slice(0, lines.findLastIndex((line) => line.trim()) + 1), above, world);
    const nothing = successOf([]);
    const placed = places
      .map((place, index): PlacedPart => ({ ...place, input: lines[index] ?? "", answer: answers[index] ?? nothing }))
      .filter(({ input }) => input.trim());
    const last = placed.findLast(({ answer }) => answer !== nothing);
    if (!last) return undefined;

    const parts = placed.map(({ input, answer }): Part => ({ input, answer }));
    const failed = placed.filter(({ answer }) => !answer.ok);
    const limit = failed.find(({ answer }) => !answer.ok && answer.error.kind === "limit");
    const value = above.lastValue;
    const isRefused = !last.answer.ok || limit || above.hasFailedDefinition;
    if (!isRefused) above.keep();
    const total = above.isPriceList && !limit ? addedTotal(above, world) : undefined;
    if (total) parts.push(total);
    const fault = isRefused ? (limit ?? failed[0]) : undefined;
    if (fault) return { answer: { ...this.failureAt(fault, isAsked), parts } };
    return { answer: { ...this.successAt(last, placed, world), parts }, draft, value };
  }

  private failureAt(part: PlacedPart, isAsked: boolean): Failure {
    const error = { ...(part.answer as Failure).error };
    [error.start, error.end] = [error.start + part.start, error.end + part.start];
    // Only the end of a message can be completed by more typing.
    if (this.text.slice(part.end).trim()) delete error.unfinished;
    if (error.choices) {
      error.choices = error.choices.map((choice) => {
        const input = spliced(this.text, part, choice.input);
        return { ...choice, input, text: isAsked ? previewOf(input, this.sender) : "" };
      });
    }
    return { ok: false, error };
  }

  /** The last line's answer, with every line's reading and every line's doubts. */
  private successAt(last: PlacedPart, parts: readonly PlacedPart[], { language }: World): Success {
    const notes = new Map<string, Note>();
    const own = (last.answer as Success).notes;
    const failed = parts.flatMap(({ input, answer }) => (answer.ok ? [] : input.trim()));
    if (failed.length > 0 && !own.some(({ code }) => code === "sheet-leaves-out")) {
      const said = message("sheet-lines-failed", { lines: listed(failed) });
      notes.set("", noteOf({ kind: "warning", message: said }, language));
    }
    for (const part of [last, ...parts]) {
      for (const note of part.answer.ok ? part.answer.notes : []) {
        if (notes.has(note.message) || (note.kind === "info" && part !== last)) continue;
        const { alternative } = note;
        const whole = alternative && { ...alternative, input: spliced(this.text, part, alternative.input) };
        notes.set(note.message, whole ? { ...note, alternative: whole } : note);
      }
    }
    const shown = parts.flatMap(({ answer }) => (answer.ok && answer.reading ? answer : []));
    const readingSpans = joinSpans(
      shown.map((answer) => answer.readingSpans),
      plain("\n"),
    );
    return {
      ...(last.answer as Success),
      reading: textOfSpans(readingSpans),
      readingSpans,
      notes: [...notes.values()].slice(0, MOST_NOTES),
      printed: shown.flatMap((answer) => (answer === last.answer || !answer.chart ? answer.printed : answer.chart)),
    };
  }
}

function addedTotal(above: AboveInMessage, world: World): Part | undefined {
  const { lexicon } = world.preferences;
  const isOneOfSeveral = amountOutOfReach(above, "total") && !above.items.some(({ table }) => table);
  const words = isOneOfSeveral ? lexicon.words("grandTotal") : lexicon.words("totalHeading", "total");
  const input = words.find((word) => !above.names.has(word));
  const [answer] = input ? answerLines([input], above, world) : [];
  return input && answer?.ok ? { input, answer, isAdded: true } : undefined;
}

function previewOf(choice: string, sender: Sender): string {
  const { answer } = replyTo(choice, sender, false);
  // The choices share one budget, so this one may well succeed when it is sent by itself.
  return answer.ok ? answer.text : answer.error.kind === "limit" ? "" : answer.error.message;
}

/** Never throws, and changes nothing: whoever asks commits the reply's draft. */
export function replyTo(text: string, sender: Sender, isAsked = true): Reply {
  try {
    const reply = new Message(text, sender).reply(isAsked);
    if (reply.draft && sender.isSaved) reply.draft.checkRoom();
    return reply;
  } catch (error) {
    const preview = isAsked ? (choice: string): string => previewOf(choice, sender) : undefined;
    return { answer: failureOf(error, text, sender.world().language, preview) };
  }
}
