import type { Answer, Choice, Writer } from "../../core/index.js";
import type { Calculator, Outcome, Request } from "../calculator.js";
import { changeIdOf, type Identity } from "../changes/identity.js";
import { describeError, type Log } from "../log.js";
import { markOf } from "../mark.js";
import { type Card, cardOf } from "./card.js";
import { LONGEST_EDITABLE } from "./editor.js";
import { LISTED } from "./markup.js";
import { type Correction, isUnsaved, linesOn } from "./replacement.js";
import { type Action, type Audience, actionOf, type Button, type Change, ticketFor } from "./tickets.js";

/** With Share or Edit, these fill one row of Discord buttons. */
const MOST_READINGS = 4;
/** The mark on a button whose input nobody has run, so that nobody's press runs it either. */
const NOBODY = "";
/** The same for a reading of somebody's message, which must not meet the presser's names either. */
const WRITER = "-";

/** Who is asking, and in which delivery. */
export interface Asker extends Omit<Request, "text"> {
  /** As the platform shows it. */
  name: string;
  /** Nobody else is in the conversation, so there is nobody to share with. */
  isAlone?: boolean;
  /** The platform should have given their locale and zone, and did not. */
  lacksProfile?: boolean;
  /** The platform shows every reply here to them alone, whatever the bot asks for. */
  isMuted?: boolean;
  /** What to say of how their text's markup was read. */
  markupNotes?: string[];
}

export interface Reply {
  card: Card;
  buttons: Button[];
  isPrivate: boolean;
  /** It repeats the private message whose button was pressed, and says who shared it. */
  isShared?: true;
  /** It answers the question whose button was pressed, which can now be removed. */
  settlesQuestion?: true;
  /** It was meant to replace an earlier answer, which still stands. */
  leavesEarlier?: true;
  /** A later version of its message has been answered already, so it need not be shown. */
  isOutdated?: true;
}

type Reading = Pick<Choice, "label" | "input">;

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
const NO_TEXT = notice("That message has no text to calculate.");
const EDITOR_HINT = "For several lines at once: /calc edit";
const EXPIRED = notice("That button has expired. Type the calculation again.");
const NOT_SHARED = notice(
  "That was not shared: this server lets apps that it has not added answer you alone. Copy the answer, or ask to have Reckoner added.",
);
const NOT_ASKED = notice("That question was put to someone else.");
const UNREADABLE = notice("That button could not be read just now. Try again in a moment.");

/** What Discord and Slack have in common: what to say, to whom, and with which buttons. Never rejects. */
export class Chat {
  constructor(
    private readonly services: { calculator: Calculator; log: Log },
    /** How many characters the platform lets a button carry. */
    private readonly ticketLimit: number,
  ) {}

  /** With `asker.identity`, the text is a version of a message that can be edited. */
  ask(asker: Asker, text: string, audience: Audience = "usual"): Promise<Reply> {
    return this.run(asker, text, audience, asker.identity ?? newIdentity(), "version");
  }

  /** For a message that someone else may have written. It changes nothing, and reveals nothing until it is shared. */
  async scan(reader: Asker, text: string, writer: Writer = {}): Promise<Reply> {
    if (!text) return NO_TEXT;
    const outcome = await this.services.calculator.scan({ ...requestOf(reader, text), writer });
    if (!outcome.answer.ok && outcome.answer.error.code === "scan-nothing") return notice(outcome.answer.error.message);
    return this.unsavedReply(reader, text, outcome, writer.isReader ? NOBODY : WRITER);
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
        if (presser.isMuted) return NOT_SHARED;
        return {
          card: withLastLine(action[1], `Shared by ${presser.name}`),
          buttons: action[2],
          isPrivate: false,
          isShared: true,
        };
      case "other": {
        const [, input, audience, askerMark, change] = action;
        // Someone else's input could show or change the presser's variables.
        if (askerMark !== markOf(presser.key)) return this.tryOut(presser, input, askerMark);
        const identity = Array.isArray(change)
          ? { id: change[0], edition: change[1] ?? 0 }
          : { id: changeIdOf(0, `${change} ${input}`), guessMark: change };
        return this.run(presser, input, audience, { ...identity, replaces: true }, "reading");
      }
      case "pick": {
        const [, input, audience, askerMark, [id, edition = 0]] = action;
        const isUnrun = askerMark === NOBODY || askerMark === WRITER;
        if (!isUnrun && askerMark !== markOf(presser.key)) return NOT_ASKED;
        const reply = await (isUnrun
          ? this.tryOut(presser, input, askerMark)
          : this.run(presser, input, audience, { id, edition, replaces: true }, "choice"));
        return reply.leavesEarlier ? reply : { ...reply, settlesQuestion: true };
      }
      default:
        return EXPIRED;
    }
  }

  /** For the input on a button that is not the presser's own. */
  private async tryOut(asker: Asker, text: string, askerMark: string): Promise<Reply> {
    if (askerMark === WRITER) return this.scan(asker, text);
    return this.unsavedReply(asker, text, await this.services.calculator.preview(requestOf(asker, text)), NOBODY);
  }

  private async unsavedReply(asker: Asker, text: string, outcome: Outcome, mark: string): Promise<Reply> {
    const { answer } = outcome;
    if (answer.ok && answer.kind === "command") return notice("That is a command. To run it, type it after /calc.");
    const unsaved = answer.ok && answer.kind === "definition";
    const shown = unsaved ? withNote(outcome, "Not saved. To keep it, type it after /calc.") : outcome;
    return this.replyOf(asker, text, shown, "private", mark);
  }

  private async run(
    asker: Asker,
    input: string,
    audience: Audience,
    identity: Identity,
    correction: Correction,
  ): Promise<Reply> {
    const outcome = await this.services.calculator.run({ ...requestOf(asker, input), identity });
    const { answer, replacement, changeId = identity.id } = outcome;
    const change: Change = identity.edition ? [changeId, identity.edition] : [changeId];
    const lines = replacement ? linesOn(replacement, correction) : [];
    // A fault leaves no word on the earlier change, and leaves that change as it was.
    const leavesEarlier = replacement ? isUnsaved(replacement) : identity.replaces && !outcome.settings;
    // A command's answer says that it has been done.
    const reply =
      leavesEarlier && answer.ok && answer.kind === "command"
        ? notice(lines.join(" "))
        : await this.replyOf(asker, input, lines.reduce(withNote, outcome), audience, markOf(asker.key), change);
    if (replacement?.result === "outdated") return { ...reply, isOutdated: true };
    if (!leavesEarlier) return reply;
    // What the editor sends is a change of its own, which would count on top of the one that stands.
    return { ...reply, buttons: reply.buttons.filter(({ kind }) => kind !== "edit"), leavesEarlier };
  }

  /** Without `change`, the input was only tried out. */
  private async replyOf(
    asker: Asker,
    input: string,
    { answer, settings }: Outcome,
    audience: Audience,
    askerMark: string,
    change: Change = [""],
  ): Promise<Reply> {
    const offer = async (kind: "other" | "pick", readings: Reading[]): Promise<Button[]> => {
      const labels = new Map(readings.map(({ input: other, label }) => [other, label]));
      const buttons: Button[] = [];
      for (const [other, label] of [...labels].slice(0, MOST_READINGS))
        buttons.push(...(await this.button(asker, label, [kind, other, audience, askerMark, change])));
      return buttons;
    };

    // In a list or a sentence, nobody takes a bullet for a sign.
    const isSingle = !answer.parts && !(answer.ok && answer.findings);
    const markupNotes = (asker.markupNotes ?? []).filter((note) => isSingle || note !== LISTED);
    let card = markupNotes.reduce(withLastLine, cardOf(input, answer));
    if (!answer.ok) {
      const choices = await offer("pick", answer.error.choices ?? []);
      const isEditable = input.trim() !== "" && input.length <= LONGEST_EDITABLE;
      const edit = isEditable ? await this.button(asker, "Edit", ["edit", input, audience]) : [];
      return { card, buttons: [...choices, ...edit], isPrivate: true };
    }
    if (!isForOthers(answer))
      return { card: asksForHelp(input) ? withLastLine(card, EDITOR_HINT) : card, buttons: [], isPrivate: true };
    if (asker.lacksProfile && settings) {
      card = withLastLine(
        card,
        `Your profile could not be read, so this uses ${settings.locale} and ${settings.timeZone}.`,
      );
    }

    const isPrivate = asker.isMuted || (audience === "usual" ? (settings?.private ?? true) : audience === "private");
    // A button under several findings would answer for one of them, and without what the sentence says of it.
    const others = answer.findings ? [] : answer.notes.flatMap(({ alternative }) => alternative ?? []);
    const buttons = await offer("other", others);
    const canShare = isPrivate && !asker.isAlone && !asker.isMuted;
    const share = canShare ? await this.button(asker, "Share", ["share", card, buttons]) : [];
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

export const newIdentity = (): Identity => ({ id: changeIdOf(Date.now(), crypto.randomUUID()) });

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
