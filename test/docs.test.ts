import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { helpTopics } from "../core/assist/help.js";
import { lexiconOf } from "../core/model/lexicon.js";
import { referencePages } from "../scripts/reference-pages.js";
import { blocksIn, faultsIn, withoutFences } from "./support/examples.js";
import { open } from "./support/session.js";

const PAGES = [
  "README.md",
  "adapters/raycast/README.md",
  ...readdirSync("docs", { recursive: true }).map((name) => join("docs", name)),
].filter((path) => path.endsWith(".md") && existsSync(path));

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** As GitHub makes them from headings. */
function anchorsIn(markdown) {
  return [...withoutFences(markdown).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function brokenLinks(page, markdown) {
  const prose = withoutFences(markdown).replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|\bsrc="([^"]+)"/gm)].map(
    ([, inline, reference, image]) => inline ?? reference ?? image,
  );
  return targets.filter((target) => {
    if (/^[a-z]+:/.test(target)) return false;
    const [file, anchor] = decodeURI(target).split("#");
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && path.endsWith(".md") && !anchorsIn(read(path)).includes(anchor));
  });
}

describe.each(PAGES)("%s", (page) => {
  test("its links resolve", () => expect(brokenLinks(page, read(page))).toEqual([]));
  for (const block of blocksIn(read(page)))
    test(`the examples at line ${block.line} are true`, () => expect(faultsIn(block)).toEqual([]));
});

test.each(referencePages())("%s is up to date", (path, markdown) => {
  expect(read(path) === markdown, "The definitions have changed: run “npm run docs”.").toBe(true);
});

describe("help", () => {
  const examplesOn = (topic) =>
    [
      ...open()
        .evaluate(`help ${topic}`)
        .text.matchAll(/^ {2}(.*) {2}→ {2}(.*)$/gm),
    ].map(([, input, claim]) => ({ input, claim }));
  const pages = ["", ...helpTopics(lexiconOf("en"))].map((topic) => [topic, examplesOn(topic)]);

  test("has examples to check", () => expect(pages.flatMap(([, lines]) => lines).length).toBeGreaterThan(100));
  test.each(pages.filter(([, lines]) => lines.length > 0))("the examples in “help %s” are true", (_, lines) =>
    expect(faultsIn({ variants: [], lines })).toEqual([]),
  );
});

describe("the check itself", () => {
  const faults = (body, info = "reckoner") => blocksIn(`\`\`\`${info}\n${body}\n\`\`\`\n`).flatMap(faultsIn);

  test.each([
    ["x = 4\nx * 3  # => 12"],
    ["5 m to ft  # => 16.4042 ft"],
    ["fn twice(x) =\n  2 x\ntwice(4)  # => 8"],
    ["# Comment\n\nx = 1\nx = 2\nundo\nx  # => 1"],
    ["x = 1\n1/0  # => error\nx  # => 1"],
    ["3 miels in km  # => error: Did you mean"],
    ["100 + 10%  # => 100.1", "reckoner strict"],
    ["# Trip\nTaxi $30  # => $30.00\nSome words", "reckoner sheet"],
  ])("accepts %j", (body, info) => expect(faults(body, info)).toEqual([]));

  test.each([
    ["120  # => 12"],
    ["-12  # => 12"],
    ["12.5  # => 12"],
    ["0.12  # => 12"],
    ["1200  # => 200"],
    ["5 m/s  # => 5 m"],
    ["1  # =>"],
    ["123  # => 2…"],
    ["1/0"],
    ["1  # => error"],
    ["1/0  # => error: no such words"],
    ["Some words  # => 1", "reckoner sheet"],
    ["1  # => 1", "reckoner shet"],
  ])("rejects %j", (body, info) => expect(faults(body, info)).toHaveLength(1));

  test("finds a missing file or heading", () => {
    const markdown = "[a](LICENSE) [b](nowhere.md) [c](README.md#nowhere) [d](https://example.com)";
    expect(brokenLinks("README.md", markdown)).toEqual(["nowhere.md", "README.md#nowhere"]);
  });
});
