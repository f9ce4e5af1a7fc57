import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../../support/session.js";

const READERS = {
  US: { locale: "en-US", timeZone: "America/New_York" },
  GB: { locale: "en-GB", timeZone: "Europe/London" },
  DE: { locale: "de-DE", timeZone: "Europe/Berlin", language: "en" },
  AU: { locale: "en-AU", timeZone: "Australia/Sydney" },
};

const MESSAGES = [
  ...readFileSync("test/fixtures/chatty-messages.txt", "utf8").matchAll(/^([A-Z]{2}) \| (.*) => ?(.*)$/gm),
].map(([, reader, text, found]) => ({ reader, text: text.replaceAll("⏎", "\n"), found }));

const shown = (answer) => (answer.ok ? answer.text : answer.error.code);
const notesOf = (answer) => answer.notes.map(({ message }) => message).join("\n");

test("there are messages to check", () => expect(MESSAGES.length).toBeGreaterThan(80));

test.each(MESSAGES)("$reader reads $text", ({ reader, text, found }) => {
  const answer = open(READERS[reader]).scan(text);
  expect(shown(answer)).toBe(found.replaceAll(" ; ", "\n") || "scan-nothing");
  for (const { input, start, end } of answer.findings ?? []) expect(text.slice(start, end)).toBe(input);
});

test.each([
  ["100 USD in EUR", "€80.00"],
  ["100-20", "80"],
  ["lunch $12 + coffee $5", "$17.00"],
  ["3pm EST in Tokyo", "Tuesday, Dec 22, 2026, 5:00 AM JST"],
  ["x = 5\nx * 2", "10"],
  ["pizza $20\nbeer $12\ntotal", "$32.00"],
  ["2 * metrs", "unknown-name"],
])("%j is simply a calculation", (text, expected) => {
  const answer = open(READERS.US).scan(text);
  expect([shown(answer), answer.findings]).toEqual([expected, undefined]);
});

test("a list in foreign money has its total in the reader's too", () => {
  const answer = open(READERS.US).scan("hotel €240\ntrain €86\ndinner €55");
  expect(answer.parts.at(-1).answer.text).toBe("€381.00");
  expect(notesOf(answer)).toContain("€381.00 comes to $476.25.");
});

test("a time that names no zone is the writer's, or else the reader's, and a note says which", () => {
  const [session, text] = [open(READERS.GB), "I am free at 3pm my time"];
  const [known, unknown] = [session.scan(text, { timeZone: "Asia/Tokyo" }), session.scan(text)];
  expect(known.findings).toMatchObject([{ text: "06:00 GMT", isInDoubt: true }]);
  expect(notesOf(known)).toContain("the writer’s, Asia/Tokyo, was assumed");
  expect(unknown.findings).toMatchObject([{ text: "15:00 GMT", isInDoubt: true }]);
  expect(notesOf(unknown)).toContain("yours, Europe/London, was assumed");
  for (const named of ["does 3pm your time work?", "we said 3pm London"])
    expect(session.scan(named, { timeZone: "Asia/Tokyo" })).toMatchObject({
      findings: [{ text: "15:00 GMT" }],
      notes: [],
    });
});

test("days count from when the message was sent", () => {
  const answer = open(READERS.GB).scan("we start tomorrow at 9am ET", { sentAt: "2026-03-19T15:00:00Z" });
  expect(answer.findings).toMatchObject([
    { text: "Friday, 20 Mar 2026, 13:00 GMT", moments: ["2026-03-20T09:00:00-04:00"] },
  ]);
});

test("a missing rate is said, and the rest is still found", () => {
  const answer = open(READERS.US).scan("it was 200,000 dong for 12 km");
  expect(answer.findings.map(({ text }) => text)).toEqual(["", "≈ 7.456 mi"]);
  expect(answer.notes).toMatchObject([{ kind: "warning", code: "no-rate-for-currency" }]);
});

test("it has the reader's settings, not their answers or names, and changes nothing", () => {
  const session = open(READERS.US);
  for (const input of ["set currency GBP", "rent = 900", "km = 2", "6 * 7", "set strict on"]) session.evaluate(input);
  const before = session.save();
  expect(shown(session.scan("it is €10 for 8 km"))).toBe("€10 → £8.00\n8 km → ≈ 4.971 mi");
  for (const text of ["* 2", "ans + 1", "total", "rent * 12", "so rent * 12 is it"])
    expect(session.scan(text).ok, text).toBe(false);
  expect(shown(session.scan("rent * 12", { isReader: true }))).toBe("10800");
  expect(session.scan("ans + 1", { isReader: true }).ok).toBe(false);
  for (const text of ["rent = 5", "forget rent", "reset"]) session.scan(text, { isReader: true });
  expect(session.save()).toEqual(before);
});

test("a message that is too much work keeps what was found, and says where it stopped", () => {
  const answer = open(READERS.US).scan(`it is 5 km. ${"we saw 1 2 ".repeat(500)}and it is 7 kg`);
  expect(answer).toMatchObject({ text: "5 km → ≈ 3.107 mi", notes: [{ kind: "warning", code: "scan-cut-short" }] });
  expect(shown(open().scan("5 km ".repeat(2000)))).toBe("input-too-long");
});

test("any mixture of those messages is answered, with findings in order and apart", () => {
  const words = fc.constantFrom(...new Set(MESSAGES.flatMap(({ text }) => text.split(" "))));
  const session = open(READERS.DE);
  fc.assert(
    fc.property(fc.array(words, { maxLength: 12 }), (some) => {
      const answer = session.scan(some.join(" "));
      expect(shown(answer)).not.toBe("internal-fault");
      const places = (answer.findings ?? []).flatMap(({ start, end }) => [start, end]);
      expect(places).toEqual(places.toSorted((one, other) => one - other));
    }),
    { seed: 1, numRuns: 150 },
  );
});
