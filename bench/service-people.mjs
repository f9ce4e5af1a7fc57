import { createSession } from "../dist/index.js";

/** Each adds an answer or changes a variable, so each is written. */
const COMMANDS = [
  (n) => `${n} * 17 + 4`,
  (n) => `${n} km in miles`,
  (n) => `${n} USD in EUR`,
  (n) => `15% of ${n}`,
  (n) => `rent = ${n} EUR`,
  (n) => `rent / ${n}`,
  (n) => `${n} m / 9.58 s in km/h`,
  (n) => `sqrt(${n}) * 2`,
  (n) => `${n} °F in °C`,
  (n) => `${n} kg + 300 g`,
];

export const userAt = (index) => String(100_000_000_000_000_000n + BigInt(index));

/** Command number `index`. A prime stride visits everyone in a scattered order, and each round asks something else. */
export function commandAt(index, people) {
  const command = COMMANDS[(index + Math.floor(index / people)) % COMMANDS.length];
  return { user: userAt((index * 7919) % people), text: command(1 + (index % 997)) };
}

function usualState(answers) {
  const session = createSession();
  for (let count = 0; count < 10; count++) session.evaluate(`${count % 5 ? `x${count % 5}` : "rent"} = 90${count} EUR`);
  for (let count = 1; count <= answers; count++) session.evaluate(`${count} km in miles`);
  return session.save();
}

/**
 * An export of so many people, each with five variables, a full list of undo steps and so many answers. The `others`
 * come after them, and have a state of their own.
 */
export function* exportOf({ people, answers, others }) {
  yield '{"type":"reckoner-export","version":1}\n';
  let [index, lines] = [0, 0];
  for (const { count, state } of [{ count: people, state: usualState(answers) }, ...(others ? [others] : [])]) {
    const head = JSON.stringify({ ...state, history: state.history.slice(-10) });
    const history = state.history.map((answer) => `"seq":${answer.seq},"answer":${JSON.stringify(answer)}}\n`);
    for (let left = count; left > 0; left--) {
      const key = `"key":"discord:${userAt(index++)}"`;
      yield `{"type":"person",${key},"updated_at":${Date.now()},"head":${head}}\n`;
      yield history.map((rest) => `{"type":"answer",${key},${rest}`).join("");
    }
    lines += count * (1 + history.length);
  }
  yield `{"type":"end","lines":${lines}}\n`;
}
