// Functions as release 0.1.0 saved them, with what it answered. scripts/record-released-state.mjs wrote the fixture.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createSession } from "../../core/index.js";
import { CIRCUMSTANCES, openIn, resultOf } from "../support/released-state.mjs";

const RECORDS = readFileSync(new URL("../fixtures/released/functions.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));

const TOPICS = [...new Set(RECORDS.map(({ topic }) => topic))];

/** Opens each state of a topic with `open`, and lists the calls for which `view` gives other than `expected`. */
function faultsIn(topic, { open, view, expected }) {
  return RECORDS.filter((record) => record.topic === topic).flatMap((record) => {
    const session = open(record);
    return record.calls.flatMap((one) => {
      const answer = session.evaluate(one.call);
      if (view(answer) === expected(one)) return [];
      const { source } = record.state.definitions.findLast(({ name }) => one.call.startsWith(`${name}(`)) ?? {};
      const got = answer.ok ? view(answer) : answer.error.message;
      return `${source ?? ""} ;; ${one.call} with ${JSON.stringify(record.options)} gives ${got}, not ${expected(one)}`;
    });
  });
}

const asSaved = ({ options, state }) => openIn(createSession, options, structuredClone(state));

test("the fixture holds over a thousand functions in format 1", () => {
  const definitions = RECORDS.flatMap(({ state }) => (state.format === 1 ? state.definitions : []));
  expect(definitions.filter(({ kind }) => kind === "function").length).toBeGreaterThan(1000);
});

test.each(TOPICS)("%s give what they gave, and show it as they did", (topic) => {
  const view = (answer) => `${resultOf(answer)} shown as ${answer.text}`;
  const expected = ({ result, text }) => `${result} shown as ${text}`;
  expect(faultsIn(topic, { open: asSaved, view, expected })).toEqual([]);
});

test.each(TOPICS)("%s survive being used and saved again", (topic) => {
  const open = (record) => {
    const session = asSaved(record);
    for (const { call } of record.calls) session.evaluate(call);
    return asSaved({ ...record, state: JSON.parse(JSON.stringify(session.save())) });
  };
  expect(faultsIn(topic, { open, view: resultOf, expected: ({ result }) => result })).toEqual([]);
});

const CHANGES = TOPICS.flatMap((topic) =>
  RECORDS.find((record) => record.topic === topic).circumstances.map((name) => [topic, name]),
);

test.each(CHANGES)("%s give what the release gave when opened %s", (topic, name) => {
  const open = ({ options, state }) => asSaved({ options: { ...options, ...CIRCUMSTANCES[name] }, state });
  expect(faultsIn(topic, { open, view: resultOf, expected: (one) => one[name] ?? one.result })).toEqual([]);
});
