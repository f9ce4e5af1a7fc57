import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { checkBundledAreListed } from "../../scripts/build/packages.mjs";

const bundleOf = (contents: string) =>
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, platform: "node", write: false, metafile: true });

test("a bundled package must be listed under dependencies, and what it imports need not be", () => {
  const builds = [bundleOf('require("node:fs"); require("string-width"); require("moo");')];
  expect(() => checkBundledAreListed(builds, { dependencies: { "string-width": "*" } })).toThrow(/json: moo\./);
  expect(() => checkBundledAreListed(builds, { dependencies: { "string-width": "*", moo: "*" } })).not.toThrow();
});

test("the lockfile installs every bundled package in production", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const bundled = readFileSync("dist/BUNDLED-LICENSES.txt", "utf8").match(/^\S+(?= [\d.]+ \(.+\)$)/gm) ?? [];
  expect(bundled).toContain("nearley");
  expect(bundled.filter((name) => packages[`node_modules/${name}`].dev)).toEqual([]);
});
