import { expect, test } from "vitest";
import { Allowance, WINDOW_MS } from "../../../host/service/allowance.js";
import { Gate } from "../../../host/service/gate.js";
import { Metrics } from "../../../host/service/metrics.js";

const ANSWER = { ok: true };

test("an allowance holds over any ten seconds, for each person", () => {
  const allowance = new Allowance(2);
  expect([0, 9000, 9500].map((now) => allowance.take("a", now))).toEqual([0, 0, 500]);
  expect(allowance.take("b", 9500)).toBe(0);
  expect([WINDOW_MS, WINDOW_MS + 1, 19_000].map((now) => allowance.take("a", now))).toEqual([0, 8999, 0]);
});

test("typing uses up no commands", () => {
  const gate = new Gate({ rateLimit: 1, queueLimit: 100 }, new Metrics(), () => 0);
  for (let count = 0; count < 5; count++) gate.admit("a", "complete")(ANSWER);
  expect(() => gate.admit("a", "preview")).toThrow("limit on previews");
  gate.admit("a", "run")(ANSWER);
  expect(() => gate.admit("a", "run")).toThrow("limit of 1 command in 10 seconds. Try again in 10 seconds.");
});

test("the queue is bounded, one person cannot fill it, and previews give way first", () => {
  const gate = new Gate({ rateLimit: 0, queueLimit: 4 }, new Metrics());
  const [end] = ["a", "a"].map((key) => gate.admit(key, "run"));
  expect(() => gate.admit("a", "run")).toThrow("your requests are still waiting");
  expect(() => gate.admit("b", "preview")).toThrow("too busy");
  for (const key of ["b", "c"]) gate.admit(key, "run");
  expect(() => gate.admit("d", "run")).toThrow("too busy");
  end(ANSWER);
  gate.admit("d", "run");
  expect(gate.length).toBe(4);
});

test("twenty people whose commands never end cannot close the queue to anyone else", () => {
  const gate = new Gate({ rateLimit: 0, queueLimit: 1000 }, new Metrics());
  let refused = 0;
  for (let count = 0; count < 2000; count++) {
    try {
      gate.admit(`heavy ${count % 20}`, count % 7 ? "run" : "complete");
    } catch {
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(1500);
  for (const task of ["complete", "complete", "run"]) expect(() => gate.admit("other", task)).not.toThrow();
});
