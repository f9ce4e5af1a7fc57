import { dropped, EMOJI, LISTED, type Rule, STRUCK, style, type Typed, withoutMarkup } from "../../host/index.js";

/** These never make sense as arithmetic, so they are undone also where they were only pasted. */
const PASTED: readonly Rule[] = [
  dropped(/^[ \t]*(?:>>> |> |-# |[•◦▪] )/gm),
  ...EMOJI,
  style("**", { isTight: true }),
  style("__"),
  style("~~", { isTight: true, note: STRUCK }),
  style("||", { isTight: true }),
];

/** An option shows no Markdown. `- 5` and `*2*3` go on from the last answer there, and `_x_` is a name. */
const IN_OPTION: readonly Rule[] = [...PASTED, style("*")];

const IN_MESSAGE: readonly Rule[] = [
  ...PASTED,
  dropped(/^[ \t]*[-*] (?=\S)/gm, LISTED),
  dropped(/^[ \t]*\d{1,2}\. (?=\S)/gm),
  // A heading of words is as good as a comment.
  dropped(/^#{1,3} (?=[*_~|]*[\d(\p{Sc}])/gmu),
  style("*", { isTight: true }),
  style("_"),
  { pattern: /\[([^[\]\n]+)\]\(<?https?:\/\/[^\s()\ufffc]+\)/g, plain: ([, label = ""]) => label },
];

const ESCAPES: readonly Rule[] = [{ pattern: /\\([*_~|>#.-])/g, plain: ([, mark = ""]) => mark }];

export const typedInOption = (text: string): Typed => withoutMarkup(text, IN_OPTION);

/** A message as its readers see it. */
export function typedInMessage(content: string): Typed {
  const { text, notes } = withoutMarkup(content.replace(/^\s*\/calc\s+/, ""), IN_MESSAGE);
  // Last, or what was escaped would be taken for markup after all.
  return { text: withoutMarkup(text, ESCAPES).text, notes };
}
