import { readFileSync } from "node:fs";
import { describe } from "vitest";
import { PACKS } from "../../../core/languages/index.js";
import { readQueries } from "../../support/query-file.mjs";
import { answers } from "../../support/session.js";

describe.each([...PACKS.keys()])("the examples of %s", (language) => {
  for (const { input, expected, locale } of readQueries(
    readFileSync(`core/languages/${language}/examples.txt`, "utf8"),
  ))
    answers(`${input} => ${expected}`, { locale });
});
