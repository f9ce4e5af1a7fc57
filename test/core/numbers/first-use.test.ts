import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("a bundle runs decimal.js when a result is first irrational, and only once", async () => {
  const counting = {
    name: "count the loads of decimal.js",
    setup(bundler) {
      bundler.onResolve({ filter: /^decimal\.js$/, namespace: "file" }, () => ({ path: "it", namespace: "counted" }));
      bundler.onLoad({ filter: /./, namespace: "counted" }, () => ({
        contents: 'globalThis.loads++; module.exports = require("decimal.js");',
        resolveDir: ".",
      }));
    },
  };
  const options = { entryPoints: ["core/index.ts"], bundle: true, globalName: "reckoner", plugins: [counting] };
  const { outputFiles } = await build({ ...options, write: false });
  const globals = { loads: 0 };
  runInNewContext(outputFiles[0].text, globals);
  const session = globals.reckoner.createSession();
  const loadsAfter = (...inputs: string[]): number => {
    for (const input of inputs) expect(session.evaluate(input).ok, input).toBe(true);
    return globals.loads;
  };
  expect(loadsAfter("2 + 2", "5 m to ft", "15% of $80", "2^100", "sqrt(169)", "1/3 to 50 dp")).toBe(0);
  expect(loadsAfter("sqrt(2)", "sin(1)")).toBe(1);
});
