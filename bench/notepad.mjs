// Types into a 1,000-line sheet in the built notepad, through a real pseudo-terminal. Build first.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startInTerminal } from "../scripts/pseudo-terminal.mjs";
import { median } from "./measure.mjs";

const TARGET_MS = 16;
const KEYS = 200;
const BETWEEN_KEYS_MS = 30;
const FRAME_END = "\x1b[?2026l";
const WINDOWS = [
  [80, 24],
  [200, 60],
];

const block = (n) => [
  `# Trip ${n}`,
  `distance${n} = ${100 + n} km + 500 m`,
  `distance${n} / 80 km/h to minutes`,
  `sqrt(${n} + 2) * 3 m to ft`,
  "",
  `Hotel: ${n} * $85 + 12%`,
  `Fuel: $${n}.50 * factor`,
  "total",
  "Remember to book the ferry.",
  "",
];
const SHEET = ["factor = 12345", ...Array.from({ length: 100 }, (_, n) => block(n + 1)).flat()].slice(0, 1000);
SHEET[499] = "alone = 12345";

/** Each types a digit after the 12345 of a line, and deletes it again. */
const CASES = [
  { name: "a line that no other uses", line: 500 },
  { name: "a variable that 200 lines use", line: 1 },
];

/** Milliseconds that a process's threads have run, the main one first. Only Linux tells. */
function cpuOf(pid) {
  if (!existsSync(`/proc/${pid}/schedstat`)) return [Number.NaN, Number.NaN];
  const ofThread = (id) => Number.parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, "utf8"), 10) / 1e6;
  return [ofThread(pid), readdirSync(`/proc/${pid}/task`).reduce((sum, id) => sum + ofThread(id), 0)];
}

/** Milliseconds until the frame that shows the key has arrived, and until the one with the line's new answer. */
function press({ child }, key, answer) {
  return new Promise((done, fail) => {
    let [output, drawn] = ["", undefined];
    const timer = setTimeout(() => fail(new Error(`The answer ${answer} never appeared.`)), 30_000);
    const start = performance.now();
    const listener = child.onData((data) => {
      output += data;
      if (!output.includes(FRAME_END)) return;
      drawn ??= performance.now() - start;
      if (!output.endsWith(FRAME_END) || !output.includes(`m${answer}\x1b`)) return;
      clearTimeout(timer);
      listener.dispose();
      done({ drawn, answered: performance.now() - start });
    });
    child.write(key);
  });
}

async function measure(folder, [columns, rows], { name, line }) {
  const command = [process.execPath, resolve("dist/reckon.cjs"), "edit", "sheet.calc"];
  const terminal = startInTerminal(command, { folder, columns, rows });
  try {
    await terminal.appears(/line 1 of 1000/);
    terminal.child.write(":998\r");
    await terminal.appears(/998 {2}Fuel.*\$1,2/);
    terminal.child.write(`:${line}\r\x1b[F`);
    await terminal.appears(new RegExp(`line ${line} of`));
    const times = [];
    const before = cpuOf(terminal.child.pid);
    for (let count = 0; count < KEYS; count++) {
      await sleep(BETWEEN_KEYS_MS);
      const digit = (count / 2) % 10;
      times.push(await (count % 2 ? press(terminal, "\x7f", "12,345") : press(terminal, `${digit}`, `123,45${digit}`)));
    }
    const [drawing, all] = cpuOf(terminal.child.pid).map((after, index) => (after - before[index]) / KEYS);
    const of = (kind) => times.map((time) => time[kind]).sort((one, other) => one - other);
    const figures = {
      redraw: median(of("drawn")),
      "redraw p95": of("drawn")[Math.floor(KEYS * 0.95)],
      answer: median(of("answered")),
      "answer p95": of("answered")[Math.floor(KEYS * 0.95)],
      "CPU drawing": drawing,
      "CPU in all": all,
    };
    const rounded = Object.entries(figures).map(([label, value]) => [label, Number(value.toFixed(1))]);
    return { window: `${columns}×${rows}`, "typing in": name, ...Object.fromEntries(rounded) };
  } finally {
    terminal.child.kill("SIGKILL");
    await terminal.ended;
  }
}

const folder = mkdtempSync(join(tmpdir(), "reckoner-bench-"));
try {
  writeFileSync(join(folder, "sheet.calc"), SHEET.join("\n"));
  const results = [];
  for (const window of WINDOWS) for (const one of CASES) results.push(await measure(folder, window, one));
  console.log(`Milliseconds a keystroke: medians and 95th percentiles of ${KEYS}, and mean CPU time.`);
  console.table(results);
  const isMet = results.every((result) => result["redraw p95"] <= TARGET_MS);
  console.log(`A redraw within ${TARGET_MS} ms at the 95th percentile: ${isMet ? "met" : "missed"}.`);
  process.exitCode = isMet ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, maxRetries: 10 });
}
