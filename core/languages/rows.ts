/**
 * How a pack says what its language's phrases mean.
 *
 * A pattern is parts, separated by spaces. A part is one or more alternatives, separated by `|`:
 *
 *     of  %  right_now   A word or sign. `_` joins the words of a short phrase. Letter case counts only in a word
 *                        that is written here with a capital.
 *     {a}                An expression. Inside a pattern it is a sum that ends at the pattern's next word; at the
 *                        end, it is whatever binds tighter than the phrase.
 *     {to:month}         A hole of some kind, and the name under which the meaning gets it. A kind is a word list,
 *                        a group of rows, or one of the readers in `reading/holes.ts`.
 *     {month}            Short for `{month:month}`.
 *     {to:day+expected}  A hint to the rows inside the hole, which pass it on to theirs. Such a hole ends at the
 *                        pattern's next word, as an expression does. A bare `+` takes all hints away.
 *     {+expected}        Takes no word, and fits only under that hint.
 *
 * Marks around a part:
 *
 *     part?   part*      It may be left out; it may come any number of times.
 *     ~part              No space stands before it.
 *     &part   !part      It must, or must not, come next. It is only looked at.
 *     <&part  <!part     It must, or must not, be the one item before.
 *
 * A pattern that begins with `{a}`, or with another kind that tests an expression, goes on from what was read before
 * it. Among the `phrase` rows those are the operators; the others stand for a value.
 *
 * The order of rows never matters. Of those that fit, the highest rank wins, and then the one that takes most words.
 */
export interface Row {
  readonly says: string | readonly string[];
  /** The name of a meaning in `meanings/`. Several are a fork: the first that fits the rest of the input is taken. */
  readonly means: string | readonly string[];
  /** Values for holes that the pattern does not have. */
  readonly with?: Readonly<Record<string, number | string>>;
  /** By default that of the meaning, or else "usual". */
  readonly rank?: Rank;
  /** It may begin with a word that is also one of the person's names, which otherwise win. */
  readonly overNames?: true;
  /** Strict reading has it too. */
  readonly strict?: true;
}

export const RANKS = ["last", "general", "usual", "preferred", "first"] as const;
export type Rank = (typeof RANKS)[number];

/**
 * Words and short phrases, separated by `|`. As the keys of an object they have that value; otherwise their text.
 * Letter case counts throughout a list that has a capital in it.
 */
export type WordList = string | Readonly<Record<string, number | string>>;

/** The rows of each kind, and word lists. Topics and packs add to one another's kinds and lists. */
export interface Topic {
  readonly rows?: Readonly<Record<string, readonly Row[]>>;
  readonly lists?: Readonly<Record<string, WordList>>;
}

/** The same topic, but its rows do not apply to functions that were saved as typed, which must keep their values. */
export function sinceRelease({ rows = {}, lists = {} }: Topic): Topic {
  const guarded = (row: Row): Row => ({ ...row, says: [row.says].flat().map((text) => `${text} !{released}`) });
  return { lists, rows: Object.fromEntries(Object.entries(rows).map(([kind, all]) => [kind, all.map(guarded)])) };
}
