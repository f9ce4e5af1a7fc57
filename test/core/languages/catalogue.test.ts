import { readdirSync, readFileSync } from "node:fs";
import { type MessageFormatElement, TYPE } from "@formatjs/icu-messageformat-parser";
import ts from "typescript";
import { expect, test } from "vitest";
import { english } from "../../../core/languages/en/index.js";
import { PACKS } from "../../../core/languages/index.js";
import type { Pack } from "../../../core/languages/pack.js";
import { parseTemplate } from "../../../core/model/message-format.js";

const TOPICS = "core/languages/en/messages";
const wordingsOf = ({ messages }: Pack): [string, string][] => messages.flatMap((topic) => Object.entries(topic()));
const ENGLISH = new Map(wordingsOf(english));

function everyElement(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => [
    element,
    ...Object.values("options" in element ? element.options : {}).flatMap(({ value }) => everyElement(value)),
  ]);
}

function argumentsOf(template: string): string[] {
  const named = everyElement(parseTemplate(template)).filter(
    ({ type }) => type !== TYPE.literal && type !== TYPE.pound,
  );
  return [...new Set(named.map(({ value }) => value))].sort();
}

/** The strings that an expression may give: `"a"`, or `test ? "a" : "b"`. */
function stringsOf(node: ts.Node): string[] {
  if (ts.isConditionalExpression(node)) return [...stringsOf(node.whenTrue), ...stringsOf(node.whenFalse)];
  return ts.isStringLiteral(node) ? [node.text] : [];
}

/** Undefined unless the names are written out in place. */
function namesIn(node: ts.Node | undefined): string[] | undefined {
  if (!node) return [];
  if (!ts.isObjectLiteralExpression(node) || node.properties.some(ts.isSpreadAssignment)) return undefined;
  return node.properties.map(({ name }) => name.text).sort();
}

/** Every string in the core outside its catalogues, and every call of `message` that spells out its code. */
function scanCore() {
  const strings = new Set<string>();
  const calls: { path: string; code: string; names: string[] | undefined }[] = [];
  for (const file of readdirSync("core", { recursive: true, encoding: "utf8" })) {
    const path = `core/${file.replaceAll("\\", "/")}`;
    if (!path.endsWith(".ts") || /^core\/languages\/\w+\/messages\b/.test(path)) continue;
    const visit = (node: ts.Node): void => {
      if (ts.isStringLiteral(node)) strings.add(node.text);
      if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "message")
        for (const code of stringsOf(node.arguments[0])) calls.push({ path, code, names: namesIn(node.arguments[1]) });
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest));
  }
  return { strings, calls };
}

const { strings, calls } = scanCore();

test.each([...PACKS])("every message of %s parses, and uses only what the formatter fills in", (_, pack) => {
  const isSupported = (element: MessageFormatElement): boolean =>
    element.type === TYPE.plural
      ? element.offset === 0 && element.pluralType === "cardinal"
      : element.type !== TYPE.date && element.type !== TYPE.time && !element.style;
  // An apostrophe before a brace quotes it, and so hides an argument.
  const isSound = (template: string): boolean =>
    everyElement(parseTemplate(template)).every(isSupported) && !/\w'[{}#<>]/.test(template);
  expect(wordingsOf(pack).filter(([, template]) => !isSound(template))).toEqual([]);
});

test("each code is in kebab-case and in one topic, and every topic is in the catalogue", async () => {
  const files = readdirSync(TOPICS).filter((name) => name !== "index.ts");
  const modules = await Promise.all(files.map((name) => import(/* @vite-ignore */ `../../../${TOPICS}/${name}`)));
  const codes = modules.flatMap((module) => Object.values(module).flatMap((topic) => Object.keys(topic())));
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  expect(codes.filter((code) => !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(code))).toEqual([]);
  expect(codes.sort()).toEqual([...ENGLISH.keys()].sort());
});

test("every code is used", () => {
  expect([...ENGLISH.keys()].filter((code) => !strings.has(code))).toEqual([]);
});

test("every call passes exactly the arguments that its message names", () => {
  const wrong = calls
    .map((call) => ({ ...call, wanted: argumentsOf(ENGLISH.get(call.code) ?? "") }))
    .filter(({ names, wanted }) => names?.join() !== wanted.join());
  expect(calls).toContainEqual({ path: "core/errors.ts", code: "verbatim", names: ["text"] });
  expect(wrong).toEqual([]);
});

test.each([...PACKS].filter(([, pack]) => pack !== english))("%s names the same arguments as English", (_, pack) => {
  const differing = wordingsOf(pack).filter(
    ([code, template]) => !ENGLISH.has(code) || argumentsOf(template).join() !== argumentsOf(ENGLISH.get(code)).join(),
  );
  expect(differing).toEqual([]);
});

test.each([...PACKS].filter(([, pack]) => pack !== english))(
  "%s has its messages in the topics of English",
  async (language, pack) => {
    const folder = `core/languages/${language}/messages`;
    const codesIn = async (path: string): Promise<string[]> =>
      Object.values(await import(/* @vite-ignore */ `../../../${path}`)).flatMap((topic) => Object.keys(topic()));
    const all: string[] = [];
    for (const name of readdirSync(folder).filter((one) => one !== "index.ts")) {
      const [own, original] = [await codesIn(`${folder}/${name}`), await codesIn(`${TOPICS}/${name}`)];
      expect(own.filter((code) => !original.includes(code))).toEqual([]);
      all.push(...own);
    }
    expect(
      wordingsOf(pack)
        .map(([code]) => code)
        .sort(),
    ).toEqual(all.sort());
  },
);
