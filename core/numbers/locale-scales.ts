// The scale words of a locale, as `Intl` writes them in compact numbers.

/** A number of each plural category that some language has. */
const PLURAL_PROBES = [1, 2, 3, 5, 11, 21, 1.5, 0, 100, 1e6];
/** Beyond this a factor is no longer exact as a float. */
const LARGEST_EXPONENT = 16;

/** Numbers that between them draw every plural form out of a locale. */
export function pluralSamples(locale: string): number[] {
  const rules = new Intl.PluralRules(locale);
  const categories = PLURAL_PROBES.map((number) => rules.select(number));
  return PLURAL_PROBES.filter((_, index) => categories.indexOf(categories[index] ?? "other") === index);
}

/** Each word, long or short and in every plural form, with its factor. */
export function scaleWordsOf(locale: string): Map<string, number> {
  const scales = new Map<string, number>();
  const samples = [...pluralSamples(locale).filter((number) => number >= 1 && number < 10), 2];
  for (const compactDisplay of ["long", "short"] as const) {
    const format = new Intl.NumberFormat(locale, { notation: "compact", compactDisplay, numberingSystem: "latn" });
    for (let exponent = 3; exponent <= LARGEST_EXPONENT; exponent++) {
      for (const sample of samples) {
        const parts = format.formatToParts(sample * 10 ** exponent);
        const textOf = (type: string): string[] => parts.flatMap((part) => (part.type === type ? part.value : []));
        const word = textOf("compact").join(" ").replace(/\s+/g, " ");
        const digits = textOf("integer").join("").length;
        // French says "mille" with no number, but a word that by itself means two thousand is no scale.
        if (!word || scales.has(word) || (digits === 0 && sample !== 1)) continue;
        scales.set(word, Number(`1e${exponent - Math.max(digits - 1, 0)}`));
      }
    }
  }
  return scales;
}
