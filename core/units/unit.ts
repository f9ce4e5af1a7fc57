import type { Num } from "../numbers/index.js";
import type { Dimension } from "./dimensions.js";
import type { Powers } from "./powers.js";

/** Units are interned: there is one object for each id, so `===` compares them. */
export interface Unit {
  /** Stored in saved state, so it never changes: "kilometer", "imperial_gallon", "USD". */
  readonly id: string;
  /** As shown in answers. It reads back as this unit in every region. */
  readonly symbol: string;
  /** Of the symbol, for units that are shown as words: "days". */
  readonly plural?: string;
  /** Unambiguous words for the reading and for notes: "US gallon". */
  readonly name: string;
  readonly namePlural: string;
  readonly dimension: Dimension;
  /** The size in base units (m, s, kg, A, K, mol, cd, bit…), apart from π and currencies. */
  readonly factor: Num;
  /** π is kept out of the factor, so that a turn is exactly 360 degrees. */
  readonly piPower: number;
  readonly currencies: Powers;
  /** Temperature scales only: kelvin = (value + offset) × factor. */
  readonly offset?: Num;
  /** Temperature scales only: the unit of a difference between two temperatures. */
  readonly difference?: Unit;
  /** The compound that this unit is short for: mph is mi/h. */
  readonly expansion?: UnitProduct;
  /** Rates of rotation, which count turns as hertz does: the unit to use instead beside an angle, at 2π a turn. */
  readonly angular?: Unit;
  /** Its everyday word depends on the region. */
  readonly regional?: true;
}

export interface UnitFactor {
  readonly unit: Unit;
  readonly power: number;
}

export type UnitProduct = readonly UnitFactor[];

/** What decides the meaning of a word. */
export interface Dialect {
  strict: boolean;
  /** ISO 3166, such as "US". */
  region: string;
  /** The code of the home currency. */
  currency: string;
  /** Whose names of scales, units and currencies are read beside the English ones. Absent for English. */
  locale?: string;
  /** Words mean what they did for functions that were saved as typed. */
  released?: boolean;
}
