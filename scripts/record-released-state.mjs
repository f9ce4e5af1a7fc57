// Writes test/fixtures/released/functions.jsonl: states that the release saved, with what it answered on opening them.
// The fixture stands for what people have stored, so run this again only to add to it.
import { writeFileSync } from "node:fs";
import { CIRCUMSTANCES, openIn, resultOf } from "../test/support/released-state.mjs";
import { commitOf, loadCoreAt, RELEASE } from "./compare/cores.mjs";
import { pick, seededRandom } from "./compare/random.mjs";
import { SETTINGS } from "./compare/settings.mjs";
import { expansionsOf, LISTS } from "./compare/templates.mjs";
import { FOLLOWING_THE_CLOCK, PROGRAMS, TYPED_PROGRAMS, WITHOUT_A_YEAR } from "./released-state/programs.mjs";

const FIXTURE = new URL("../test/fixtures/released/functions.jsonl", import.meta.url);
const FUNCTIONS_PER_TEMPLATE = 4;
const FUNCTIONS_PER_STATE = 40;
const STRICT = { strict: true };
const ALL_SETTINGS = [{}, ...SETTINGS];

/** The lists of templates whose inputs can be the body of a function. */
const BODY_LISTS = [
  ...["numeral", "calculation", "condition", "chance", "in a base", "nested", "mixed", "conversion", "shown", "rate"],
  ...["percentage", "finance", "holiday", "day", "time", "moment", "zoned", "time span", "date question"],
];

const { createSession } = await loadCoreAt(commitOf(RELEASE));

function savedAfter(inputs, options) {
  const session = openIn(createSession, options);
  const refused = inputs.find((input) => !session.evaluate(input).ok);
  return refused ? { refused } : { state: JSON.parse(JSON.stringify(session.save())) };
}

const answerTo = (call, options, state) => openIn(createSession, options, state).evaluate(call);

/** A result in other circumstances is written only where it is not the first one. */
function record(topic, options, inputs, calls, circumstances) {
  const { state, refused } = savedAfter(inputs, options);
  if (refused) throw new Error(`The release refuses “${refused}” with ${JSON.stringify(options)}.`);
  const recordCall = (call) => {
    const answer = answerTo(call, options, state);
    if (!answer.ok) throw new Error(`The release refuses “${call}” after “${inputs}”: ${answer.error.message}`);
    const others = circumstances
      .map((name) => [name, resultOf(answerTo(call, { ...options, ...CIRCUMSTANCES[name] }, state))])
      .filter(([, result]) => result !== resultOf(answer));
    return { call, text: answer.text, result: resultOf(answer), ...Object.fromEntries(others) };
  };
  return { topic, options, circumstances, calls: calls.map(recordCall), state };
}

/** The input as a body, with a parameter in place of one whole number where the phrase allows that. */
function asFunction(input, keyword, options) {
  const withParameter = [...input.matchAll(/(?<![^ (])[1-9]\d{0,2}(?![^ )])/g)].map(({ 0: argument, index }) => ({
    body: `${input.slice(0, index)}q${input.slice(index + argument.length)}`,
    argument,
  }));
  const direct = answerTo(input, options);
  return [...withParameter, { body: input, argument: "1" }].find(({ body, argument }) => {
    const { state } = savedAfter([`${keyword}f(q) = ${body}`], options);
    const called = state && answerTo(`f(${argument})`, options, state);
    return direct.ok && called?.ok && (body === input || called.value === direct.value);
  });
}

function functionsFrom(template) {
  const random = seededRandom(template.text);
  const functions = [];
  for (const input of expansionsOf(template, 20)) {
    const options = pick(ALL_SETTINGS, random);
    const keyword = pick(["", "fn "], random);
    const found = asFunction(input, keyword, options);
    if (found && functions.push({ ...found, keyword, options }) === FUNCTIONS_PER_TEMPLATE) break;
  }
  if (functions.length === 0) console.log(`No function from: ${template.text}`);
  return functions;
}

function recordFunctions(topic, options, functions, circumstances) {
  const inputs = functions.map(
    ({ keyword = "", name = "q", body }, index) => `${keyword}f_${index}(${name}) = ${body}`,
  );
  const calls = functions.map(({ argument = "2" }, index) => `f_${index}(${argument})`);
  return record(topic, options, inputs, calls, circumstances);
}

function recordPhrases() {
  const functions = BODY_LISTS.flatMap((list) => LISTS.get(list).flatMap(functionsFrom));
  return ALL_SETTINGS.flatMap((options) => {
    const own = functions.filter((one) => one.options === options);
    return Array.from({ length: Math.ceil(own.length / FUNCTIONS_PER_STATE) }, (_, page) => {
      const some = own.slice(page * FUNCTIONS_PER_STATE, (page + 1) * FUNCTIONS_PER_STATE);
      return recordFunctions("phrases", options, some, ["elsewhere"]);
    });
  });
}

const recordPrograms = (programs, settings) =>
  settings.flatMap((options) =>
    programs.map(([inputs, calls]) => record("programs", options, inputs, calls, ["elsewhere", "later"])),
  );

const recordDates = (topic, options, bodies) =>
  recordFunctions(
    topic,
    options,
    bodies.map((body) => ({ body, name: "x" })),
    ["elsewhere", "later"],
  );

/** The release takes such a date afresh at each call. `laterIfKept` is the result if the date keeps its year. */
function recordWithoutYear(options) {
  const [open, dated] = [0, 1].map((side) =>
    recordDates(
      "dates without a year",
      options,
      WITHOUT_A_YEAR.map((pair) => pair[side]),
    ),
  );
  const calls = open.calls.map((one, index) => {
    const { result, later = result } = dated.calls[index];
    if (result !== one.result) throw new Error(`These differ: ${WITHOUT_A_YEAR[index]}`);
    return { ...one, laterIfKept: later };
  });
  return { ...open, calls };
}

const [BRITISH] = SETTINGS;
const records = [
  ...recordPhrases(),
  ...recordPrograms(PROGRAMS, [{}, BRITISH]),
  ...recordPrograms(TYPED_PROGRAMS, [{}, STRICT]),
  ...[{}, BRITISH].map((options) => recordDates("dates that follow the clock", options, FOLLOWING_THE_CLOCK)),
  ...[{}, BRITISH].map(recordWithoutYear),
];
writeFileSync(FIXTURE, records.map((one) => `${JSON.stringify(one)}\n`).join(""));
const functions = records.flatMap(({ state }) => state.definitions).filter(({ kind }) => kind === "function");
console.log(`Recorded ${functions.length} functions in ${records.length} states.`);
