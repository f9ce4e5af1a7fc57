/** Keeps one large piece of stored state in memory at a time. People with an ordinary one never wait here. */
export class LargeLoads<Stored> {
  /** Those whose piece was large when it was last loaded. Each stands for much room in the store, so they are few. */
  private readonly owners = new Set<string>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly isLarge: (stored: Stored) => boolean) {}

  /** Gives `work` what `load` gives for a person. Nothing if that is nothing. */
  async use<Result>(
    key: string,
    load: () => Promise<Stored | undefined>,
    work: (stored: Stored) => Promise<Result>,
  ): Promise<Result | undefined> {
    const measured = (stored: Stored | undefined): Stored | undefined => {
      if (stored && this.isLarge(stored)) this.owners.add(key);
      else if (stored) this.owners.delete(key);
      return stored;
    };
    if (!this.owners.has(key)) {
      // One that turns out to be large is let go, and loaded again in its turn.
      const small = await load()
        .then(measured)
        .then((stored) => (this.owners.has(key) ? undefined : { stored }));
      if (small) return small.stored && work(small.stored);
    }
    const turn = this.last
      .then(load)
      .then(measured)
      .then((stored) => stored && work(stored));
    // The line keeps neither a result nor a failure; the caller gets both.
    this.last = turn.then(
      () => {},
      () => {},
    );
    return turn;
  }
}
