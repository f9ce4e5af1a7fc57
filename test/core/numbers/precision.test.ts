import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import { createSession, type SessionOptions } from "../../../core/index.js";
import { references } from "./support.js";

/** Only rounds and subtracts the reference values. */
const Long = Decimal.clone({ precision: 1040 });
const values = new Map(references("long").map(([input, value]) => [input, new Long(value)]));
const toPlaces = (input: string, places: number): string => values.get(input).toFixed(places);
const SHORT = "digits-not-all-known";

function answer(input: string, options: SessionOptions = {}, session = createSession(options)) {
  const result = session.evaluate(input);
  if (!result.ok) throw new Error(`${input}: ${result.error.message}`);
  const warnings = result.notes.filter(({ kind }) => kind === "warning").map(({ code }) => code);
  return { text: result.text.replaceAll(",", ""), printed: result.printed, warning: warnings.join() };
}

describe("digits that are asked for", () => {
  it.each([...values.keys()])("%s has them all, within the chat budget", (input) => {
    for (const places of [45, 100, 235, 480, 1000])
      expect(answer(`(${input}) to ${places} dp`)).toMatchObject({ text: toPlaces(input, places), warning: "" });
  });

  it.each([
    ["sqrt(2) to 500 digits", values.get("sqrt(2)").toSD(500).toFixed()],
    ["ln(2) to 60 sf", values.get("ln(2)").toSD(60).toFixed()],
    ["round(pi, 100)", toPlaces("pi", 100)],
    ["round(pi, 20)", toPlaces("pi", 20)],
    ["round(2.5, 100)", "2.5"],
    ["pi rounded down to 100 dp", values.get("pi").toFixed(100, Decimal.ROUND_DOWN)],
    ['"{e:.80f}"', toPlaces("e", 80)],
    ['"{e:.80e}"', `${toPlaces("e", 80)}e0`],
    ["(180 deg -> rad) to 70 dp", `${toPlaces("pi", 70)} rad`],
    ["fn long(x) = round(x, 90); long(2 asin(1))", toPlaces("pi", 90)],
    ["sin(pi) to 60 dp", `0.${"0".repeat(60)}`],
    ["(sqrt(2)^2 - 2) to 235 dp", `0.${"0".repeat(235)}`],
  ])("%s", (input, text) => expect(answer(input)).toMatchObject({ text, warning: "" }));

  it("finds a difference that the usual digits take for zero", () => {
    const start = values.get("pi").toFixed(60, Decimal.ROUND_DOWN);
    const rest = toPlaces("pi", 70).slice(-10);
    expect(answer(`(pi - ${start}) to 70 dp`).text).toBe(`0.${"0".repeat(60)}${rest}`);
    expect(answer(`((pi - ${start}) * 1e60) to 10 dp`).text).toBe(`0.${rest}`);
    expect(answer(`(pi - ${start}) to 50 sf`).text).toBe(values.get("pi").minus(start).toExponential(49));
    expect(answer(`let p = pi; (p - ${start}) to 70 dp`).warning).toBe(SHORT);
  });

  it.each(["let x = pi; x to 100 dp", "round(pi, 2000)", "solve cos(x) = x to 60 dp", 'let x = e; "{x:.60f}"'])(
    "%s says that it has fewer",
    (input) => expect(answer(input).warning).toBe(SHORT),
  );

  it("refuses more than 1,000, and more work than the budget", () => {
    for (const input of ["pi to 1001 dp", "sum(map(exp, range(1, 50))) to 1000 dp"])
      expect(createSession().evaluate(input)).toMatchObject({ ok: false, error: { kind: "limit" } });
  });

  it("prints once and draws once, though the statement is run again", () => {
    expect(answer("print(pi to 60 dp)").printed).toEqual([toPlaces("pi", 60)]);
    const draws = [0.25, 0.75];
    const random = () => draws.shift() ?? 0.75;
    expect(answer("if random() < 0.5 then (pi to 60 dp) else 0", { random }).text).toBe(toPlaces("pi", 60));
  });

  it("leaves no trace in later answers, nor do the floats of a plot", () => {
    const session = createSession();
    session.evaluate("plot golden_ratio * sin(x)");
    session.evaluate("golden_ratio to 300 dp");
    session.evaluate("sum(map(exp, range(1, 50))) to 1000 dp");
    const { text } = answer("let g = golden_ratio; g to 300 dp", {}, session);
    expect(text).toBe(`≈ ${toPlaces("golden_ratio", 46)}`);
  });

  it("saves how far a zero is known", () => {
    const session = createSession();
    session.evaluate(`let rest = pi - ${toPlaces("pi", 60)}`);
    const reopened = createSession({ state: session.save() });
    expect(answer("rest to 70 dp", {}, reopened).warning).toBe(SHORT);
    expect(answer("rest to 20 dp", {}, reopened).warning).toBe("");
  });

  it("saves a number that was worked out to many digits", () => {
    const session = createSession();
    session.evaluate("let long = e + 0 * round(pi, 900)");
    const reopened = createSession({ state: session.save() });
    expect(answer("long to 200 dp", {}, reopened)).toMatchObject({ text: toPlaces("e", 200), warning: "" });
  });
});

describe("a plot whose floats cancel", () => {
  it("is drawn from the full digits", () => {
    const result = createSession().evaluate("plot 1 + (sin(x) - x) / x^3 from 1e-9 to 2e-9");
    const heights = result.plot.curves[0].segments.flat().map(([, y]) => y);
    expect(heights.length).toBeGreaterThan(16);
    for (const height of heights) expect(height).toBeCloseTo(5 / 6, 12);
  });
});
