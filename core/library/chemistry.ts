import { message, refuse, withHint } from "../errors.js";
import { quantity, string, struct, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { once } from "../once.js";
import { suggestionFor } from "../spelling.js";
import { plain, textOf, unitsNamed } from "./arguments.js";
import { ELEMENT_TABLE } from "./element-table.js";
import type { Topic } from "./entry.js";

const LONGEST_NAME = 20;
const STEPS_PER_ELEMENT = 120;
const OTHER_SPELLINGS = new Map(Object.entries({ aluminium: "al", caesium: "cs", sulphur: "s" }));
/** The atomic number that ends each period. */
const NOBLE_GASES = [2, 10, 18, 36, 54, 86, 118];
const GROUP_NAMES =
  "Alkali metals,Alkaline earth metals,Scandium group,Titanium group,Vanadium group,Chromium group,Manganese group," +
  "Iron group,Cobalt group,Nickel group,Coinage metals,Zinc group,Boron group,Carbon group,Pnictogens,Chalcogens," +
  "Halogens,Noble gases";

/** The columns after the molar mass: a field, its type, and its unit with what that is divided by. */
const MEASURES: readonly (readonly [field: string, type: string, unit: string, per?: string, power?: number])[] = [
  ["melting_point", "Temperature", "kelvin"],
  ["boiling_point", "Temperature", "kelvin"],
  ["density", "MassDensity", "gram", "centimeter", 3],
  ["electron_affinity", "Energy", "electronvolt"],
  ["ionization_energy", "Energy", "electronvolt"],
  ["vaporization_heat", "MolarEnergy", "kilojoule", "mole"],
  ["molar_mass", "MolarMass", "gram", "mole"],
];

/** Groups 1 and 2 count from the start of a period and the rest from its end. The f-block is in none. */
function placeOf(atomicNumber: number): { period: number; group: number | undefined } {
  const period = NOBLE_GASES.findIndex((last) => atomicNumber <= last) + 1;
  const fromStart = atomicNumber - (NOBLE_GASES[period - 2] ?? 0);
  const fromEnd = 18 - ((NOBLE_GASES[period - 1] ?? 0) - atomicNumber);
  if (fromStart <= 2 && fromEnd < 18) return { period, group: fromStart };
  return { period, group: fromEnd >= 3 ? fromEnd : undefined };
}

function elementOf([symbol = "", name = "", mass = "", ...others]: readonly string[], atomicNumber: number): Value {
  const { period, group } = placeOf(atomicNumber);
  const groupName = group ? GROUP_NAMES.split(",")[group - 1] : period === 6 ? "Lanthanides" : "Actinides";
  const figures = [...others, mass];
  const measures = MEASURES.map(([field, , unit, per, power = 1], index): [string, Value] => {
    const figure = figures[index] ?? "-";
    const units = [...unitsNamed(unit), ...(per ? unitsNamed(per, -power) : [])];
    return [field, quantity(figure === "-" ? N.NAN : N.parse(figure), units, true)];
  });
  return struct("ChemicalElement", [
    ["symbol", string(symbol)],
    ["name", string(name)],
    ["atomic_number", plain(atomicNumber)],
    ["group", plain(group ?? N.NAN)],
    ["group_name", string(groupName ?? "")],
    ["period", plain(period)],
    ...measures,
  ]);
}

/** Each row and its atomic number, by symbol and by name. */
const elements = once(
  () =>
    new Map(
      ELEMENT_TABLE.split("\n").flatMap((line, index) => {
        const row = line.split(" ");
        return row.slice(0, 2).map((key) => [key.toLowerCase(), [row, index + 1] as const] as const);
      }),
    ),
);

export const CHEMISTRY: Topic = {
  title: "Chemistry",
  functions: [
    {
      name: "element",
      signature: "(name: String) -> ChemicalElement",
      description: "A chemical element, by symbol or name in either case. A property that is not known is NaN.",
      example: ['element("gold").density', "19.3 g/cm³"],
      run: ([pattern], context) => {
        context.budget.spend(STEPS_PER_ELEMENT);
        const given = textOf(pattern).slice(0, LONGEST_NAME);
        const key = given.trim().toLowerCase();
        const found = elements().get(OTHER_SPELLINGS.get(key) ?? key);
        return found
          ? elementOf(...found)
          : refuse(
              "runtime",
              withHint(message("no-such-element", { name: given }), suggestionFor(key, elements().keys())),
            );
      },
    },
  ],
  structs: [
    {
      name: "ChemicalElement",
      description: "What `element` gives.",
      example: ['element("Na").group_name', "Alkali metals"],
      source: `struct ChemicalElement { symbol: String, name: String, atomic_number: Scalar, group: Scalar, group_name: String, period: Scalar, ${MEASURES.map(([field, type]) => `${field}: ${type}`).join(", ")} }`,
    },
  ],
};
