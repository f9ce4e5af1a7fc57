import { type Message, message } from "../errors.js";
import type { Node } from "../model/tree.js";
import { type Type, variablesIn } from "../model/type.js";
import { nameOfDimension } from "../units/dimensions.js";
import { multiplyPowers, type Powers, raisePowers } from "../units/powers.js";
import { formalNoun, typeText } from "./describe.js";
import { dimensionNoun, plainNoun } from "./plain-nouns.js";
import { writtenUnits } from "./written-units.js";

/** What a hint about a missing factor or unit refers to. */
type Side = "left" | "right" | "only";

const isBase = (powers: Powers): boolean => powers.length === 1 && powers[0]?.[1] === 1;

/** How mismatches are told: as types to someone who writes the typed language, and in plain words to anyone else. */
export class Voice {
  constructor(
    readonly isFormal: boolean,
    /** The input, which tells the names that were typed from those that a phrase stands for. */
    private readonly source = "",
  ) {}

  /** `node` is the expression that has the type, for the units that it was written in. */
  noun(type: Type, node?: Node): Message {
    return this.isFormal ? formalNoun(type) : plainNoun(type, node && writtenUnits(node));
  }

  /** What to call a function. Undefined if the person did not name it. */
  nameOf(callee: Node): string | undefined {
    if (callee.kind === "local") return callee.name;
    if (callee.kind !== "name") return undefined;
    const name = callee.bindings[0]?.name;
    if (this.isFormal) return name;
    const typed = this.source.slice(callee.start, callee.end);
    const isCalled = this.source[callee.end] === "(" && /^\w+$/.test(typed);
    return isCalled || typed.toLowerCase() === name?.toLowerCase() ? typed : undefined;
  }

  /** A function that stands where a value belongs most likely lacks its brackets. */
  uncalled(type: Type, node: Node): Message | undefined {
    if (this.isFormal || type.kind !== "function" || node.kind !== "name") return undefined;
    const name = this.source.slice(node.start, node.end);
    if (!/^\w+$/.test(name)) return undefined;
    const [first] = type.parameters;
    const count = type.parameters.length;
    if (!first || count > 1) return message("function-needs-values", { name, count });
    // A generic function, such as sqrt, takes amounts too, but a number is the likeliest.
    const takesAny = first.kind === "dimension" && (first.powers.length === 0 || variablesIn(first).size > 0);
    return message("function-needs-value", { name, wanted: takesAny ? message("noun-any-number") : plainNoun(first) });
  }

  /** Names the factor that would turn `found` into `wanted`, where that helps. */
  missingFactor(found: Type, wanted: Type, side: Side = "only"): Message | undefined {
    if (found.kind !== "dimension" || wanted.kind !== "dimension") return undefined;
    if (variablesIn(found).size + variablesIn(wanted).size > 0) return undefined;
    if (found.powers.length === 0) return message("unit-lacking", { side });

    const factor = multiplyPowers(wanted.powers, found.powers, -1);
    const ways = [["multiply", factor] as const, ["divide", raisePowers(factor, -1)] as const];
    // Between dimensions with nothing in common, a factor without a name is no help.
    const areRelated = found.powers.some(([name]) => wanted.powers.some(([other]) => other === name));
    const [operation, powers] =
      ways.find(([, powers]) => isBase(powers)) ??
      ways.find(([, powers]) => nameOfDimension(powers)) ??
      ways.find(([, powers]) => areRelated && powers.some(([, exponent]) => exponent > 0)) ??
      [];
    if (!operation || !powers) return undefined;
    const noun = this.isFormal
      ? message("type-as-factor", { type: typeText({ kind: "dimension", powers }) })
      : // Where a plain number is wanted, the unit is the slip.
        wanted.powers.length > 0 && dimensionNoun(powers);
    if (!noun) return undefined;
    return message(operation === "multiply" ? "factor-lacking" : "divisor-lacking", { side, noun });
  }
}
