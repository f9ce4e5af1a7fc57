import {
  type Commit,
  EVENT_LIFETIME_MS,
  type Loaded,
  NOBODY,
  type Person,
  ROWS_PER_STEP,
  type Save,
  STASHED_PER_PERSON,
  type Stashed,
  type Store,
  StoreError,
} from "./store.js";

interface Tables {
  people: Map<string, Person & { head: string; answers: Map<number, string> }>;
  events: Set<{ key: string; id: string; reply: string; expiresAt: number }>;
  stash: Map<string, { key?: string; text: string; expiresAt: number }>;
}

export const emptyTables = (): Tables => ({ people: new Map(), events: new Set(), stash: new Map() });

/** Lasts as long as the process, and needs no native code, so it can stand in wherever SQLite does not open. */
export class MemoryStore implements Store {
  private closed = false;

  constructor(
    private readonly contents = emptyTables(),
    private readonly now: () => number = Date.now,
  ) {}

  async load(key: string, eventId?: string): Promise<Loaded> {
    const { version = 0, head } = this.tables.people.get(key) ?? {};
    return { version, head, reply: this.replyTo(key, eventId) };
  }

  async loadHistory(key: string, version: number): Promise<string[] | undefined> {
    if (this.versionOf(key) !== version) return undefined;
    const answers = [...(this.tables.people.get(key)?.answers ?? [])];
    return answers.sort(([one], [other]) => one - other).map(([, answer]) => answer);
  }

  async commit({ key, version, change, event }: Commit): Promise<boolean> {
    if (this.versionOf(key) !== version || this.replyTo(key, event?.id) !== undefined) return false;
    if (event) this.tables.events.add({ ...event, key, expiresAt: this.now() + EVENT_LIFETIME_MS });
    if (change.kind === "save") this.save(key, version, change);
    else this.erase(key, event?.reply);
    return true;
  }

  async stash({ id, key, text, lifetimeMs }: Stashed): Promise<boolean> {
    if (this.liveText(id) !== undefined) return false;
    const { stash } = this.tables;
    const theirs = key === undefined ? [] : [...stash].filter(([, entry]) => entry.key === key);
    theirs.sort(([, one], [, other]) => other.expiresAt - one.expiresAt);
    for (const [oldest] of theirs.slice(STASHED_PER_PERSON - 1)) stash.delete(oldest);
    stash.set(id, { key, text, expiresAt: this.now() + lifetimeMs });
    return true;
  }

  async stashed(id: string): Promise<string | undefined> {
    return this.liveText(id);
  }

  async sweep(): Promise<boolean> {
    const { events, stash } = this.tables;
    const now = this.now();
    for (const [id, { expiresAt }] of stash) if (expiresAt <= now) stash.delete(id);
    const expired = [...events].filter(({ expiresAt }) => expiresAt <= now).slice(0, ROWS_PER_STEP);
    for (const event of expired) events.delete(event);
    return expired.length === ROWS_PER_STEP;
  }

  async people(after: string): Promise<Person[]> {
    return [...this.tables.people.values()]
      .filter(({ key }) => key > after)
      .sort((one, other) => (one.key < other.key ? -1 : 1))
      .slice(0, ROWS_PER_STEP)
      .map(({ key, version, updatedAt }) => ({ key, version, updatedAt }));
  }

  async close(): Promise<void> {
    this.closed = true;
  }

  private get tables(): Tables {
    if (this.closed) throw new StoreError("The store is closed.");
    return this.contents;
  }

  private save(key: string, version: number, { head, log, answers: added }: Save): void {
    const { people } = this.tables;
    const answers = people.get(key)?.answers ?? new Map<number, string>();
    for (const { seq, answer } of added) answers.set(seq, answer);
    for (const seq of answers.keys()) if (seq < log.first || seq >= log.next) answers.delete(seq);
    const now = this.now();
    people.set(key, { key, version: Math.max(version + 1, now), updatedAt: now, head, answers });
  }

  private erase(key: string, reply: string | undefined): void {
    const { people, events, stash } = this.tables;
    people.delete(key);
    for (const [id, entry] of stash) if (entry.key === key) stash.delete(id);
    for (const event of [...events].filter((one) => one.key === key)) {
      if (reply === undefined) events.delete(event);
      else Object.assign(event, { key: NOBODY, reply });
    }
  }

  private versionOf(key: string): number {
    return this.tables.people.get(key)?.version ?? 0;
  }

  private replyTo(key: string, id: string | undefined): string | undefined {
    return [...this.tables.events].find((event) => event.id === id && [key, NOBODY].includes(event.key))?.reply;
  }

  private liveText(id: string): string | undefined {
    const entry = this.tables.stash.get(id);
    return entry && entry.expiresAt > this.now() ? entry.text : undefined;
  }
}
