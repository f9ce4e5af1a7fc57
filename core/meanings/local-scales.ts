// Scale words of the person's language that also mean something in English.

import { message } from "../errors.js";
import { meaningsOf } from "../units/lookup.js";
import type { Option } from "./context.js";
import { type Meaning, type Meanings, meaning } from "./meaning.js";
import { scaled } from "./numbers.js";

export const ENGLISH_SCALE_LISTS = ["scale", "scaleSuffix", "joinedScale", "countScale"];

type Sense = Option & { readonly factor?: number };

const scaleSense = (factor: number): Sense => ({
  label: message("scale-name", { scale: String(factor) }),
  // "billion" is the very word that is in doubt.
  spelling: factor === 1e9 ? message("spell-billion") : message("scale-name", { scale: String(factor) }),
  plausible: true,
  factor,
});

function localScale(mayBeUnit: boolean): Meaning {
  return meaning({
    takes: { a: "node", n: "number" },
    gives: "node",
    build({ a, n }, context, at, placeOf) {
      const text = context.textOf(placeOf("n"));
      // Spanish "mil M" is a billion, but "mil m" a thousand meters.
      if (/\s[a-z]$/.test(text)) return undefined;
      const senses = [scaleSense(n)];
      const inEnglish = ENGLISH_SCALE_LISTS.map((list) => context.lookUp(list, text)).find((factor) => factor);
      if (typeof inEnglish === "number" && inEnglish !== n) senses.push(scaleSense(inEnglish));
      const [unit] = mayBeUnit ? meaningsOf(text, context.scope.style.dialect) : [];
      if (unit) senses.push({ label: unit.label, spelling: unit.unit.namePlural, plausible: unit.exact });
      const { factor } = context.choose(`scale ${text}`, placeOf("n"), senses);
      return factor === undefined ? undefined : scaled(a, factor, at);
    },
  });
}

export const LOCAL_SCALES: Meanings = { localScale: localScale(false), localScaleOrUnit: localScale(true) };
