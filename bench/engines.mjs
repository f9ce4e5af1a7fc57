// Text in, text out, in turns with mathjs and fend-wasm. No input is repeated, and the answers are compared.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import * as math from "mathjs";
import { createSession } from "../dist/index.js";
import { EVERYDAY, median, processorTime } from "./measure.mjs";

const ROUNDS = 21;
const WARM_UP_ROUNDS = 7;
/** The digits that Reckoner asks decimal.js for: `WORKING_DIGITS` and `GUARD_DIGITS` in core/numbers/num.ts. */
const PRECISION = 60;
/** fend is so much slower that it takes part of each round. */
const FEND_SHARE = 10;

const IRRATIONAL = {
  sqrt: (n) => `sqrt(${n}.5)`,
  sin: (n) => `sin(${n} / 1000) + 2`,
  log10: (n) => `log10(${n}.5)`,
  exp: (n) => `exp(${n} / 1000)`,
  atan: (n) => `atan(${n} / 1000)`,
  power: (n) => `${n}.5^1.37`,
};

/** fend-wasm is built for bundlers, which instantiate its module; this does so by hand. */
async function loadFend() {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve("fend-wasm"));
  const glue = await import(new URL("fend_wasm_bg.js", entry));
  const bytes = readFileSync(new URL("fend_wasm_bg.wasm", entry));
  const { instance } = await WebAssembly.instantiate(bytes, { "./fend_wasm_bg.js": glue });
  glue.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start?.();
  return (text) => glue.evaluateFendWithTimeout(text, 1000);
}

const numberIn = (text) => Number(/-?[\d.]+(e[+-]?\d+)?/.exec(text.replaceAll(",", "").replace("approx.", ""))?.[0]);

/** Each engine's median processor time for one calculation, in µs. An engine with a `share` takes one in that many inputs. */
function race(engines, shapes, perRound, tolerance) {
  const times = engines.map(() => []);
  let serial = 100;
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const inputs = Array.from({ length: perRound }, (_, index) => shapes[index % shapes.length](serial++));
    const answers = engines.map(({ calculate, share = 1 }, engine) => {
      const own = inputs.slice(0, perRound / share);
      const start = processorTime();
      const texts = own.map((input) => calculate(input));
      if (round >= WARM_UP_ROUNDS) times[engine].push((processorTime() - start) / own.length);
      return texts;
    });
    for (const [engine, texts] of answers.entries()) {
      const wrong = texts.findIndex(
        (text, index) => !(Math.abs(numberIn(text) / numberIn(answers[0][index]) - 1) < tolerance),
      );
      if (wrong >= 0)
        throw new Error(`${inputs[wrong]}: ${engines[engine].name} gave ${texts[wrong]}, not ${answers[0][wrong]}`);
    }
  }
  return times.map(median);
}

function reckoner() {
  const session = createSession();
  return { name: "Reckoner", calculate: (text) => session.evaluate(text).text };
}

const mathjs = ({ format, evaluate }) => ({
  name: "mathjs",
  calculate: (text) => format(evaluate(text), { precision: 12 }),
});

export async function compareEngines() {
  const engines = [reckoner(), mathjs(math), { name: "fend-wasm", share: FEND_SHARE, calculate: await loadFend() }];
  const times = race(engines, EVERYDAY, 3000, 1e-5);
  return engines.map(({ name }, engine) => ({
    engine: name,
    "µs a calculation": times[engine].toFixed(1),
    "Reckoner is faster by": `${(times[engine] / times[0]).toFixed(2)}×`,
  }));
}

export function compareIrrational() {
  const engines = [reckoner(), mathjs(math.create(math.all, { number: "BigNumber", precision: PRECISION }))];
  return Object.entries(IRRATIONAL).map(([name, shape]) => {
    const [ours, theirs] = race(engines, [shape], 100, 1e-10);
    return {
      function: name,
      "Reckoner, µs": ours.toFixed(0),
      "mathjs BigNumber, µs": theirs.toFixed(0),
      "Reckoner is faster by": `${(theirs / ours).toFixed(2)}×`,
    };
  });
}
