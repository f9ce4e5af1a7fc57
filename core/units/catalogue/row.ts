/**
 * One unit.
 *
 * `names` and `symbols` are lists with ", " between spellings. "mile/s" and "foot|feet" give a singular and a plural.
 * The first name is the unit's name and, with underscores for spaces, its id, which saved state holds: never change it.
 * The first symbol is shown in answers; without one, the name is. Names take long prefixes and symbols short ones.
 *
 * `definition` is a product of numbers, π, unit ids and base dimensions, each with an optional "^power". A lone "/"
 * divides by all that follows it. A number marked "~" is measured rather than defined.
 */
export type Row = readonly [names: string, symbols: string, definition: string, details?: Details];

export interface Details {
  /**
   * Which short prefixes are meant: "large" is kilo and above, and "data" is those and the binary prefixes. With any
   * of these, even "none", its names take the long ones.
   */
  readonly prefixes?: "metric" | "large" | "data" | "none";
  /** The short prefixes in daily use. Only these are recognised in the wrong letter case, in this order. */
  readonly common?: string;
  /** The symbol that is shown after a prefix, if not the first. */
  readonly stem?: string;
  /** More spellings, which take no prefix and are never shown. */
  readonly also?: string;
  /** The unit is only a short way to write its definition. */
  readonly shorthand?: true;
  /** For a temperature scale: how far its zero lies above absolute zero, in its own degrees. */
  readonly offset?: string;
  /** For a temperature scale: the id of its difference unit. */
  readonly difference?: string;
  /** For a rate of rotation: the id of the same rate as an angle per time. */
  readonly angular?: string;
  readonly about?: string;
}

/** The singular and plural of one spelling. */
function formsOf(spelling: string): [singular: string, plural: string] {
  const bar = spelling.indexOf("|");
  if (bar >= 0) return [spelling.slice(0, bar), spelling.slice(bar + 1)];
  const slash = spelling.indexOf("/");
  if (slash < 0) return [spelling, spelling];
  const stem = spelling.slice(0, slash);
  const space = spelling.indexOf(" ", slash);
  return [space < 0 ? stem : stem + spelling.slice(space), stem + spelling.slice(slash + 1)];
}

export function firstOf(list: string): [singular: string, plural: string] {
  const comma = list.indexOf(", ");
  return formsOf(comma < 0 ? list : list.slice(0, comma));
}

/** Every singular and plural in a list. */
export function spellingsIn(list: string | undefined): string[] {
  const spellings: string[] = [];
  if (!list) return spellings;
  for (const spelling of list.split(", ")) {
    const forms = formsOf(spelling);
    spellings.push(forms[0]);
    if (forms[1] !== forms[0]) spellings.push(forms[1]);
  }
  return spellings;
}
