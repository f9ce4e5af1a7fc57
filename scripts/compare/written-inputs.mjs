// The inputs that are already written down: in query files, tests, the manual and case files beside the project.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

const ROOT = new URL("../../", import.meta.url);
const OPTION_NAMES = { locale: "locale", zone: "timeZone", now: "now" };
const EXAMPLE_BLOCK = /^[ \t]*```reckoner(.*)\n([\s\S]*?)^[ \t]*```/gm;

function textsIn(folder, ending) {
  const url = new URL(folder, ROOT);
  const names = existsSync(url) ? readdirSync(url, { recursive: true }) : [];
  return names
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => readFileSync(new URL(name, url), "utf8"));
}

/** ` ;; ` separates inputs, of which the last is compared, and `⏎` is a line break. */
export function inputsIn(line) {
  const steps = line.replaceAll("⏎", "\n").split(" ;; ");
  return { earlier: steps.slice(0, -1), input: steps.at(-1) };
}

/** `@ en-GB Europe/London` or `@ locale=en-GB zone=Europe/London strict sheet`. */
function settingOf(line) {
  const words = line.split(/\s+/).slice(1).filter(Boolean);
  const options = words
    .filter((word) => word !== "sheet")
    .map((word, place) => {
      const [name, value] = word.split("=");
      if (value) return [OPTION_NAMES[name] ?? name, value];
      return word === "strict" ? ["strict", true] : [place === 0 ? "locale" : "timeZone", word];
    });
  return { options: Object.fromEntries(options), sheet: words.includes("sheet") };
}

const withoutExpectation = (line) => line.replace(/^(.*) =?=> .*$/, "$1");

function inQueryFile(text) {
  let setting = {};
  return text.split("\n").flatMap((line) => {
    if (/^@( |$)/.test(line) && !line.includes("=> ")) setting = settingOf(line);
    else if (line.trim() && !line.startsWith("#")) return { ...inputsIn(withoutExpectation(line)), ...setting };
    return [];
  });
}

/** Any string in a test may be an input, and one of several lines is a table of them, a program or a sheet. */
function inTest(source) {
  const ts = createRequire(import.meta.url)("typescript");
  const strings = [];
  const visit = (node) => {
    const isTitle = node.parent?.arguments?.[0] === node && /^(test|describe)\b/.test(node.parent.getText());
    if (ts.isStringLiteralLike(node) && !isTitle) strings.push(node.text);
    if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("test.ts", source, ts.ScriptTarget.Latest, true));
  return strings.flatMap((text) => {
    if (text.includes(" => ")) return inQueryFile(text.replace(/^ +/gm, ""));
    return text.includes("\n") ? [inputsIn(text), { input: text, sheet: true }] : inputsIn(text);
  });
}

function inManualPage(markdown) {
  return [...markdown.matchAll(EXAMPLE_BLOCK)].flatMap(([, variants, body]) => {
    const lines = body
      .trimEnd()
      .split("\n")
      .map((line) => line.replace(/\s*# =>.*$/, ""));
    const options = variants.includes("strict") ? { strict: true } : {};
    if (variants.includes("sheet")) return { input: lines.join("\n"), options, sheet: true };
    const inTurn = lines.map((input, index) => ({ input, earlier: lines.slice(0, index), options }));
    return [{ input: lines.join("\n"), options }, ...inTurn];
  });
}

const QUERY_FILES = [
  { origin: "fixture", folder: "test/", ending: ".txt", read: inQueryFile },
  { origin: "fixture", folder: "core/languages/", ending: "examples.txt", read: inQueryFile },
];

const SOURCES = [
  ...QUERY_FILES,
  { origin: "fixture", folder: "../shared/cases/", ending: ".cases", read: inQueryFile },
  { origin: "test", folder: "test/core/", ending: ".ts", read: inTest },
  { origin: "manual", folder: "docs/", ending: ".md", read: inManualPage },
];

const inputsOf = ({ origin, folder, ending, read }) =>
  textsIn(folder, ending)
    .flatMap((text) => read(text))
    .map((one) => ({ ...one, origin }));

export const writtenInputs = () => SOURCES.flatMap(inputsOf);

/** Those in the query files of the tests and of the language packs. */
export const queryFileInputs = () => QUERY_FILES.flatMap(inputsOf);
