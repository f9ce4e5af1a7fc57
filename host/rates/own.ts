import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Rates } from "../../core/index.js";
import { decodeText } from "./decode.js";
import { ECB, isRate, parseRates, RatesError } from "./formats.js";
import { type RateSource, withTable } from "./source.js";

/**
 * Puts a file in either feed's format before `others`, and reads it again when it changes. A file that is bad at
 * the start throws a `RatesError`; one that goes bad later leaves its last good rates in use.
 */
export function withRatesFile(path: string, others: RateSource, onProblem?: (message: string) => void): RateSource {
  let stamp = stampOf(path);
  let table = readRatesFile(path);
  return {
    ...withTable(() => table, others),
    settle() {
      const latest = stampOf(path);
      try {
        if (latest !== stamp) table = readRatesFile(path);
      } catch (error) {
        onProblem?.((error as Error).message);
      }
      stamp = latest;
      return others.settle();
    },
  };
}

function readRatesFile(path: string): Rates {
  try {
    const table = parseRates(decodeText(readFileSync(path)));
    // A format does not say whose figures these are. The bank is named too, since it asks that of copies of its files.
    return { ...table, source: `${basename(path)}${table.source === ECB ? ` (${ECB} format)` : ""}` };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new RatesError(`The rates in ${path} cannot be used: ${code === "ENOENT" ? "no such file" : message}.`);
  }
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return "unreadable";
  }
}

/** Puts rates such as `EUR:0.85`, in units per US dollar, before `others`. Throws a `RatesError` on a bad one. */
export function withDollarRates(pairs: readonly string[], source: string, others: RateSource): RateSource {
  if (pairs.length === 0) return others;
  const rates = Object.fromEntries(pairs.map(parseDollarRate));
  const table = { base: "USD", date: new Date().toISOString().slice(0, 10), source, rates };
  return withTable(() => table, others);
}

function parseDollarRate(pair: string): [string, string] {
  const [, name, rate] = /^\s*([a-z0-9]{2,10})\s*[:=]\s*(\S+)\s*$/i.exec(pair) ?? [];
  if (!name || !rate || !isRate(rate)) {
    throw new RatesError(`"${pair}" is not a rate. Give a code and its positive units per US dollar, as in EUR:0.85.`);
  }
  const code = name.toUpperCase();
  if (code === "USD" && Number(rate) !== 1)
    throw new RatesError("Rates are per US dollar, so that of USD is always 1.");
  return [code, rate];
}
