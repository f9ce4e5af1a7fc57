// Tries the stretches around each number of a message on the ordinary reader. The longest that reads cleanly wins.

import { message, Refusal } from "../../errors.js";
import { noteOf } from "../../model/wording.js";
import { amountIn } from "./amounts.js";
import { isCustomary, isMoney } from "./own-units.js";
import { passagesOf, type Stretch, stretchOf, type Word } from "./passages.js";
import type { Found, Reading, StretchReader } from "./stretch-reader.js";
import { sumIn } from "./sums.js";
import { namesDay, timeIn } from "./times.js";

export interface Match extends Found {
  readonly stretch: Stretch;
}

/** No phrase has more words in a row that are neither numbers nor signs: "next Friday evening at 8". */
const MOST_WORDS_IN_A_ROW = 4;
/** For the patterns that the whole message is held against. */
const STEPS_PER_CHARACTER = 10;
/** `1,200` and `1.200` are thousands to some writers and decimals to others. */
const ONE_MARK = /(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![.,]?\d)/;

export class Search {
  readonly matches: Match[] = [];
  /** How far into the message it has looked. */
  reached = 0;
  /** The message names a day somewhere. */
  hasDay = false;

  constructor(
    private readonly text: string,
    private readonly reader: StretchReader,
  ) {}

  /** Throws when the budget is spent, and keeps what it has found. */
  run(): void {
    this.reader.budget.spend(STEPS_PER_CHARACTER * this.text.length);
    this.hasDay = namesDay(this.text, this.reader);
    for (const passage of passagesOf(this.text)) {
      let free = 0;
      for (const [index, word] of passage.entries()) {
        const match = index >= free && this.isNumber(word) ? this.longestAround(passage, index, free) : undefined;
        if (match) {
          this.matches.push(match);
          free = passage.findIndex(({ start }) => start >= match.stretch.end);
          if (free < 0) free = passage.length;
        }
        this.reached = Math.max(word.end, match?.stretch.end ?? 0, this.reached);
      }
    }
  }

  /** "One foot in the door" is no measure, so a spelt number begins at two. */
  private isNumber({ text, bare }: Word): boolean {
    const { lexicon } = this.reader;
    const spelt = Number(lexicon.list("numberWord").get(bare.split("-")[0] ?? ""));
    return /[\d¼½¾]/.test(text) || spelt > 1 || lexicon.has("namedTime", bare);
  }

  /** The furthest word that a stretch from `index` can reach, going by `step`. */
  private reach(passage: readonly Word[], index: number, step: 1 | -1, bound: number): number {
    let [at, inARow] = [index, 0];
    while (at !== bound) {
      const word = passage[at + step] as Word;
      // Only "this" has a place in a phrase, as in "3pm this Friday".
      const isProse = this.reader.lexicon.has("sentenceWord", word.bare);
      if (isProse && !this.reader.lexicon.has("calendarStep", word.bare)) break;
      // Any earlier number has had its turn.
      if (step < 0 && this.isNumber(word)) break;
      inARow = this.isNumber(word) || /^[-+*/×÷^]$/.test(word.text) ? 0 : inARow + 1;
      if (inARow > MOST_WORDS_IN_A_ROW) break;
      at += step;
    }
    return at;
  }

  private longestAround(passage: readonly Word[], index: number, free: number): Match | undefined {
    const [left, right] = [this.reach(passage, index, -1, free), this.reach(passage, index, 1, passage.length - 1)];
    for (let length = right - left; length >= 0; length--) {
      for (let first = Math.min(index, right - length); first >= Math.max(left, index - length); first--) {
        const match = this.matchOf(stretchOf(this.text, passage, first, first + length));
        if (match) return this.withoutOpener(match, passage, first, index);
      }
    }
    return undefined;
  }

  /** The reader takes "about" and "at" in its stride, but they are not worth quoting. */
  private withoutOpener(match: Match, passage: readonly Word[], first: number, index: number): Match {
    const last = first + match.stretch.words.length - 1;
    const shorter = first < index ? this.matchOf(stretchOf(this.text, passage, first + 1, last)) : undefined;
    const isSame =
      shorter?.kind === match.kind && shorter.text === match.text && `${shorter.lacks}` === `${match.lacks}`;
    return isSame ? this.withoutOpener(shorter, passage, first + 1, index) : match;
  }

  private matchOf(stretch: Stretch): Match | undefined {
    const { reader } = this;
    const reading = this.readingOf(stretch.text);
    const found =
      reading &&
      (timeIn(stretch, reading, reader) ??
        sumIn(stretch, reading, this.text, reader) ??
        amountIn(stretch, reading, reader));
    return found && { ...found, stretch };
  }

  private readingOf(text: string): Reading | undefined {
    // The comma of "$90, split 3 ways" is only a pause.
    const unpaused = text.replace(/, (\S+)/g, (whole, word) =>
      this.reader.lexicon.has("sumWord", word) ? `  ${word}` : whole,
    );
    const reading = this.reader.attempt(unpaused);
    if (!(reading instanceof Refusal)) return reading && this.withWritersMark(reading);
    // In a sentence, `$40-$60` is a range.
    const choices = (reading.choices ?? []).map(({ input }) => this.reader.read(input));
    return choices.find((choice) => choice?.value.kind === "list");
  }

  /**
   * The reader's locale says nothing of the writer's. Only a price such as fuel's has three decimals, and whoever
   * writes of pounds and miles has no decimal comma.
   */
  private withWritersMark(reading: Reading): Reading {
    const { reader } = this;
    const { input, value } = reading;
    const [text, whole, mark, rest] = ONE_MARK.exec(input) ?? [];
    if (!text || mark !== reader.preferences.look.marks.decimal) return reading;
    const [thousands, decimal] = [input.replace(text, `${whole}${rest}`), input.replace(text, `${text}0`)];
    const isPrice = value.kind === "quantity" && isMoney(value) && (value.units.length === 1 || text.endsWith("0"));
    const isEnglish = value.kind === "quantity" && mark === "," && isCustomary(value);
    const likelier = ((isPrice || isEnglish) && reader.read(thousands)) || reading;
    const meaning = likelier === reading ? "decimal" : "thousands";
    const alternative = {
      label: message("scan-other-mark", { meaning }),
      input: likelier === reading ? thousands : decimal,
    };
    const said = message("scan-thousands", { text, meaning });
    const note = noteOf({ kind: "guess", message: said, alternative }, reader.preferences.look.language);
    return { ...likelier, answer: { ...likelier.answer, notes: [note, ...likelier.answer.notes] } };
  }
}
