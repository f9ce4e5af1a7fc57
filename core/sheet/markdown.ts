// The parts of a Markdown document that are neither sums nor prose.

import type { Lexicon } from "../model/lexicon.js";

const FENCE = /^\s*(```|~~~)\s*([^\s`]*)[^`]*$/;
const BRACKETS: readonly (readonly [opens: RegExp, closes: RegExp])[] = [
  [/^\s*\$\$(?![$\d])/, /\$\$\s*$/],
  [/^\s*\\\[/, /\\\]\s*$/],
  [/^\s*<!--/, /-->\s*$/],
];
const FIELD = /^[\w-]+:/;
const COMMENT = "//";

/** Code in another language, formulas, comments and front matter become comments, so every line keeps its number. */
export function withoutForeignBlocks(lines: readonly string[], lexicon: Lexicon): readonly string[] {
  const hasFrontMatter = lines[0] === "---" && FIELD.test(lines[1] ?? "") && lines.includes("---", 1);
  let closes: RegExp | undefined;
  return lines.map((line, index) => {
    if (closes) {
      if (closes.test(line)) closes = undefined;
      return COMMENT;
    }
    const [, fence, language] = FENCE.exec(line) ?? [];
    const bracket = BRACKETS.find(([opens]) => opens.test(line));
    if (index === 0 && hasFrontMatter) closes = /^---$/;
    else if (language && /^[a-z]/i.test(language) && !lexicon.has("calculatedFence", language.toLowerCase()))
      closes = new RegExp(`^\\s*${fence}`);
    else if (bracket) closes = bracket[1].test(line.replace(bracket[0], "")) ? undefined : bracket[1];
    else if (!fence) return line;
    return COMMENT;
  });
}

const STRUCK = /~~[^~]+~~/g;
const EMPHASIS = /(?<![\w)])(\*\*|__)(?=\S)([^*_]+)\1(?![\w(])/g;
const LINK_TARGET = /\]\((?:https?:|www\.)[^\s)]*\)/g;

const spaces = (text: string): string => " ".repeat(text.length);

/** Spaces keep the positions. What is struck out does not count. */
export function withoutInlineMarks(text: string): string {
  if (!/~~|\*\*|__|\]\(/.test(text)) return text;
  const plain = text.replace(STRUCK, spaces).replace(EMPHASIS, "  $2  ");
  return plain.search(LINK_TARGET) < 0 ? plain : plain.replace(LINK_TARGET, spaces).replace(/\[/g, " ");
}
