import type { Calculator } from "../calculator.js";
import { jsonEscape } from "../excerpt.js";
import type { Card } from "./card.js";

export interface Button {
  kind: Action[0];
  label: string;
  /** What the platform hands back when it is pressed. */
  ticket: string;
}

/** Who sees an answer. `usual` follows the person's `private` setting. */
export type Audience = "usual" | "private" | "public";

/** The change that a button replaces, and the version of the message that made it. */
export type Change = [id: string, edition?: number];

/** All that a button needs, so that any process can act on it. Tuples, because a Discord button holds 100 characters. */
export type Action =
  | [kind: "other" | "pick", input: string, audience: Audience, askerMark: string, change: Change]
  // As the first release wrote it.
  | [kind: "other", input: string, audience: Audience, askerMark: string, guessMark: string]
  | [kind: "edit", input: string, audience: Audience]
  | [kind: "share", card: Card, buttons: Button[]];

/** Messages outlive releases: a change to `Action` or `Card` that old tickets do not meet needs new prefixes. */
const CARRIED = "1:";
const STASHED = "1@";
const LIFETIME_MS = 30 * 24 * 3_600_000;

export type Stash = Pick<Calculator, "stash" | "stashed">;

/** The action itself if it fits in `limit` characters, else a reference to it in the person's stash. */
export async function ticketFor(action: Action, limit: number, key: string, stash: Stash): Promise<string> {
  // Slack rewrites these three characters in a button's value.
  const text = JSON.stringify(action).replace(/[&<>]/g, jsonEscape);
  if (CARRIED.length + text.length <= limit) return CARRIED + text;
  const id = crypto.randomUUID();
  await stash.stash({ id, key, text, lifetimeMs: LIFETIME_MS });
  return STASHED + id;
}

/** Nothing for a ticket that has expired, was erased, or is not of this format. */
export async function actionOf(ticket: string, stash: Stash): Promise<Action | undefined> {
  const [prefix, rest] = [ticket.slice(0, CARRIED.length), ticket.slice(CARRIED.length)];
  const text = prefix === STASHED && /^[\w-]+$/.test(rest) ? await stash.stashed(rest) : prefix === CARRIED && rest;
  try {
    const action: unknown = text && JSON.parse(text);
    return isAction(action) ? action : undefined;
  } catch {
    return undefined;
  }
}

function isAction(value: unknown): value is Action {
  if (!Array.isArray(value)) return false;
  const [kind, first, second] = value;
  if (kind === "share") return typeof first === "object" && first !== null && Array.isArray(second);
  if (typeof first !== "string" || typeof second !== "string") return false;
  if (kind === "pick") return Array.isArray(value[4]) && typeof value[4][0] === "string";
  return kind === "edit" || (kind === "other" && typeof [value[4]].flat()[0] === "string");
}
