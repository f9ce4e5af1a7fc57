// The reference pages, from the same definitions that give units and functions their meaning.

import { workedExample } from "../core/assist/examples.js";
import { type Described, headOf } from "../core/assist/library.js";
import { entryOf, prefixesOf, sizeLine } from "../core/assist/unit-facts.js";
import { dimensionText, fullName } from "../core/assist/units.js";
import { TOPICS } from "../core/library/index.js";
import { builtInBudget } from "../core/model/budget.js";
import { wordOf } from "../core/model/wording.js";
import { preferencesOf } from "../core/state/settings.js";
import { powersText } from "../core/types/describe.js";
import { currencyInfo } from "../core/units/currencies.js";
import { dimensionNames, isBaseDimension, namedDimension } from "../core/units/dimensions.js";
import { type ListedUnit, listUnits } from "../core/units/lookup.js";

/** Examples that depend on the clock are worked out at this moment. */
const NOW = "2026-12-21T12:00:00Z";
const NOTICE = "<!-- Written by `npm run docs` from the definitions in core/. Change those, not this page. -->";

type Section = readonly [title: string, blocks: readonly string[]];

const prose = (text: string): string => text.replace(/[*_<>[\]`$]/g, "\\$&");
const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : text && `\`${text}\``);
const codes = (words: readonly string[]): string => words.map(code).join(", ");
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Nothing if there are no rows. */
function table(heads: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", "; ")).join(" | ")} |`;
  return rows.length === 0 ? [] : [[heads, heads.map(() => "---"), ...rows].map(line).join("\n")];
}

function page(title: string, lead: string, sections: readonly Section[]): string {
  const anchorOf = (heading: string): string =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const contents = sections.map(([heading]) => `[${heading}](#${anchorOf(heading)})`).join(" · ");
  const body = sections.flatMap(([heading, blocks]) => [`## ${heading}`, ...blocks]);
  return `${[NOTICE, `# ${title}`, lead, contents, ...body].join("\n\n")}\n`;
}

function otherSpellings(listed: ListedUnit): string {
  const { symbol, name, namePlural } = listed.unit;
  const { spellings } = listed;
  const isPlural = (word: string): boolean =>
    spellings.some((one) => one.length > 3 && word.replace(/s\b/, "") === one && word !== one);
  return codes(
    spellings.filter((word) => ![symbol, name, namePlural, fullName(listed)].includes(word) && !isPlural(word)),
  );
}

function unitRow(listed: ListedUnit): string[] {
  const { unit, description } = listed;
  const entry = entryOf(unit);
  const prefixes = entry && prefixesOf(entry);
  const remarks = [description, prefixes && wordOf(prefixes, "en")].filter(Boolean).join(". ");
  const size = wordOf(sizeLine(unit, preferencesOf({}, {}).look) ?? "Base unit", "en");
  return [unit.name, code(unit.symbol), dimensionText(unit), prose(size), otherSpellings(listed), prose(remarks)];
}

function unitsPage(): string {
  const currencies = listUnits().filter(({ unit }) => currencyInfo(unit.id));
  const units = listUnits().filter(({ unit }) => !currencyInfo(unit.id));
  const byTopic = [...new Set(units.map(({ topic }) => topic))].map((topic): Section => {
    const rows = units.filter((one) => one.topic === topic).map(unitRow);
    return [capitalised(topic), table(["Unit", "Symbol", "Dimension", "Size", "Also written", "Remarks"], rows)];
  });
  const currencyRows = currencies.map((one) => [code(one.unit.id), fullName(one), otherSpellings(one)]).sort();
  const dimensionRows = dimensionNames().map((name) => [
    code(name),
    isBaseDimension(name) ? "Base dimension" : powersText(namedDimension(name) ?? []),
  ]);
  return page(
    "Units",
    "Every built-in unit, currency and dimension. Plurals are understood too. A word such as `gallon`, `ton` or " +
      "`$` follows your locale and home currency; `info gallon` says what it means for you. " +
      "Currencies convert at the [exchange rates](../rates.md) that are loaded.",
    [
      ...byTopic,
      ["Currencies", table(["Code", "Currency", "Also written"], currencyRows)],
      ["Dimensions", table(["Name", "In base dimensions"], dimensionRows)],
    ],
  );
}

function entryRow(entry: Described): string[] {
  const { description, only, aliases = [], everydayAliases = [], strictAliases = [] } = entry;
  const remarks = [
    only && `In ${only} reading only.`,
    aliases.length > 0 && `Also ${codes(aliases)}.`,
    everydayAliases.length > 0 && `In everyday reading also ${codes(everydayAliases)}.`,
    strictAliases.length > 0 && `In strict reading also ${codes(strictAliases)}.`,
  ];
  const [input, answer] = workedExample(entry, { now: () => new Date(NOW), budget: builtInBudget() });
  return [code(headOf(entry)), [prose(description), ...remarks].filter(Boolean).join(" "), code(input), code(answer)];
}

function functionsPage(): string {
  const rest = ["Description", "Example", "Answer"];
  const sections = TOPICS.map(
    ({ title, functions = [], constants = [], structs = [] }): Section => [
      title,
      [
        ...table(["Function", ...rest], functions.map(entryRow)),
        ...table(["Constant", ...rest], constants.map(entryRow)),
        ...table(["Struct", ...rest], structs.map(entryRow)),
      ],
    ],
  );
  return page(
    "Functions and constants",
    "Everything in the library; `info NAME` gives the same from any prompt. In a signature, `D: Dim` stands for any " +
      `[dimension](units.md#dimensions) and \`Scalar\` for a plain number. The answers are those at ${NOW}, in en-US and UTC.`,
    sections,
  );
}

/** By their paths from the root of the repository. */
export function referencePages(): [path: string, markdown: string][] {
  return [
    ["docs/reference/units.md", unitsPage()],
    ["docs/reference/functions.md", functionsPage()],
  ];
}
