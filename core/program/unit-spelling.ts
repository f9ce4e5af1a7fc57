import { message, refuse } from "../errors.js";
import { PREFIX_FORMS, type Spelling } from "../state/own-units.js";
import { splitAt } from "../syntax/runs.js";
import type { Decorator } from "../syntax/tree.js";

/** The aliases and prefixes that a unit's decorators give it. */
export function spellingOf(name: string, decorators: readonly Decorator[]): Spelling {
  const has = (wanted: string): boolean => decorators.some((decorator) => decorator.name.text === wanted);
  const words = new Map([[name, "long"]]);
  for (const { name: decorator, items } of decorators) {
    if (decorator.text !== "aliases") continue;
    for (const [alias, colon, form, extra] of splitAt(items, (item) => item.text === ",")) {
      const isWellFormed = !colon || (colon.text === ":" && PREFIX_FORMS.includes(form?.text ?? "") && !extra);
      if (alias?.type !== "word" || !isWellFormed) {
        refuse("syntax", message("alias-malformed"), alias ?? decorator);
      }
      words.set(alias.text, form?.text ?? "long");
    }
  }
  return { words, metric: has("metric_prefixes"), binary: has("binary_prefixes") };
}
