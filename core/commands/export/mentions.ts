// A variable holds its units and struct types whole, so their definitions may be long gone. Its literal needs them.

import { inBaseUnits } from "../../assist/unit-facts.js";
import { message, refuse } from "../../errors.js";
import { dimension, mapParts, plainScheme, SCALAR, type Scheme, type Type, variablesIn } from "../../model/type.js";
import type { FunctionValue, Value } from "../../model/value.js";
import * as N from "../../numbers/index.js";
import { builtinsFor } from "../../program/builtins.js";
import { dimensionNameFor } from "../../program/declarations.js";
import { meaningOf } from "../../program/name-scope.js";
import { type Definition, typeKey } from "../../state/definition.js";
import type { Draft } from "../../state/draft.js";
import { referenceTo } from "../../state/saved-meaning.js";
import { typeText } from "../../types/describe.js";
import { schemeOfValue } from "../../types/of-value.js";
import { Solver } from "../../types/solver.js";
import { adHocUnit, dimensionOf, isAdHoc, OWN_BASE } from "../../units/algebra.js";
import { catalogued } from "../../units/build.js";
import { currencyInfo } from "../../units/currencies.js";
import { namedDimension } from "../../units/dimensions.js";
import { meaningsOf } from "../../units/lookup.js";
import { multiplyPowers, type Powers, samePowers } from "../../units/powers.js";
import { splitPrefix } from "../../units/prefixes.js";
import type { Dialect, Unit, UnitFactor } from "../../units/unit.js";
import { type Naming, quantityLiteral } from "./literal.js";

/** Symbols that are words of other languages: "mi" is a million in Brazil, and "cal" an inch in Poland. */
const OTHER_ABROAD = new Set(["mi", "cal", "sat", "pt"]);
const ANYWHERE: Dialect = { strict: false, region: "US", currency: "USD" };

/** A definition that is written only so that a literal can be read. */
export interface StandIn extends Definition {
  readonly text: string;
}

/** Names what one literal mentions, and collects the definitions that must be in force for it. */
export class Mentions implements Naming {
  readonly needs = new Map<string, Definition>();
  /** The library's functions that it calls, which none of the person's names may hide. */
  readonly builtins = new Set<string>();

  /** `taken` holds every key that the export defines. */
  constructor(
    private readonly draft: Draft,
    private readonly taken: ReadonlySet<string>,
    private readonly uses: Definition["uses"],
  ) {}

  unit(unit: Unit): string {
    if (isAdHoc(unit)) return this.ownUnit(unit);
    const spellings = [unit.symbol, unit.name, unit.namePlural, unit.id];
    const isFree = (word: string): boolean =>
      !this.taken.has(word) && !OTHER_ABROAD.has(word) && meaningsOf(word, ANYWHERE)[0]?.unit === unit;
    return spellings.find(isFree) ?? unit.symbol;
  }

  function({ callable }: FunctionValue): string {
    const owner = this.uses.get(referenceTo(callable.id));
    if (!owner) return this.builtin(callable.name);
    this.needs.set(owner.name, owner);
    return callable.name;
  }

  builtin(name: string): string {
    this.builtins.add(name);
    return name;
  }

  struct(value: Value & { kind: "struct" }): string {
    const { name, fields } = value;
    if (!this.declaredStruct(name, schemeOfValue(value))) this.standInStruct(name, [...fields.keys()]);
    return name;
  }

  /** A type as an annotation writes it. */
  type(type: Type): string {
    return typeText(this.writable(type), false);
  }

  /** Sees to what a type names, and gives each struct the type arguments that saving has dropped. */
  private writable(type: Type): Type {
    // A type parameter that no field uses is left open, and any type will do for it.
    if (variablesIn(type).size > 0) return SCALAR;
    if (type.kind === "dimension") this.dimension(type.powers);
    if (type.kind !== "struct") return mapParts(type, (part) => this.writable(part));
    const declared = this.declaredStruct(type.name, plainScheme(type));
    const fields = new Map(type.fields);
    if (!declared) this.standInStruct(type.name, [...fields.keys()]);
    const typeArguments = declared?.kind === "struct" ? (declared.typeArguments ?? []) : [...fields.values()];
    return { ...type, typeArguments: typeArguments.map((one) => this.writable(one)) };
  }

  /** The struct that has this name now, if it fits `scheme`, with its type parameters filled in. */
  private declaredStruct(name: string, scheme: Scheme | undefined): Type | undefined {
    const own = this.draft.get(typeKey(name));
    const declared = own ? meaningOf(own).type?.scheme : builtinsFor(false).type(name);
    if (!declared || !scheme) return undefined;
    const solver = new Solver();
    const type = solver.instantiate(declared);
    if (!solver.unify(type, solver.instantiate(scheme))) return undefined;
    if (own) this.needs.set(typeKey(name), own);
    return solver.resolve(type);
  }

  /** With a type parameter for each field, it fits whatever they hold. */
  private standInStruct(name: string, fields: readonly string[]): void {
    const parameters = fields.map((_, index) => `T${index}`);
    const body = fields.map((field, index) => `${field}: ${parameters[index]}`).join(", ");
    this.standIn("struct", name, `struct ${name}${fields.length > 0 ? `<${parameters.join(", ")}>` : ""} { ${body} }`);
  }

  private standIn(kind: Definition["kind"], name: string, text: string, uses = new Map<string, Definition>()): void {
    const standIn: StandIn = { id: text, kind, name, uses, text };
    this.needs.set(kind === "unit" ? name : typeKey(name), standIn);
  }

  private ownUnit(unit: Unit): string {
    for (const { prefix, rest } of [{ prefix: undefined, rest: unit.name }, ...splitPrefix(unit.name)]) {
      const definition = this.draft.get(rest);
      if (!definition || meaningOf(definition).unit?.unit(prefix).id !== unit.id) continue;
      this.needs.set(rest, definition);
      return unit.name;
    }
    // The “100 km” of L/100 km.
    if (/^\d/.test(unit.name)) return unit.name;
    const inner = new Mentions(this.draft, this.taken, this.uses);
    const words = [unit.namePlural, `${unit.symbol}: short`].filter((word) => word.split(":")[0] !== unit.name);
    const aliases = words.length > 0 ? `@aliases(${words.join(", ")}) ` : "";
    this.standIn("unit", unit.name, `${aliases}unit ${unit.name}${inner.sizeOf(unit)}`, inner.needs);
    return unit.name;
  }

  /** What follows a unit's name in its definition. */
  private sizeOf(unit: Unit): string {
    if (unit.currencies[0]?.[0] === OWN_BASE + unit.name) return `: ${this.dimension(unit.dimension)}`;
    const rated = unit.currencies.map(([code, power]): UnitFactor => {
      return { unit: currencyInfo(code) ? catalogued(code) : this.baseUnit(code), power };
    });
    const rest = inBaseUnits(multiplyPowers(unit.dimension, dimensionOf(rated), -1));
    const units = [...rated, ...rest];
    if (!samePowers(dimensionOf(units), unit.dimension))
      refuse("runtime", message("export-unit-gone", { name: unit.name }));
    const size = quantityLiteral({ amount: unit.factor, units }, this);
    return ` = ${unit.piPower === 0 ? size : `(${size}) * (180 degree)^(${unit.piPower})`}`;
  }

  /** A unit knows its base units only by name, so one that is gone is taken to have had a dimension of its own. */
  private baseUnit(code: string): Unit {
    const name = code.slice(OWN_BASE.length);
    const own = this.draft.get(name);
    const unit = own && meaningOf(own).unit?.unit();
    if (unit?.currencies[0]?.[0] === code) return unit;
    return adHocUnit(name, [[dimensionNameFor(name), 1]], { factor: N.ONE, piPower: 0, currencies: [[code, 1]] });
  }

  private dimension(powers: Powers): string {
    for (const [name] of powers) {
      if (namedDimension(name)) continue;
      const own = this.draft.get(typeKey(name));
      const type = own && meaningOf(own).type?.scheme.type;
      if (own && type?.kind === "dimension" && samePowers(type.powers, [[name, 1]])) this.needs.set(typeKey(name), own);
      else this.standIn("dimension", name, `dimension ${name}`);
    }
    return typeText(dimension(powers), false);
  }
}
