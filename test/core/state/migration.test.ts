import { expect, test } from "vitest";
import { savedInFormat, unreadIn, withoutSources } from "../../support/saved-state.js";
import { open } from "../../support/session.js";

const STYLE = { strict: false, currency: "USD", locale: "en-US", timeZone: "UTC", angle: "radians" };

/** A state as format 1 held these functions. `uses` gives the places of the earlier ones that a function calls. */
function inFormat1(sources: readonly string[], { style = STYLE, uses = (_: number): number[] => [] } = {}) {
  const nameAt = (place: number) => sources[place].split("(")[0];
  const entryAt = (place: number) => [nameAt(place), String(place)];
  return {
    ...open().save(),
    format: 1,
    styles: undefined,
    names: sources.map((_, place) => entryAt(place)),
    nextId: sources.length,
    definitions: sources.map((source, place) => ({
      id: String(place),
      kind: "function",
      name: nameAt(place),
      ...(uses(place).length > 0 && { uses: uses(place).map(entryAt) }),
      source,
      style,
      at: 0,
    })),
  };
}

/** As a host does it: each command opens the stored text and stores it again. */
function afterCommand(state, input: string) {
  const session = open({ state });
  expect(session.evaluate(input), input).toMatchObject({ ok: true });
  return JSON.parse(JSON.stringify(session.save()));
}

test("one save migrates every kind of definition, used or not, and changes nothing else", () => {
  const state = savedInFormat(1);
  const saved = open({ state }).save();
  expect(state).toEqual(savedInFormat(1));
  expect([saved.format, unreadIn(saved)]).toEqual([2, []]);
  for (const field of ["names", "outline", "undo", "history", "log", "nextId"])
    expect(saved[field]).toEqual(state[field]);
  expect(open({ state: saved }).definitions()).toEqual(open({ state }).definitions());

  const session = open({ state: withoutSources(saved) });
  const inputs = ["scaled(10)", "2 kilopace -> m", "box.w * box.d", "let snow: Load = 4 kg/m²", "twice(2)"];
  expect(inputs.map((input) => session.preview(input).text)).toEqual(["20", "1,600 m", "10 m²", "4 kg/m²", "4"]);
});

test("an old function is read in English under its own settings, whoever opens it", () => {
  const style = { ...STYLE, locale: "de-DE", currency: "EUR", angle: "degrees" };
  const state = inFormat1(["f(x) = 1.500 * sin(x) * 2 billion"], { style });
  const saved = open({ state, locale: "fr-FR", language: "de", strict: true }).save();
  expect(saved.styles).toEqual([{ ...style, language: "en" }]);
  expect(open({ state: withoutSources(saved) }).evaluate("f(90)").value).toBe("3000000000000");
});

test("a function that only undo still holds is migrated too", () => {
  const state = inFormat1(["f(x) = x + 10%"]);
  const session = open({ state: withoutSources(afterCommand(state, "forget f")) });
  session.evaluate("undo");
  expect(session.evaluate("f(50)").text).toBe("55");
});

test("one that cannot be read is reported and kept as it was, with what rests on it", () => {
  const sources = ["bad(x) = x +", "worse(x) = bad(x)", "good(x) = 2 x"];
  const saved = afterCommand(inFormat1(sources, { uses: (place) => (place === 1 ? [0] : []) }), "good(4)");
  expect(unreadIn(saved)).toEqual(["bad", "worse"]);
  expect(saved.definitions.map(({ source }) => source)).toEqual(sources);
  expect(open({ state: saved }).evaluate("worse(1)").error.message).toContain("“bad” cannot be read back");
});

const ROOM = 256 * 1024;

/** A chain of 498 functions that add ones, leaving 600 bytes of the room that format 1 allowed. */
function nearlyFull() {
  const uses = (place: number) => (place > 0 ? [place - 1] : []);
  const sources = Array.from({ length: 498 }, (_, place) => `f${place}(x) = ${place > 0 ? `f${place - 1}(x)` : "x"}`);
  const ones = Math.floor((ROOM - 600 - JSON.stringify(inFormat1(sources, { uses }).definitions).length) / 2);
  for (let count = 0; count < ones; count++) sources[count % sources.length] += "+1";
  return { full: inFormat1(sources, { uses }), ones };
}

test("a state that was nearly full keeps its room, and is migrated over several saves", () => {
  const { full, ones } = nearlyFull();
  let state = afterCommand(full, "n = 2");
  expect(unreadIn(state).length).toBeGreaterThan(0);
  for (let saves = 0; saves < 7; saves++) state = afterCommand(state, "1");
  expect(JSON.stringify(state).length).toBeGreaterThan(ROOM);
  state = afterCommand(state, "twice(x) = n x");
  expect(open({ state: withoutSources(state) }).preview("twice(f497(0))").value).toBe(String(2 * ones));
});

test("functions too bulky to migrate go on working, and leave room for new ones", () => {
  const bulky = (place: number) => Array.from({ length: 20 }, (_, index) => `${20 * place + index + 1}e9000`);
  const sources = Array.from({ length: 14 }, (_, place) => `f${place}(x) = x + 0 * len([${bulky(place).join("; ")}])`);
  let state = inFormat1(sources);
  for (let saves = 0; saves < 4; saves++) state = afterCommand(state, `g(x) = f13(x) + ${saves}`);
  expect(unreadIn(state)).toContain("f13");
  expect(unreadIn(state)).not.toContain("f0");
  expect(open({ state }).evaluate("g(f0(4))").text).toBe("7");
});

test.each([
  ["f(x) = x * 800/20%", "0.4"],
  ["f(x) = x * 6.0 x 10^3 / 2.0 x 10^2", "300,000"],
  ["f(x) = x * (3 million and a half)", "3,000,000.5"],
  ["f(x) = x * (9.81 +- 0.02)", "9.79"],
  ["f(x) = x * (0xA5 ^ 0x3)", "4,492,125"],
  ["f(x) = x * Rs.750", "₹0.75"],
  ["f(x) = x * log3(10)", "≈ 1.47712125472"],
])("%s keeps its value, though its shape is now read whole", (source, text) => {
  expect(open({ state: inFormat1([source]) }).evaluate("f(1)").text).toBe(text);
});
