/** Characters. A full history of everyday answers is about a tenth of this, and the largest is nine times as much. */
const LARGE = 1_000_000;

type Load = () => Promise<string[] | undefined>;

const isLarge = (history: string[]): boolean => history.reduce((sum, answer) => sum + answer.length, 0) > LARGE;

/** Keeps one large history in memory at a time. People with an ordinary one never wait here. */
export class LargeHistories {
  /** Those whose history was large when it was last loaded. Each stands for a megabyte in the store, so they are few. */
  private readonly owners = new Set<string>();
  private last: Promise<unknown> = Promise.resolve();

  /** Gives `work` a person's whole history. Nothing if `load` gives none. */
  async use<Result>(
    key: string,
    load: Load,
    work: (history: string[]) => Promise<Result>,
  ): Promise<Result | undefined> {
    const measured = (history: string[] | undefined): string[] | undefined => {
      if (history && isLarge(history)) this.owners.add(key);
      else if (history) this.owners.delete(key);
      return history;
    };
    if (!this.owners.has(key)) {
      // One that turns out to be large is let go, and loaded again in its turn.
      const history = await load()
        .then(measured)
        .then((loaded) => (this.owners.has(key) ? "large" : loaded));
      if (history !== "large") return history && work(history);
    }
    const turn = this.last
      .then(load)
      .then(measured)
      .then((history) => history && work(history));
    // The line keeps neither a result nor a failure; the caller gets both.
    this.last = turn.then(
      () => {},
      () => {},
    );
    return turn;
  }
}
