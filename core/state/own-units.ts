import { refuse } from "../errors.js";
import * as N from "../numbers/index.js";
import { splitAt } from "../reading/calls.js";
import type { Decorator } from "../syntax/tree.js";
import { adHocUnit, ownBase, type Size, single, sizeOf } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { type Powers, samePowers } from "../units/powers.js";
import type { Prefix } from "../units/prefixes.js";
import { strictMeaning } from "../units/strict.js";
import type { Unit } from "../units/unit.js";

const PREFIX_FORMS = ["long", "short", "both", "none"];

/** `unit second: Time` restates a unit that the library has, and so still converts to minutes. */
function sizeOfBase(name: string, dimension: Powers): Size {
  const known = unitById(strictMeaning(name) ?? "");
  if (known && !known.offset && samePowers(known.dimension, dimension)) return sizeOf(single(known));
  return { factor: N.ONE, piPower: 0, currencies: dimension.length > 0 ? ownBase(name) : [] };
}

/** A unit that a person defined, with its aliases and the prefixes that it takes. */
export class OwnUnit {
  /** Each spelling, and the form of prefix that it takes. */
  readonly spellings = new Map<string, string>();
  private readonly metric: boolean;
  private readonly binary: boolean;
  /** Those handed out so far. A program is checked before it runs, so their size is filled in afterwards. */
  private readonly made = new Map<Prefix | undefined, Unit>();
  private size: Size;

  constructor(
    readonly name: string,
    readonly dimension: Powers,
    decorators: readonly Decorator[],
  ) {
    const has = (wanted: string): boolean => decorators.some((decorator) => decorator.name.text === wanted);
    [this.metric, this.binary] = [has("metric_prefixes"), has("binary_prefixes")];
    this.size = sizeOfBase(name, dimension);
    this.spellings.set(name, "long");
    for (const { name: decorator, items } of decorators) {
      if (decorator.text !== "aliases") continue;
      for (const [alias, colon, form, extra] of splitAt(items, (item) => item.text === ",")) {
        const isWellFormed = !colon || (colon.text === ":" && PREFIX_FORMS.includes(form?.text ?? "") && !extra);
        if (alias?.type !== "word" || !isWellFormed) {
          refuse(
            "syntax",
            "Write an alias as a name, then optionally “: short”, “long”, “both” or “none”.",
            alias ?? decorator,
          );
        }
        this.spellings.set(alias.text, form?.text ?? "long");
      }
    }
  }

  takes(spelling: string, prefix: Prefix, form: "long" | "short"): boolean {
    const allowed = this.spellings.get(spelling);
    return (allowed === form || allowed === "both") && (prefix.binary ? this.binary : this.metric);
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
    const short = [...this.spellings].find(([, form]) => form === "short")?.[0];
    const plural = [`${this.name}s`, `${this.name}es`].find((word) => this.spellings.get(word) === "long");
    const size = { ...this.size, factor: N.mul(this.size.factor, prefix?.factor ?? N.ONE) };
    const words = { symbol: short && (prefix?.short ?? "") + short, plural: plural && long(plural) };
    return adHocUnit(long(this.name), this.dimension, size, words);
  }
}
