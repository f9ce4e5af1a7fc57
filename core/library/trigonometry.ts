import { message } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { expect, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { convert } from "../runtime/quantities.js";
import { isAngle, single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import { alike, IRRATIONAL_STEPS, numeric, plain } from "./arguments.js";
import type { FunctionEntry, Topic } from "./entry.js";

const SCALAR = "(x: Scalar) -> Scalar";
const degrees = (): UnitProduct => single(unitById("degree") as Unit);

type RealFunction = (x: N.Num, effort: N.Effort) => N.Num;

/** `names` has the function's own name first; `at` is the argument of its example. */
type Row = readonly [names: string, what: string, compute: RealFunction, at: string, shows: string, domain?: Code];

function oneOver(compute: RealFunction): RealFunction {
  return (x, effort) => N.div(N.ONE, compute(x, effort));
}

function ofOneOver(compute: RealFunction): RealFunction {
  return (x, effort) => compute(N.div(N.ONE, x), effort);
}

const cotangent: RealFunction = (x, effort) => N.div(N.cos(x, effort), N.sin(x, effort));

const OF_ANGLES: readonly Row[] = [
  ["sin sine", "sine", N.sin, "30°", "0.5"],
  ["cos cosine", "cosine", N.cos, "60°", "0.5"],
  ["tan tangent", "tangent", N.tan, "45°", "1", "domain-tan"],
  ["cot cotangent", "cotangent", cotangent, "45°", "1", "domain-cot"],
  ["secant sec", "secant", oneOver(N.cos), "60°", "2", "domain-sec"],
  ["csc cosecant", "cosecant", oneOver(N.sin), "30°", "2", "domain-csc"],
];

const TO_ANGLES: readonly Row[] = [
  ["asin arcsin", "inverse sine", N.asin, "1", "1.5707", "domain-asin"],
  ["acos arccos", "inverse cosine", N.acos, "-1", "3.1415", "domain-acos"],
  ["atan arctan", "inverse tangent", N.atan, "1", "0.7853"],
  ["acot arccot", "inverse cotangent", ofOneOver(N.atan), "1", "0.7853"],
  ["arcsecant asec arcsec", "inverse secant", ofOneOver(N.acos), "2", "1.0471", "domain-asec"],
  ["acsc arccsc", "inverse cosecant", ofOneOver(N.asin), "2", "0.5235", "domain-acsc"],
];

const HYPERBOLIC: readonly Row[] = [
  ["sinh", "hyperbolic sine", N.sinh, "1", "1.1752"],
  ["cosh", "hyperbolic cosine", N.cosh, "1", "1.5430"],
  ["tanh", "hyperbolic tangent", N.tanh, "1", "0.7615"],
  ["coth", "hyperbolic cotangent", oneOver(N.tanh), "1", "1.3130", "domain-coth"],
  ["sech", "hyperbolic secant", oneOver(N.cosh), "1", "0.6480"],
  ["csch", "hyperbolic cosecant", oneOver(N.sinh), "1", "0.8509", "domain-csch"],
  ["asinh arcsinh", "inverse hyperbolic sine", N.asinh, "1", "0.8813"],
  ["acosh arccosh", "inverse hyperbolic cosine", N.acosh, "2", "1.3169", "domain-acosh"],
  ["atanh arctanh", "inverse hyperbolic tangent", N.atanh, "0.5", "0.5493", "domain-atanh"],
  ["acoth", "inverse hyperbolic cotangent", ofOneOver(N.atanh), "2", "0.5493", "domain-acoth"],
  ["asech", "inverse hyperbolic secant", ofOneOver(N.acosh), "0.5", "1.3169", "domain-asech"],
  ["acsch", "inverse hyperbolic cosecant", ofOneOver(N.asinh), "1", "0.8813", "domain-acsch"],
];

function entry([names, what, compute, at, shows, domain]: Row): FunctionEntry {
  const [name = "", ...aliases] = names.split(" ");
  return {
    name,
    aliases,
    signature: SCALAR,
    description: `The ${what}.`,
    example: [`${name}(${at})`, shows],
    ...(domain && { domain: message(domain) }),
    run: numeric(compute),
  };
}

export const TAKE_ANGLES: ReadonlySet<string> = new Set(OF_ANGLES.map((row) => entry(row).name));
export const GIVE_ANGLES: ReadonlySet<string> = new Set(["atan2", ...TO_ANGLES.map((row) => entry(row).name)]);

export const TRIGONOMETRY: Topic = {
  title: "Trigonometry",
  functions: [
    ...[...OF_ANGLES, ...TO_ANGLES, ...HYPERBOLIC].map(entry),
    {
      name: "atan2",
      signature: "<D: Dim>(y: D, x: D) -> Scalar",
      description: "The angle from the x axis to the point (x, y).",
      example: ["atan2(30 cm, 1 m) -> deg", "16.6992°"],
      run: (operands, context) => {
        context.budget.spend(IRRATIONAL_STEPS);
        return plain(N.atan2(...(alike(operands, context).amounts as [N.Num, N.Num]), context.budget));
      },
    },
    {
      name: "as_degrees",
      signature: "(x: Scalar) -> Angle",
      description: "Takes a plain number as degrees, and leaves an angle as it is. `set angle degrees` applies it.",
      example: ["sin(as_degrees(30))", "0.5"],
      run: ([x], context) => {
        const value = expect(x, "quantity");
        if (value.units.some(({ unit }) => isAngle(unit))) return value;
        return quantity(convert(value, [], context).amount, degrees(), true);
      },
    },
  ],
};
