// Everything that is compared. A case is an input, the inputs before it, a session's options, and whether it is a sheet.
import { mutated } from "./mutations.mjs";
import { digestOf, pick, seededRandom } from "./random.mjs";
import { EARLIER_ANSWERS, OWN_NAMES, SETTINGS } from "./settings.mjs";
import { expansionsOf, LISTS } from "./templates.mjs";
import { inputsIn, writtenInputs } from "./written-inputs.mjs";

const DRAWS_PER_TEMPLATE = 36;

/** A plot or a search for roots takes as long as a hundred other inputs, so these get a share of the draws. */
const SLOW_INPUT = /plot|graph|solve/i;
const shareOf = (text) => (SLOW_INPUT.test(text) ? 0.25 : 1);

/** Lists whose inputs need something before them, or are sheets. */
const SETTINGS_OF_LIST = {
  "follow-up": EARLIER_ANSWERS.map((earlier) => ({ earlier })),
  "own names": OWN_NAMES.map((earlier) => ({ earlier })),
  sheet: [{ sheet: true }, {}],
  program: [{ options: { strict: true } }, {}],
};

/** Each sensible case is asked again in each of these ways, with that chance. */
const VARIATIONS = [
  [0.3, ({ options }, random) => ({ options: { ...options, ...pick(SETTINGS, random) } })],
  [0.08, ({ options }) => ({ options: { ...options, strict: true } })],
  [0.2, ({ earlier }, random) => ({ earlier: [...pick(OWN_NAMES, random), ...earlier], sheet: false })],
  [0.08, ({ earlier, input }) => ({ input: [...earlier, input].join("\n"), earlier: [], sheet: true })],
  [0.8, ({ input }, random) => ({ input: mutated(input, random), origin: "mutation" })],
];

export const textOf = ({ earlier, input }) => [...earlier, input].join(" ;; ");

function keyed({ input, earlier = [], options = {}, sheet = false, origin }) {
  return { input, earlier, options, sheet, origin, key: digestOf(JSON.stringify([input, earlier, options, sheet])) };
}

/** Each template gives at least `draws` inputs, and uses each of its alternatives. */
export const templateInputs = (draws = DRAWS_PER_TEMPLATE) =>
  [...LISTS].flatMap(([name, templates]) =>
    templates
      .flatMap((template) => expansionsOf(template, draws * shareOf(template.text)))
      .flatMap((line) =>
        (SETTINGS_OF_LIST[name] ?? [{}]).map((setting) => ({ ...inputsIn(line), ...setting, origin: "template" })),
      ),
  );

function variationsOf(one) {
  const random = seededRandom(one.key);
  const share = shareOf(one.input);
  return VARIATIONS.flatMap(([chance, vary]) =>
    random() < chance * share ? keyed({ ...one, ...vary(one, random) }) : [],
  );
}

export function allCases() {
  const sensible = [...writtenInputs(), ...templateInputs()].map(keyed);
  const cases = new Map();
  for (const one of [...sensible, ...sensible.flatMap(variationsOf)]) if (!cases.has(one.key)) cases.set(one.key, one);
  return [...cases.values()];
}
