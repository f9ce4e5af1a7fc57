// Functions as release 0.1.0 saved them, with what it answered. scripts/record-released-state.mjs wrote the fixture.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createSession } from "../../core/index.js";
import { CIRCUMSTANCES, openIn, resultOf } from "../support/released-state.mjs";
import { withoutSources } from "../support/saved-state.js";

const RECORDS = readFileSync(new URL("../fixtures/released/functions.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));

const TOPICS = [...new Set(RECORDS.map(({ topic }) => topic))];

const sourceOf = ({ state }, { call }) =>
  state.definitions.findLast(({ name }) => call.startsWith(`${name}(`))?.source ?? "";

/** Opens each state of a topic with `open`, and lists the calls for which `view` gives other than `expected`. */
function faultsIn(topic, { open, view, expected }) {
  return RECORDS.filter((record) => record.topic === topic).flatMap((record) => {
    const session = open(record);
    return record.calls.flatMap((one) => {
      const answer = session.evaluate(one.call);
      const [source, options] = [sourceOf(record, one), JSON.stringify(record.options)];
      const wanted = expected(one, source);
      if (view(answer) === wanted) return [];
      const got = answer.ok ? view(answer) : answer.error.message;
      return `${source} ;; ${one.call} with ${options} gives ${got}, not ${wanted}`;
    });
  });
}

const asSaved = ({ options, state }) => openIn(createSession, options, structuredClone(state));

const MIGRATED = new Map();

/** In format 2, and with nothing left of what was typed. */
function migrated(record) {
  if (!MIGRATED.has(record)) MIGRATED.set(record, withoutSources(asSaved(record).save()));
  return { ...record, state: MIGRATED.get(record) };
}

const AS_SHOWN = {
  view: (answer) => `${resultOf(answer)} shown as ${answer.text}`,
  expected: ({ result, text }) => `${result} shown as ${text}`,
};

test("the fixture holds over a thousand functions in format 1", () => {
  const definitions = RECORDS.flatMap(({ state }) => (state.format === 1 ? state.definitions : []));
  expect(definitions.filter(({ kind }) => kind === "function").length).toBeGreaterThan(1000);
});

test.each(TOPICS)("%s give what they gave, and show it as they did", (topic) => {
  expect(faultsIn(topic, { open: asSaved, ...AS_SHOWN })).toEqual([]);
});

test.each(TOPICS)("%s do so without their source after one save", (topic) => {
  expect(faultsIn(topic, { open: (record) => asSaved(migrated(record)), ...AS_SHOWN })).toEqual([]);
});

test.each(TOPICS)("%s survive being used and saved again", (topic) => {
  const open = (record) => {
    const session = asSaved(record);
    for (const { call } of record.calls) session.evaluate(call);
    return asSaved({ ...record, state: withoutSources(session.save()) });
  };
  expect(faultsIn(topic, { open, view: resultOf, expected: ({ result }) => result })).toEqual([]);
});

/** The release moved such a date on to the next year once it had passed. It now stays put, as the manual says. */
const WRITTEN_DATE = /(June|July|March) \d|\d\/\d/;

function expectedWhen(name, one, source) {
  const isCorrected = name === "later" && one.laterIfKept !== undefined && WRITTEN_DATE.test(source);
  return isCorrected ? one.laterIfKept : (one[name] ?? one.result);
}

const CHANGES = TOPICS.flatMap((topic) =>
  RECORDS.find((record) => record.topic === topic).circumstances.map((name) => [topic, name]),
);

test.each(CHANGES)("%s give what the release gave when opened %s, before and after migration", (topic, name) => {
  const asThey = ({ options, state }) => asSaved({ options: { ...options, ...CIRCUMSTANCES[name] }, state });
  const expected = (one, source) => expectedWhen(name, one, source);
  for (const open of [asThey, (record) => asThey(migrated(record))])
    expect(faultsIn(topic, { open, view: resultOf, expected })).toEqual([]);
});
