import { initialOf, MOST_EDITS } from "../spelling.js";
import { type Definition, nameOfKey } from "./definition.js";

/** Of names that share an initial and a length, only the latest are compared, so a long list slows no word. */
const MOST_ALIKE = 24;

/** Definitions by key. It also finds the names that a word may be a slip for, without looking at them all. */
export class NameTable<Entry = Definition> extends Map<string, Entry> {
  /** By initial, then by length. Made when it is first needed. */
  private shelves: Map<number, string[][]> | undefined;

  override set(key: string, entry: Entry): this {
    if (this.shelves && !this.has(key)) this.shelf(key).push(key);
    return super.set(key, entry);
  }

  override delete(key: string): boolean {
    if (this.shelves && this.has(key)) this.shelf(key).splice(this.shelf(key).lastIndexOf(key), 1);
    return super.delete(key);
  }

  near(word: string): string[] {
    if (!this.shelves) for (const key of this.keys()) this.shelf(key).push(key);
    const byLength = this.shelves?.get(initialOf(word.toLowerCase())) ?? [];
    return byLength
      .slice(Math.max(0, word.length - MOST_EDITS), word.length + MOST_EDITS + 1)
      .flatMap((keys) => keys.slice(-MOST_ALIKE));
  }

  private shelf(key: string): string[] {
    const name = nameOfKey(key);
    this.shelves ??= new Map();
    const byLength = this.shelves.get(initialOf(name)) ?? [];
    this.shelves.set(initialOf(name), byLength);
    const keys = byLength[name.length] ?? [];
    byLength[name.length] = keys;
    return keys;
  }
}
