import { isDeepStrictEqual } from "node:util";

export const nameOf = ({ text, row }): string => `“${text}” (${row.means})`;

/**
 * Each pair of rows that only the alphabet decided between while the cases were read, with the first input that
 * showed it. A tie is harmless if both rows build the same with one meaning. `ties` is the matcher's.
 */
export function overlapsIn<Case extends { input: string }>(ties, cases: readonly Case[], read: (one: Case) => unknown) {
  const overlaps = new Map<string, string>();
  const { settle } = ties;
  try {
    for (const one of cases) {
      ties.settle = (earlier, later) => {
        const isHarmless =
          earlier.pattern.row.means === later.pattern.row.means && isDeepStrictEqual(earlier.outcome, later.outcome);
        const pair = `${nameOf(earlier.pattern)} and ${nameOf(later.pattern)}`;
        if (!isHarmless && !overlaps.has(pair)) overlaps.set(pair, `${pair} both fit: ${one.input.trim()}`);
        return settle(earlier, later);
      };
      read(one);
    }
  } finally {
    ties.settle = settle;
  }
  return [...overlaps.values()];
}
