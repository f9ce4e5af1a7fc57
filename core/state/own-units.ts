import * as N from "../numbers/index.js";
import { adHocUnit, ownBase, type Size, single, sizeOf } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { type Powers, samePowers } from "../units/powers.js";
import type { Prefix } from "../units/prefixes.js";
import { strictMeaning } from "../units/strict.js";
import type { Unit } from "../units/unit.js";

export const PREFIX_FORMS = ["long", "short", "both", "none"];

export interface Spelling {
  /** Each word for the unit, and the form of prefix that it takes. */
  readonly words: ReadonlyMap<string, string>;
  readonly metric: boolean;
  readonly binary: boolean;
}

/** `unit second: Time` restates a unit that the library has, and so still converts to minutes. */
function sizeOfBase(name: string, dimension: Powers): Size {
  const known = unitById(strictMeaning(name) ?? "");
  if (known && !known.offset && samePowers(known.dimension, dimension)) return sizeOf(single(known));
  return { factor: N.ONE, piPower: 0, currencies: dimension.length > 0 ? ownBase(name) : [] };
}

/** A unit that a person defined, with its aliases and the prefixes that it takes. */
export class OwnUnit {
  /** Those handed out so far. A program is checked before it runs, so their size is filled in afterwards. */
  private readonly made = new Map<Prefix | undefined, Unit>();

  constructor(
    readonly name: string,
    readonly dimension: Powers,
    readonly spelling: Spelling,
    private size = sizeOfBase(name, dimension),
  ) {}

  takes(word: string, prefix: Prefix, form: "long" | "short"): boolean {
    const { words, metric, binary } = this.spelling;
    const allowed = words.get(word);
    return (allowed === form || allowed === "both") && (prefix.binary ? binary : metric);
  }

  unit(prefix?: Prefix): Unit {
    const unit = this.made.get(prefix) ?? this.build(prefix);
    this.made.set(prefix, unit);
    return unit;
  }

  resize(size: Size): void {
    this.size = size;
    for (const [prefix, unit] of this.made) Object.assign(unit, this.build(prefix));
  }

  private build(prefix: Prefix | undefined): Unit {
    const long = (word: string): string => (prefix?.long ?? "") + word;
    const short = [...this.spelling.words].find(([, form]) => form === "short")?.[0];
    const plural = [`${this.name}s`, `${this.name}es`].find((word) => this.spelling.words.get(word) === "long");
    const size = { ...this.size, factor: N.mul(this.size.factor, prefix?.factor ?? N.ONE) };
    const words = { symbol: short && (prefix?.short ?? "") + short, plural: plural && long(plural) };
    return adHocUnit(long(this.name), this.dimension, size, words);
  }
}
