/** Characters. A full history of everyday answers is about a tenth of this, and the largest is nine times as much. */
const LARGE = 1_000_000;

type Load = () => Promise<string[] | undefined>;

/** Keeps one large history in memory at a time. People with an ordinary one never wait here. */
export class LargeHistories {
  /** How many jobs each person has in line. */
  private readonly waiting = new Map<string, number>();
  private last: Promise<unknown> = Promise.resolve();

  /** Gives `work` a person's whole history. Nothing if `load` gives none. */
  async use<Result>(
    key: string,
    load: Load,
    work: (history: string[]) => Promise<Result>,
  ): Promise<Result | undefined> {
    const history = this.waiting.has(key) ? "large" : await unlessLarge(load);
    if (history !== "large") return history && work(history);

    this.count(key, 1);
    const turn = this.last.then(load).then((loaded) => loaded && work(loaded));
    // The line keeps neither a result nor a failure; the caller gets both.
    this.last = turn.then(
      () => this.count(key, -1),
      () => this.count(key, -1),
    );
    return turn;
  }

  private count(key: string, change: number): void {
    const total = (this.waiting.get(key) ?? 0) + change;
    if (total === 0) this.waiting.delete(key);
    else this.waiting.set(key, total);
  }
}

/** A large one is let go, and loaded again in its turn. */
async function unlessLarge(load: Load): Promise<string[] | "large" | undefined> {
  const history = await load();
  return history && history.reduce((sum, answer) => sum + answer.length, 0) > LARGE ? "large" : history;
}
