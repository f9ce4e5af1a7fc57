/** How long a store remembers an event. Discord and Slack stop redelivering well before this. */
export const EVENT_LIFETIME_MS = 30 * 60_000;

/** A person's oldest stashed texts make way beyond this many. */
export const STASHED_PER_PERSON = 100;

/** The key under which an erased person's events are remembered. */
export const NOBODY = "";

/** Rows that upkeep reads or deletes in one step, so that commands never wait long behind it. */
export const ROWS_PER_STEP = 500;

export interface Loaded {
  /** Differs after every commit, and is never less than that commit's time; 0 for a person with nothing stored. */
  version: number;
  /** The saved state with only its latest answers. */
  head?: string;
  /** What was committed with the event asked about, if it has been applied already. */
  reply?: string;
}

export interface Save {
  kind: "save";
  head: string;
  /** The answers with `first <= seq < next` are kept, and the rest deleted. */
  log: { first: number; next: number };
  /** Answers to add or overwrite, all within `log`. */
  answers: { seq: number; answer: string }[];
}

export interface Erase {
  kind: "erase";
}

export interface Commit {
  key: string;
  /** The version that `change` was worked out from. */
  version: number;
  change: Save | Erase;
  /** Recorded with the change, or not at all. */
  event?: { id: string; reply: string };
}

/** Text put aside for a while, such as what a button needs and cannot carry. */
export interface Stashed {
  id: string;
  /** Whose it is, so that it goes when they are erased. Absent when it says nothing about anyone. */
  key?: string;
  /** Well-formed text with no NUL, such as JSON. */
  text: string;
  lifetimeMs: number;
}

export interface Person {
  key: string;
  version: number;
  /** When their state last changed. */
  updatedAt: number;
}

/**
 * Keyed state that several processes may share. Nothing is locked while a calculation runs: a commit from an
 * outdated version is refused, and its caller loads and calculates again. States, answers and replies are JSON, which a
 * store never parses. Any fault rejects with a `StoreError`.
 */
export interface Store {
  load(key: string, eventId?: string): Promise<Loaded>;
  /** Every kept answer, oldest first; nothing if the person is no longer at `version`. */
  loadHistory(key: string, version: number): Promise<string[] | undefined>;
  /**
   * True once the change is durable. False, with nothing changed, if the version is outdated or the event was
   * applied before. An erasure keeps the ids of the person's recent events, with neither their key nor their replies.
   */
  commit(commit: Commit): Promise<boolean>;
  /** True once it is durable. False, with nothing changed, if the id is taken by something that has not expired. */
  stash(stashed: Stashed): Promise<boolean>;
  /** The text under an id, which stays stashed; nothing once it has expired or its person was erased. */
  stashed(id: string): Promise<string | undefined>;
  /** Deletes some of the events and stashed texts that have expired. True if there may be more. */
  sweep(): Promise<boolean>;
  /** The next few people whose keys sort after `after`, in order; none at the end. */
  people(after: string): Promise<Person[]>;
  /** Finishes the commits that were accepted. */
  close(): Promise<void>;
}

/** The store cannot be opened, read or written. The message is for the operator and holds nobody's input. */
export class StoreError extends Error {
  override name = "StoreError";

  /** `mayHaveApplied`: a change was sent, and the connection was lost before the store confirmed or refused it. */
  constructor(
    message: string,
    readonly mayHaveApplied = false,
  ) {
    super(message);
  }
}

export function newerSchema(found: number, known: number): StoreError {
  return new StoreError(
    `it was written by a newer Reckoner (schema ${found}; this release reads up to ${known}), so upgrade to use it`,
  );
}
