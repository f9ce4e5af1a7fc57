import { expect, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { amountIn } from "../runtime/quantities.js";
import type { UnitProduct } from "../units/unit.js";
import { numberOf, plain, unitsNamed } from "./arguments.js";
import type { ConstantEntry, FunctionEntry, Topic } from "./entry.js";

/** `names` has the constant's own name first. */
type Row = readonly [names: string, description: string, definition: string, shows: string];

/** Exact by the definition of the SI, or else measured: CODATA 2022. The Planck units are in the unit catalogue. */
const CONSTANTS: readonly Row[] = [
  ["speed_of_light c", "The speed of light in a vacuum.", "299792458 m/s", "299,792,458 m/s"],
  [
    "gravitational_constant G",
    "Newton's constant of gravitation.",
    "6.67430e-11 m³/(kg s²) -> m³/(kg s²)",
    "6.6743e-11",
  ],
  ["gravity g0", "The standard acceleration of free fall on Earth.", "9.80665 m/s²", "9.80665 m/s²"],
  ["planck_constant ℎ", "A photon's energy over its frequency.", "6.62607015e-34 J s -> J s", "6.62607"],
  ["h_bar ℏ hbar", "The Planck constant over 2π.", "planck_constant / (2 pi) -> J s", "1.05457e-34"],
  ["electron_mass", "The mass of an electron.", "9.1093837139e-31 kg", "9.1093"],
  ["proton_mass", "The mass of a proton.", "1.67262192595e-27 kg", "1.67262"],
  ["neutron_mass", "The mass of a neutron.", "1.67492750056e-27 kg", "1.6749"],
  ["elementary_charge electron_charge", "The size of an electron's charge.", "1.602176634e-19 C", "1.6021"],
  ["magnetic_constant μ0 µ0 mu0", "The permeability of a vacuum.", "1.25663706127e-6 N/A² -> N/A²", "0.00000125664"],
  ["electric_constant ε0 eps0", "The permittivity of a vacuum.", "1 / (mu0 c²) -> F/m", "8.85419e-12 F/m"],
  [
    "bohr_magneton μ_B µ_B",
    "The unit of an electron's magnetic moment.",
    "electron_charge h_bar / (2 electron_mass) -> J/T",
    "9.27401e-24 J/T",
  ],
  [
    "fine_structure_constant alpha α",
    "The strength of electromagnetism, near 1/137.",
    "7.2973525643e-3",
    "0.0072973525643",
  ],
  ["avogadro_constant N_A", "The number of particles in a mole.", "6.02214076e23 / mol", "6.02214"],
  ["boltzmann_constant k_B", "A particle's thermal energy per kelvin.", "1.380649e-23 J/K -> J/K", "1.3806"],
  [
    "stefan_boltzmann_constant",
    "What a black body radiates, per area and fourth power of temperature.",
    "2 pi^5 k_B^4 / (15 planck_constant³ c²) -> W/(m² K^4)",
    "5.67037e-8",
  ],
  ["gas_constant R", "The constant of the ideal gas law.", "k_B N_A -> J/(mol K)", "8.31446"],
  ["bohr_radius a0", "The size of a hydrogen atom in its ground state.", "5.29177210544e-11 m", "5.29177"],
  ["rydberg_constant", "The wavenumber at the limit of hydrogen's spectrum.", "10973731.568157 / m", "10,973,73"],
];

function constant([names, description, definition, shows]: Row): ConstantEntry {
  const [name = "", ...aliases] = names.split(" ");
  return { name, aliases, description, example: [name, shows], definition };
}

function scaleEntries(scale: string, boiling: string): FunctionEntry[] {
  const name = scale.toLowerCase();
  const degrees = (): UnitProduct => unitsNamed(`degree_${scale}`);
  return [
    {
      name: `from_${name}`,
      signature: "(degrees: Scalar) -> Temperature",
      description: `A number of degrees ${scale}, in kelvin.`,
      example: [`from_${name}(${boiling})`, "373.15 K"],
      run: ([x], context) => {
        const kelvin = unitsNamed("kelvin");
        return quantity(amountIn(quantity(numberOf(x, context), degrees()), kelvin, context), kelvin, true);
      },
    },
    {
      name,
      signature: "(t: Temperature) -> Scalar",
      description: `A temperature as a plain number of degrees ${scale}.`,
      example: [`${name}(373.15 K)`, boiling],
      run: ([t], context) => {
        const { amount, units } = expect(t, "quantity");
        // A bare zero is absolute zero here, not the zero of the scale.
        const isBare = units.length === 0 && N.isZero(amount);
        return plain(amountIn(quantity(amount, isBare ? unitsNamed("kelvin") : units), degrees(), context));
      },
    },
  ];
}

export const PHYSICS: Topic = {
  title: "Physics",
  constants: CONSTANTS.map(constant),
  functions: [
    ...scaleEntries("Celsius", "100"),
    ...scaleEntries("Fahrenheit", "212"),
    {
      name: "speed_of_sound",
      signature: "(air: Temperature) -> Velocity",
      description: "The speed of sound in dry air at a temperature, taking air as an ideal gas.",
      example: ["speed_of_sound(from_celsius(20))", "343.2"],
      body: 'if t < 0 then error("Nothing is colder than 0 K.") else sqrt(1.4 R t / (28.96 g/mol)) -> m/s where t = air -> K',
    },
  ],
};
