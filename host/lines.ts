/** Runs tasks that share a key one after another, and all others at once. */
export class Lines {
  /** The last task in each line that has any. */
  private readonly last = new Map<string, Promise<unknown>>();

  join<T>(key: string, task: () => Promise<T>): Promise<T> {
    const result = this.last.get(key)?.then(task, task) ?? task();
    const leave = (): boolean => this.last.get(key) === result && this.last.delete(key);
    this.last.set(key, result);
    result.then(leave, leave);
    return result;
  }

  async idle(): Promise<void> {
    while (this.last.size > 0) await Promise.allSettled(this.last.values());
  }
}
