// How sheets and definitions scale. Run `npm run build`, then `npm run bench:sheets`.
// Times are processor time, so that other work on the machine disturbs them less. ONLY=statement picks sheets by name.
import { createSession, createSheet } from "../dist/index.js";

const OPTIONS = { limits: "local" };

function millisecondsOf(run, repeats = 1) {
  const before = process.cpuUsage();
  for (let index = 0; index < repeats; index++) run(index);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / repeats;
}

const fastest = (run, repeats) => Math.min(...Array.from({ length: 3 }, () => millisecondsOf(run, repeats)));

function megabytesHeld() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const block = (n) => [
  `# Trip ${n}`,
  "Some words about the trip",
  `rate${n} = $${n + 1}.50`,
  `Hotel ${n % 7} x $80`,
  `Taxi: $${n}`,
  `nights${n} = ${(n % 9) + 1}`,
  `rate${n} * nights${n} + 10%`,
  `- museum $${n % 40}`,
  "total",
  "",
];

const SHEETS = {
  "blocks of ten": (count) => Array.from({ length: count / 10 }, (_, n) => block(n)).flat(),
  "one long list": (count) => [...Array.from({ length: count - 1 }, (_, n) => `Item $${n}`), "total"],
  "a chain of variables": (count) => Array.from({ length: count }, (_, n) => (n ? `v${n} = v${n - 1} + 1` : "v0 = 1")),
  "a bank statement": (count) => [
    "Date,Payee,Debit,Credit,Balance",
    ...Array.from({ length: count - 2 }, (_, n) => `03/02/2026,"Shop ${n}, Leeds",${n % 90}.25,,${9000 - n}.5`),
    "total",
  ],
  "an invoice": (count) => [
    "Item\tQty\tPrice",
    ...Array.from({ length: count - 2 }, (_, n) => `Part ${n}\t${(n % 9) + 1}\t$${n % 500}.5`),
    "total",
  ],
  "misspelt names": (count) => Array.from({ length: count }, (_, n) => (n % 2 ? `cots${n} * 2` : `cost${n} = ${n}`)),
};

function measureSheet(lines) {
  const text = lines.join("\n");

  const before = megabytesHeld();
  const sheet = createSheet(OPTIONS);
  const whole = millisecondsOf(() => sheet.evaluate(text));
  const held = megabytesHeld() - before;
  const middle = lines.length / 2 + 4;
  const edited = (index) => lines.with(middle, `${lines[middle]}${index + 1}`).join("\n");
  const edit = fastest((index) => sheet.evaluate(edited(index)), 4);
  return { "whole, ms": +whole.toFixed(1), "an edit, ms": +edit.toFixed(2), "held, MB": +held.toFixed(1) };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const rows = {};
for (const [name, make] of Object.entries(SHEETS)) {
  if (!name.match(process.env.ONLY ?? "")) continue;
  measureSheet(make(1000));
  for (const count of sizes) rows[`${name}, ${count} lines`] = measureSheet(make(count));
}
console.table(rows);

function sessionWith(count) {
  const session = createSession();
  for (let n = 0; n < count; n++) session.evaluate(`name${n} = ${n} km`);
  return session;
}

const QUERIES = { "5 m to ft": (n) => `${n} m to ft`, "3 naps": (n) => `${n} naps`, "x = 5": (n) => `name0 = ${n}` };
const queries = {};
for (const count of [1, 1, 1, 50, 500]) {
  const session = sessionWith(count);
  const costs = Object.entries(QUERIES).map(([name, make]) => [name, fastest((n) => session.evaluate(make(n)), 300)]);
  queries[`${count} definitions, µs`] = Object.fromEntries(costs.map(([name, ms]) => [name, Math.round(ms * 1000)]));
}
console.table(queries);
