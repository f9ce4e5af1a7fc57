// Puts a case to a core, through the library's public functions alone.
import { digestOf, seededRandom } from "./random.mjs";

const NOW = "2026-12-21T12:00:00Z";

/** `CUP`, `PEN`, `ALL` and `TRY` are also words. */
const RATES = {
  base: "EUR",
  date: "2026-12-18",
  source: "Test bank",
  rates: {
    ...{ USD: 1.25, GBP: 0.8, JPY: 160, CHF: 0.95, CAD: 1.6, AUD: 2, NZD: 2.2, INR: 100, MXN: 20, SEK: 10 },
    ...{ BRL: 6, CNY: 8, KRW: 1600, PLN: 4.25, ZAR: 21, NPR: 150, CUP: 30, PEN: 4, ALL: 98, TRY: 50, BTC: 0.00001 },
  },
};

const sessionOptions = ({ now = NOW, ...options }) => ({
  ...options,
  now: () => new Date(now),
  random: seededRandom("dice"),
  rates: RATES,
});

/** Spans and sampled curves would make up most of the record, so they are shortened. */
function shortened(field, value) {
  if (field === "spans" || field === "readingSpans") return value.map(({ role, text }) => `${role}‹${text}›`).join("");
  return field === "segments" || field === "chart" ? digestOf(JSON.stringify(value ?? null)) : value;
}

const plain = (answer) => JSON.parse(JSON.stringify(answer, (field, value) => value && shortened(field, value)));

/** Gives a function from a case to its answer as plain data. A sheet's answer is `{ lines }`. */
export function answererFor({ createSession, createSheet }) {
  const states = new Map();

  /** The state goes through JSON after each earlier input, as it does in a store. */
  function stateAfter(earlier, options) {
    if (earlier.length === 0) return undefined;
    const key = JSON.stringify([earlier, options]);
    if (!states.has(key)) {
      const session = createSession({ ...sessionOptions(options), state: stateAfter(earlier.slice(0, -1), options) });
      session.evaluate(earlier.at(-1));
      states.set(key, JSON.stringify(session.save()));
    }
    return JSON.parse(states.get(key));
  }

  return ({ input, earlier, options, sheet }) => {
    try {
      if (sheet) return plain({ lines: createSheet(sessionOptions(options)).evaluate(input) });
      return plain(createSession({ ...sessionOptions(options), state: stateAfter(earlier, options) }).evaluate(input));
    } catch (error) {
      return { threw: String(error) };
    }
  };
}
