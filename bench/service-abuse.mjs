// The costliest things that we know how to ask of the service. Discord previews at most 100 characters.
import { createSession } from "../dist/index.js";

export const HEAVY_USERS = 20;
/** What each of them sends in a second: all that the default rate limit lets through. */
export const EACH_A_SECOND = { commands: 3, previews: 15 };

const filled = (piece) => piece.repeat(Math.floor(5990 / piece.length));
const ENDLESS = "fn f(n) = if n < 1 then 0 else f(n - 1) + f(n - 1); f(60)";
const LONG_STRINGS = 'fn f(n) = str_repeat(90000, "a"); map(f, range(1, 90))';
const NESTED_LISTS = "fn f(n) = range(1, 300); map(f, range(1, 300))";

/** Nearly as many definitions as fit, each using the one before, and a full history of the largest answers. */
function largestState() {
  const session = createSession();
  session.evaluate("fn f0(x) = x");
  for (let n = 1; n < 480 && session.evaluate(`fn f${n}(x) = f${n - 1}(x) + ${"x*2+".repeat(60)}1`).ok; n++);
  session.evaluate(`fn top(x) = ${session.definitions().at(-1).name}(x)`);
  for (let count = 0; count < 1000; count++) session.evaluate('str_repeat(8000, "a")');
  return session.save();
}

/** All twenty do the same thing, since someone who is in the slow lane for one input stays there for the others. */
export const ABUSES = [
  {
    name: "All the steps",
    commands: [ENDLESS, filled("1 pound in "), "in_each(3^20000, range(1, 100))", filled("help trig\n")],
    previews: [`${"1 c in ".repeat(14)}k`, ENDLESS],
  },
  {
    name: "Long input",
    commands: [`${filled("m*")}m`, filled("1 x "), filled("½"), filled("1:"), filled("1e9999;")],
    previews: [`${"m*".repeat(49)}m`, "½".repeat(100)],
  },
  {
    name: "Large answers",
    commands: [LONG_STRINGS, NESTED_LISTS, "x = range(1, 9000)", "plot sin(1/x) from 0 to 1", "3^20000 in binary"],
    previews: [LONG_STRINGS, NESTED_LISTS, "range(1, 100000)"],
  },
  {
    name: "Just within the quick lane",
    commands: ["list units", "range(1, 700)", "1 x ".repeat(150), "help trig"],
    previews: ["range(1, 700) in k", "list units", "help trig", "info zzzzzz", "3pm in s"],
  },
  {
    name: "The largest state",
    state: largestState,
    commands: ["top(1)", "export", "history all", "x = 1"],
    previews: ["top(1)", "sum", "vars", "f"],
  },
];
