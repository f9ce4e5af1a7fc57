// `npm run bench:nearley`: the matcher of rows against nearley with the same rows, from tokens to a parse.
// Every choice favours nearley. It gets only the rows whose words occur, its grammar is built before the clock
// starts, and it tests no conditions, looks up no units, builds no meanings and chooses no parse.
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import nearley from "nearley";
import { EVERYDAY, median, processorTime } from "./measure.mjs";

const ROUNDS = 11;
const WARM_UP_ROUNDS = 10;

const PHRASES = [
  (n) => `15% of ${n} km in miles`,
  (n) => `what percent of ${n} is 45`,
  (n) => `monthly payment on ${n} USD at 6% over 30 years`,
  (n) => `${n} USD with 20% off split between 3 people rounded to the nearest 5`,
  (n) => `square root of ${n} plus 12 squared divided by 7 to 2 decimal places`,
];
const longSum = (terms) => (n) => Array.from({ length: terms }, (_, index) => `10% of ${n + index}`).join(" plus ");

const SETS = [
  { name: "everyday mix", shapes: EVERYDAY, count: 1800 },
  { name: "long phrases", shapes: PHRASES, count: 500 },
  { name: "“10% of n plus …”, 4 terms", shapes: [longSum(4)], count: 200 },
  { name: "the same, 10 terms", shapes: [longSum(10)], count: 1 },
  { name: "the same, 16 terms", shapes: [longSum(16)], count: 1 },
];

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: `export * from "./test/support/matcher.ts";
      export { grammarOf, layersOf, rulebookOf } from "./core/reading/grammar.ts";
      export { PRIMITIVES } from "./core/reading/holes.ts";
      export { Level, OPERATOR_LEVELS } from "./core/model/tree.ts";`,
    resolveDir: ".",
  },
  bundle: true,
  write: false,
  globalName: "parts",
  target: "es2022",
}).outputFiles;
const { grammarOf, layersOf, Level, OPERATOR_LEVELS, PRIMITIVES, partsOf, readersWith, rulebookOf } = runInThisContext(
  `(() => { ${bundle}; return parts; })()`,
);

const book = rulebookOf(layersOf("en"), false);
const readerOf = readersWith(grammarOf(book));

const word = (text) => ({ test: (token) => token.lower === text });
const ofType = (types) => ({ test: (token) => types.includes(token.type) });
const keyOf = ({ type, lower }) => (type === "number" ? type : lower);
const NUMBER = ofType(["number"]);
const LEVEL_OF_HOLE = { any: Level.conditional, sum: Level.sum, product: Level.product, factor: Level.power };
const UNIT_HOLES = ["target", "targetUnits", "measure", "units"];

/** The rules for one input, each as a name and its symbols. */
function rulesFor(reader) {
  const { tokens } = reader;
  const rules = [];
  const present = new Set(tokens.map(({ lower }) => lower));
  const kinds = new Map();
  let serial = 0;

  /** Inputs that differ only in their numbers share a grammar. */
  function terminalsOf({ types, value }) {
    const fitting = new Set(tokens.filter((one) => types.includes(one.type) && value(one, reader)).map(keyOf));
    return fitting.size > 0 ? [{ test: (token) => fitting.has(keyOf(token)) }] : [];
  }

  /** The sequences of symbols that may fill a hole. */
  function waysOf({ kind }, level) {
    if (kind.sort === "words") {
      const entries = [...kind.byFirstWord.values()].flat();
      return entries.filter(({ words }) => words.every((one) => present.has(one))).map(({ words }) => words.map(word));
    }
    if (kind.sort === "rows") return addKind(kind.name) ? [[kind.name]] : [];
    if (kind.sort === "condition") return [[]];
    if (kind.sort === "hint" || kind.sort === "stretch") return [];
    const [name] = [...PRIMITIVES].find(([, one]) => one === kind);
    if (kind.sort === "shape") return terminalsOf(kind).map((terminal) => [terminal]);
    if (name === "number") return [[NUMBER]];
    if (name === "percent") return present.has("%") ? [[NUMBER, word("%")]] : [];
    if (UNIT_HOLES.includes(name)) return [["units"]];
    if (name === "expression") return [[level]];
    // The remaining readers, of dates, places and lists, have nothing to read in these inputs.
    return name === "term" || name in LEVEL_OF_HOLE ? [[LEVEL_OF_HOLE[name] ?? Level.sign]] : [];
  }

  function addPattern(name, pattern, level) {
    const parts = partsOf(pattern).filter(({ look }) => !look);
    const levelAt = (index) => (index === 0 ? level : index === parts.length - 1 ? level + 1 : Level.sum);
    const ways = [];
    for (const [index, part] of parts.entries()) {
      const found = part.holes.flatMap((hole) => waysOf(hole, Math.min(levelAt(index), Level.atom)));
      if (found.length === 0 && !part.optional) return false;
      if (found.length > 0) ways.push(part.optional ? [...found, []] : found);
    }
    const symbols = ways.flatMap((choices) => {
      if (choices.length === 1) return choices[0];
      const choice = `choice ${serial++}`;
      rules.push(...choices.map((one) => [choice, one]));
      return [choice];
    });
    // A row with no word of its own left would only turn an expression into itself.
    if (symbols.length === 0 || (pattern.left && symbols.length === 1)) return false;
    rules.push([name, symbols]);
    return true;
  }

  function addKind(name) {
    if (!kinds.has(name)) {
      kinds.set(name, false);
      kinds.set(name, book.patterns(name).filter((one) => !one.left && addPattern(name, one, Level.sign)).length > 0);
    }
    return kinds.get(name);
  }

  for (const pattern of book.patterns("phrase")) {
    const level = pattern.meanings[0].level ?? Level.atom;
    addPattern(level, pattern, level);
  }
  for (const [sign, level] of Object.entries(OPERATOR_LEVELS))
    if (present.has(sign)) rules.push([level, [level, word(sign), level + 1]]);
  for (const unit of terminalsOf(PRIMITIVES.get("unitWord")))
    rules.push(["units", [unit]], ["units", [unit, word("/"), unit]]);
  rules.push(
    [Level.atom, [NUMBER]],
    [Level.atom, [NUMBER, word("%")]],
    [Level.atom, [NUMBER, "units"]],
    [Level.atom, [word("("), Level.pipe, word(")")]],
    [Level.atom, [ofType(["word"]), word("("), Level.pipe, word(")")]],
  );
  return rules;
}

/** Only the levels of precedence that some rule builds are kept, each leading to the next. */
function nearleyGrammarFor(reader) {
  const rules = rulesFor(reader);
  const levels = [...new Set(rules.map(([name]) => name).filter(Number.isInteger))].sort((one, other) => one - other);
  const steps = levels.slice(1).map((level, index) => [levels[index], [level]]);
  const named = (symbol) => (Number.isInteger(symbol) ? `level ${levels.find((level) => level >= symbol)}` : symbol);
  const ParserRules = [...rules, ...steps].map(([name, symbols]) => ({
    name: named(name),
    symbols: symbols.map(named),
  }));
  return nearley.Grammar.fromCompiled({ ParserRules, ParserStart: named(Level.pipe) });
}

function prepared(text, grammar) {
  const reader = readerOf(text);
  const { tokens } = reader;
  return {
    matcher: () => reader.whole(),
    nearley() {
      const { results } = new nearley.Parser(grammar).feed(tokens);
      if (results.length === 0) throw new Error(`nearley has no parse of “${text}”`);
      return results.length;
    },
  };
}

function measured({ name, shapes, count }) {
  const times = { matcher: [], nearley: [] };
  const grammars = shapes.map((shape) => nearleyGrammarFor(readerOf(shape(100))));
  let mostParses = 0;
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const inputs = Array.from({ length: count }, (_, index) =>
      prepared(shapes[index % shapes.length](100 + index), grammars[index % shapes.length]),
    );
    for (const [engine, all] of Object.entries(times)) {
      const start = processorTime();
      const results = inputs.map((input) => input[engine]());
      if (round >= WARM_UP_ROUNDS) all.push((processorTime() - start) / count);
      if (engine === "nearley") mostParses = Math.max(...results);
    }
  }
  const [ours, theirs] = [median(times.matcher), median(times.nearley)];
  return {
    inputs: name,
    "matcher, µs": ours.toFixed(0),
    "nearley, µs": theirs.toFixed(0),
    "nearley takes": `${(theirs / ours).toFixed(1)}×`,
    "most parses": mostParses,
  };
}

console.table(SETS.map(measured));
