import {
  type Answer,
  createSession,
  type Rates,
  type SavedState,
  type Session,
  type SessionOptions,
} from "../../core/index.js";
import { markOf } from "../mark.js";
import type { Entry } from "./ledger.js";

const LONGEST_KEPT_INPUT = 1000;

/** A person's session for the length of one job. It watches what each input draws on, so that it can be run again. */
export class Workbench {
  readonly session: Session;
  usedRates = false;
  wantsEarlierHistory = false;
  private drawn: { at?: number; rates?: true; random?: true } = {};
  private fixedTime: number | undefined;

  constructor(
    private readonly options: SessionOptions,
    private readonly rates: Rates,
  ) {
    this.session = createSession({
      ...options,
      rates: () => {
        this.usedRates = this.drawn.rates = true;
        return rates;
      },
      now: () => {
        this.drawn.at ??= this.fixedTime ?? Date.now();
        return new Date(this.drawn.at);
      },
      random: () => {
        this.drawn.random = true;
        return Math.random();
      },
    });
  }

  /** Runs an input, as at the time `at` if that is given. The entry has no id yet, and is absent if nothing changed. */
  run(input: string, at?: number): { answer: Answer; entry?: Entry } {
    const { session, options } = this;
    const { revision } = session;
    [this.drawn, this.fixedTime] = [{}, at];
    const answer = this.watched(session.evaluate(input));
    this.fixedTime = undefined;
    if (session.revision === revision) return { answer };

    const { drawn } = this;
    if (drawn.random || input.length > LONGEST_KEPT_INPUT) return { answer, entry: {} };
    const context = markOf([options.locale, options.timeZone, drawn.rates && this.rates.date].join());
    return { answer, entry: { input, at: drawn.at, context } };
  }

  preview(input: string): Answer {
    return this.watched(this.session.preview(input));
  }

  /** Another bench on the state as it was stored. */
  afresh(): Workbench {
    return new Workbench(this.options, this.rates);
  }

  /** Takes back the last change. False if there is none. */
  undo(): boolean {
    return undoOn(this.session);
  }

  /** Whether the answer is that of an `undo` on `before`, in whichever words it was asked for. */
  hasUndone(answer: Answer, before: SavedState | undefined): boolean {
    if (!before || !isCommand(answer)) return false;
    const other = createSession({ ...this.options, state: before });
    return undoOn(other) && JSON.stringify(other.save()) === JSON.stringify(this.session.save());
  }

  private watched(answer: Answer): Answer {
    this.wantsEarlierHistory ||= this.session.wantsEarlierHistory;
    return answer;
  }
}

function undoOn(session: Session): boolean {
  // A person's own name wins over a command's word, but only in the case that they defined it in.
  const word = ["undo", "UNDO", "uNdO"].find((spelling) => isCommand(session.preview(spelling)));
  return word !== undefined && session.evaluate(word).ok;
}

const isCommand = (answer: Answer): boolean => answer.ok && answer.kind === "command";
