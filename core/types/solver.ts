import { message, refuse } from "../errors.js";
import { type Budget, deeper } from "../model/budget.js";
import {
  dimension,
  hasParts,
  hasVariables,
  isUnknown,
  mapParts,
  partsOf,
  plainScheme,
  type Scheme,
  type Type,
  variablesIn,
} from "../model/type.js";
import { multiplyPowers, NO_POWERS, type Powers, raisePowers, samePowers } from "../units/powers.js";

const LARGEST_TYPE = 5000;
const STEPS_PER_PART = 6;

/** Solving for the newest unknown keeps chains of solutions short. */
const isNewer = (name: string, other: string): boolean =>
  isUnknown(name) && (!isUnknown(other) || Number(name.slice(1)) > Number(other.slice(1)));

/** Replaces variables throughout a type. One that stands in a dimension must be replaced by a dimension. */
export function substitute(type: Type, replacement: (name: string) => Type | undefined): Type {
  return rewrite(type, replacement, false).type;
}

/** Also bounds and measures the type: generic calls and nested structs can double its size at each step. */
function rewrite(
  type: Type,
  replacement: (name: string) => Type | undefined,
  repeatedly: boolean,
): { type: Type; size: number } {
  let size = 0;
  const visit = (part: Type, depth: number): Type => {
    if (++size > LARGEST_TYPE) refuse("limit", message("type-too-large", { most: LARGEST_TYPE }));
    const replaced = (name: string): Type | undefined => {
      const value = replacement(name);
      return value && repeatedly ? visit(value, deeper(depth)) : value;
    };
    if (part.kind === "variable") return replaced(part.name) ?? part;
    if (part.kind !== "dimension") return mapParts(part, (inner) => visit(inner, deeper(depth)));
    let powers = part.powers;
    for (const [name, exponent] of part.powers) {
      const value = replaced(name);
      if (!value) continue;
      const inner: Powers =
        value.kind === "dimension" ? value.powers : [[value.kind === "variable" ? value.name : "", 1]];
      powers = multiplyPowers(multiplyPowers(powers, [[name, exponent]], -1), inner, exponent);
    }
    return powers === part.powers ? part : dimension(powers);
  };
  return { type: visit(type, 0), size };
}

/**
 * Solves equations between types. Dimensions form a vector space over the rationals, so an equation between two
 * is solved for any one of its unknowns.
 */
export class Solver {
  /** Most calculations have no unknown, so this and the set below are made when they are needed. */
  private solved: Map<string, Type> | undefined;
  /** The variables in `solved`, in order, so that a failed attempt can be taken back. */
  private readonly trail: string[] = [];
  private count = 0;
  private usedAsDimension: Set<string> | undefined;

  constructor(private readonly budget?: Budget) {}

  fresh(): Type {
    return { kind: "variable", name: `?${this.count++}` };
  }

  freshDimension(): Type {
    return dimension([[`?${this.count++}`, 1]]);
  }

  /** The type with everything that is known filled in. */
  resolve(type: Type): Type {
    return this.trail.length === 0 && !hasParts(type) ? type : this.filledIn(type);
  }

  private filledIn(type: Type): Type {
    const known = rewrite(type, (name) => this.solved?.get(name), true);
    this.budget?.spend(STEPS_PER_PART * known.size);
    return known.type;
  }

  /** The type's dimension, making it one if it is still open. */
  asDimension(type: Type): Powers | undefined {
    const known = this.resolve(type);
    if (known.kind === "dimension") return known.powers;
    if (known.kind !== "variable") return undefined;
    if (!isUnknown(known.name)) {
      this.markAsDimension(known.name);
      return [[known.name, 1]];
    }
    this.bind(known.name, this.freshDimension());
    return this.asDimension(known);
  }

  /** A type parameter declared without `: Dim` becomes a dimension by being used as one. */
  markAsDimension(parameter: string): void {
    this.usedAsDimension ??= new Set();
    this.usedAsDimension.add(parameter);
  }

  /** Makes two types equal, or changes nothing and returns false. */
  unify(left: Type, right: Type): boolean {
    const mark = this.trail.length;
    const isSame = left.kind === "dimension" && right.kind === "dimension" && samePowers(left.powers, right.powers);
    if (isSame || left === right || this.equate(left, right)) return true;
    this.forget(mark);
    return false;
  }

  /** Takes a step, then takes back whatever it solved. */
  provisionally<Result>(step: () => Result): Result {
    const mark = this.trail.length;
    try {
      return step();
    } finally {
      this.forget(mark);
    }
  }

  instantiate({ parameters, type }: Scheme): Type {
    if (parameters.length === 0) return type;
    const dimensions = dimensionVariablesIn(type);
    const fresh = new Map(
      parameters.map((name) => [name, dimensions.has(name) ? this.freshDimension() : this.fresh()]),
    );
    return substitute(type, (name) => fresh.get(name));
  }

  /** Turns what is still unknown into type parameters, named A, B, … where the person gave no name. */
  generalize(open: Type): Scheme {
    const known = this.resolve(open);
    return known.kind === "dimension" && !hasVariables(known.powers) ? plainScheme(known) : this.withParameters(known);
  }

  private withParameters(known: Type): Scheme {
    const names = variablesIn(known);
    if (names.size === 0) return plainScheme(known);
    const renamed = new Map<string, Type>();
    let next = 0;
    for (const name of names) {
      let parameter = name;
      while (isUnknown(parameter) || (parameter !== name && names.has(parameter))) {
        parameter = `'${String.fromCharCode(65 + (next % 26))}${next < 26 ? "" : Math.floor(next / 26)}`;
        next++;
      }
      const isDimension = this.usedAsDimension?.has(name);
      renamed.set(name, isDimension ? dimension([[parameter, 1]]) : { kind: "variable", name: parameter });
    }
    const type = substitute(known, (name) => renamed.get(name));
    return { parameters: [...variablesIn(type)], type };
  }

  private forget(mark: number): void {
    while (this.trail.length > mark) this.solved?.delete(this.trail.pop() as string);
  }

  private bind(name: string, type: Type): boolean {
    this.solved ??= new Map();
    this.solved.set(name, type);
    this.trail.push(name);
    return true;
  }

  private equate(first: Type, second: Type): boolean {
    // The parts are resolved as they are reached.
    const left = hasParts(first) ? first : this.resolve(first);
    const right = hasParts(second) ? second : this.resolve(second);
    this.budget?.spend(1);
    if (left.kind === "variable" && right.kind === "variable") {
      if (left.name === right.name) return true;
      if (isNewer(right.name, left.name)) return this.bind(right.name, left);
    }
    if (left.kind === "variable" && isUnknown(left.name)) {
      return !variablesIn(this.resolve(right)).has(left.name) && this.bind(left.name, right);
    }
    if (right.kind === "variable" && isUnknown(right.name)) return this.equate(right, left);
    if (left.kind === "dimension" || right.kind === "dimension") {
      const leftPowers = this.asDimension(left);
      const rightPowers = this.asDimension(right);
      return !!leftPowers && !!rightPowers && this.equateDimensions(leftPowers, rightPowers);
    }
    if (left.kind !== right.kind || left.kind === "variable" || shapeOf(left) !== shapeOf(right)) return false;
    const others = partsOf(right);
    return partsOf(left).every((part, index) => this.equate(part, others[index] as Type));
  }

  private equateDimensions(left: Powers, right: Powers): boolean {
    if (samePowers(left, right)) return true;
    const quotient = multiplyPowers(left, right, -1);
    let pivot: Powers[number] | undefined;
    for (const one of quotient) if (isNewer(one[0], pivot?.[0] ?? "")) pivot = one;
    if (!pivot) return false;
    const rest = quotient.filter((one) => one !== pivot);
    return this.bind(pivot[0], dimension(rest.length > 0 ? raisePowers(rest, -1 / pivot[1]) : NO_POWERS));
  }
}

/**
 * The result of a function of one dimension, such as `sqrt` or `abs`, on an argument whose dimension is known. That
 * needs no unknowns. Undefined in every other case, and for a mismatch.
 */
export function resultOn({ parameters, type }: Scheme, argument: Type): Type | undefined {
  if (type.kind !== "function" || type.parameters.length !== 1 || parameters.length > 1) return undefined;
  const taken = type.parameters[0] as Type;
  const { result } = type;
  if (taken.kind !== "dimension" || argument.kind !== "dimension" || hasVariables(argument.powers)) return undefined;
  if (parameters.length === 0) return samePowers(taken.powers, argument.powers) ? result : undefined;
  const from = soleExponent(taken, parameters[0]);
  const to = soleExponent(result, parameters[0]);
  return from && to ? dimension(raisePowers(raisePowers(argument.powers, 1 / from), to)) : undefined;
}

/** The n of a type that is just `name`^n. */
function soleExponent(type: Type, name: string | undefined): number | undefined {
  const only = type.kind === "dimension" && type.powers.length === 1 ? type.powers[0] : undefined;
  return only && only[0] === name ? only[1] : undefined;
}

/** What must agree between two types of one kind before their parts are compared. */
function shapeOf(type: Type): string | number {
  if (type.kind === "struct") return [type.name, ...type.fields.map(([name]) => name)].join(" ");
  return partsOf(type).length;
}

/** The variables that stand for dimensions rather than for any type. */
export function dimensionVariablesIn(type: Type, found = new Set<string>()): Set<string> {
  if (type.kind === "dimension") variablesIn(type, found);
  for (const part of partsOf(type)) dimensionVariablesIn(part, found);
  return found;
}
