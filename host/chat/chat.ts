import type { Answer } from "../../core/index.js";
import type { Calculator, Outcome, Request } from "../calculator.js";
import { describeError, type Log } from "../log.js";
import { type Card, cardOf } from "./card.js";
import { LONGEST_EDITABLE } from "./editor.js";
import { type Action, type Audience, actionOf, type Button, markOf, ticketFor } from "./tickets.js";

/** With Share, these fill one row of Discord buttons. */
const MOST_OTHER_READINGS = 4;
/** `undo` quotes only the start of the input that it takes back. */
const QUOTED_BY_UNDO = 50;
/** The mark on a button whose input nobody has run, so that nobody's press runs it either. */
const NOBODY = "";

/** Who is asking, and in which delivery. */
export interface Asker extends Omit<Request, "text"> {
  /** As the platform shows it. */
  name: string;
  /** Nobody else is in the conversation, so there is nobody to share with. */
  isAlone?: boolean;
  /** The platform should have given their locale and zone, and did not. */
  lacksProfile?: boolean;
}

export interface Reply {
  card: Card;
  buttons: Button[];
  isPrivate: boolean;
  /** It repeats the private message whose button was pressed, and says who shared it. */
  isShared?: true;
}

/** A request to open the editor. */
export interface Draft {
  input: string;
  audience: Audience;
}

export const notice = (sentence: string): Reply => ({ card: { sentence }, buttons: [], isPrivate: true });

export const NOT_SHOWN = notice(
  "Reckoner could not show that answer. “history” and “vars” tell whether it was applied.",
);
export const NOT_OPENED = notice("The editor could not be opened in time. Try again.");
const EDITOR_HINT = "For several lines at once: /calc edit";
const EXPIRED = notice("That button has expired. Type the calculation again.");
const UNREADABLE = notice("That button could not be read just now. Try again in a moment.");

/** What Discord and Slack have in common: what to say, to whom, and with which buttons. Never rejects. */
export class Chat {
  constructor(
    private readonly services: { calculator: Calculator; log: Log },
    /** How many characters the platform lets a button carry. */
    private readonly ticketLimit: number,
  ) {}

  async ask(asker: Asker, text: string, audience: Audience = "usual"): Promise<Reply> {
    return this.replyOf(asker, text, await this.services.calculator.run(requestOf(asker, text)), audience);
  }

  /** For text that someone else may have written: it changes nothing, and reveals nothing until it is shared. */
  async tryOut(asker: Asker, text: string): Promise<Reply> {
    const outcome = await this.services.calculator.preview(requestOf(asker, text));
    const { answer } = outcome;
    if (answer.ok && answer.kind === "command") return notice("That is a command. To run it, type it after /calc.");
    const unsaved = answer.ok && answer.kind === "definition";
    const shown = unsaved ? withNote(outcome, "Not saved. To keep it, type it after /calc.") : outcome;
    return this.replyOf(asker, text, shown, "private", NOBODY);
  }

  /** For where the editor can be opened only by a button. */
  async offerEditor(asker: Asker): Promise<Reply> {
    const buttons = await this.button(asker, "Edit", ["edit", "", "usual"]);
    return { ...notice("The editor takes several lines at once."), buttons };
  }

  async press(presser: Asker, ticket: string): Promise<Reply | Draft> {
    let action: Action | undefined;
    try {
      action = await actionOf(ticket, this.services.calculator);
    } catch (error) {
      this.services.log.error({ error: describeError(error) }, "A button could not be read");
      return UNREADABLE;
    }
    switch (action?.[0]) {
      case "edit":
        return { input: action[1], audience: action[2] };
      case "share":
        return {
          card: withLastLine(action[1], `Shared by ${presser.name}`),
          buttons: action[2],
          isPrivate: false,
          isShared: true,
        };
      case "other": {
        const [, input, audience, askerMark, guessMark] = action;
        // Someone else's input could show or change the presser's variables.
        if (askerMark !== markOf(presser.key)) return this.tryOut(presser, input);
        return this.correct(presser, input, audience, guessMark);
      }
      default:
        return EXPIRED;
    }
  }

  /** Takes the guess back first if it is still the last change, or `x = x + 1 gallon` would count twice. */
  private async correct(asker: Asker, input: string, audience: Audience, guessMark: string): Promise<Reply> {
    const { calculator } = this.services;
    const undo = { ...requestOf(asker, "undo"), eventId: asker.eventId && `${asker.eventId} undo` };
    const { answer: last } = await calculator.preview(undo);
    const quoted = last.ok && last.kind === "command" ? /“(.*)”/s.exec(last.text)?.[1] : undefined;
    const undone = quoted !== undefined && guessMarkOf(quoted) === guessMark ? await calculator.run(undo) : undefined;
    if (undone && !undone.answer.ok) return this.replyOf(asker, input, undone, audience);

    const outcome = await calculator.run(requestOf(asker, input));
    const note = undone?.answer.ok ? "This replaces the first reading." : "The first reading was not taken back.";
    const failure = undone ? withNote(outcome, "The first reading was taken back.") : outcome;
    return this.replyOf(asker, input, outcome.answer.ok ? withNote(outcome, note) : failure, audience);
  }

  private async replyOf(
    asker: Asker,
    input: string,
    { answer, settings }: Outcome,
    audience: Audience,
    askerMark = markOf(asker.key),
  ): Promise<Reply> {
    let card = cardOf(input, answer);
    if (!answer.ok) {
      const isEditable = input.trim() !== "" && input.length <= LONGEST_EDITABLE;
      const buttons = isEditable ? await this.button(asker, "Edit", ["edit", input, audience]) : [];
      return { card, buttons, isPrivate: true };
    }
    if (!isForOthers(answer))
      return { card: asksForHelp(input) ? withLastLine(card, EDITOR_HINT) : card, buttons: [], isPrivate: true };
    if (asker.lacksProfile && settings) {
      card = withLastLine(
        card,
        `Your profile could not be read, so this uses ${settings.locale} and ${settings.timeZone}.`,
      );
    }

    const isPrivate = audience === "usual" ? (settings?.private ?? true) : audience === "private";
    const buttons: Button[] = [];
    const others = new Map(answer.notes.flatMap(({ alternative: one }) => (one ? [[one.input, one.label]] : [])));
    for (const [other, label] of [...others].slice(0, MOST_OTHER_READINGS)) {
      const action: Action = ["other", other, audience, askerMark, guessMarkOf(input)];
      buttons.push(...(await this.button(asker, label, action)));
    }
    const share = isPrivate && !asker.isAlone ? await this.button(asker, "Share", ["share", card, buttons]) : [];
    return { card, buttons: [...buttons, ...share], isPrivate };
  }

  /** None if its action cannot be kept: the answer matters more. */
  private async button({ key }: Asker, label: string, action: Action): Promise<Button[]> {
    try {
      return [
        { kind: action[0], label, ticket: await ticketFor(action, this.ticketLimit, key, this.services.calculator) },
      ];
    } catch (error) {
      this.services.log.error({ key, error: describeError(error) }, "A button was left off");
      return [];
    }
  }
}

export const withLastLine = (card: Card, line: string): Card => ({ ...card, notes: [...(card.notes ?? []), line] });

/** For a public message on which the platform does not show who asked. */
export const signedBy = (name: string, reply: Reply): Reply =>
  reply.isPrivate || reply.isShared ? reply : { ...reply, card: withLastLine(reply.card, `Asked by ${name}`) };

export const requestOf = ({ key, locale, timeZone, eventId }: Asker, text: string): Request => ({
  key,
  text,
  locale,
  timeZone,
  eventId,
});

const asksForHelp = (input: string): boolean => /^\s*(help|\?)\s*$/i.test(input);

const guessMarkOf = (input: string): string => markOf(input.trim().slice(0, QUOTED_BY_UNDO));

function isForOthers(answer: Answer): boolean {
  return answer.ok && answer.kind !== "command" && (answer.kind !== "nothing" || answer.printed.length > 0);
}

function withNote(outcome: Outcome, message: string): Outcome {
  const { answer } = outcome;
  return {
    ...outcome,
    answer: answer.ok
      ? { ...answer, notes: [...answer.notes, { kind: "info", code: "host-notice", message }] }
      : { ok: false, error: { ...answer.error, message: `${answer.error.message} ${message}` } },
  };
}
