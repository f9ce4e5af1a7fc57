import { message, type Position } from "../errors.js";
import { chain, literal, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { clockDuration } from "../runtime/moments.js";
import { single } from "../units/algebra.js";
import { currencyInfo } from "../units/currencies.js";
import { unitById } from "../units/lookup.js";
import { samePowers } from "../units/powers.js";
import type { Unit } from "../units/unit.js";
import { readAmount } from "./amounts.js";
import { isCurrency } from "./coins.js";
import { isWord, mayBeName, unitMeaningsAhead } from "./names.js";
import type { Reader } from "./reader.js";
import { skipAbbreviationPoint } from "./unit-phrase.js";

/** The unit of a bare number after another unit, and the numbers that it can be: `5 ft 11`, `1h30`, `1m80`. */
const IMPLIED: ReadonlyMap<string, readonly [unit: string, below: number]> = new Map(
  Object.entries({
    foot: ["inch", 12],
    hour: ["minute", 60],
    minute: ["second", 60],
    stone: ["pound", 14],
    pound: ["ounce", 16],
    meter: ["centimeter", 100],
  } as const),
);

interface Part {
  readonly larger: Unit;
  readonly part: Node;
  readonly unit: Unit;
}

/** Nobody is taller, so `9ft2` is an area. */
const TALLEST_FEET = 8;

export function descends(larger: Unit, smaller: Unit): boolean {
  const comparable =
    samePowers(larger.dimension, smaller.dimension) && samePowers(larger.currencies, smaller.currencies);
  if (!comparable || larger.offset || smaller.offset || larger.piPower !== smaller.piPower) return false;
  return N.compare(larger.factor, smaller.factor) > 0;
}

/** Takes a unit word, if it is not the start of a compound, and gives all that it may mean. */
function takeUnits(reader: Reader): { units: Unit[]; at: Position } | undefined {
  const item = reader.peek();
  if (!mayBeName(item) || reader.stopped || reader.atOperator() || reader.state.locals.includes(item.text))
    return undefined;
  const own = isWord(item) ? reader.scope.ownUnit(item.text) : undefined;
  const { meanings, length } = own ? { meanings: [{ unit: own }], length: 1 } : unitMeaningsAhead(reader);
  const after = reader.peek(length);
  const compound =
    after?.type === "superscript" || after?.text === "^" || (after?.text === "/" && isWord(reader.peek(length + 1)));
  if (meanings.length === 0 || compound) return undefined;
  const at = reader.take(length);
  skipAbbreviationPoint(reader);
  return { units: meanings.map(({ unit }) => unit), at };
}

function impliedUnit(reader: Reader, larger: readonly Unit[], amount: Node, whole: Node): [Unit, Unit] | undefined {
  const [unit] = larger;
  const [id = "", below = 0] = IMPLIED.get(unit?.id ?? "") ?? [];
  const [smaller, count] = [unitById(id), N.toNumber(numberIn(amount) ?? N.ONE)];
  const digits = reader.textOf(amount);
  if (!unit || !smaller || count >= below || (unit.id === "meter" && digits.length !== 2)) return undefined;
  if (reader.peek(-1)?.spaced === false && /^[23]$/.test(digits) && isWord(reader.peek(-2))) {
    if (unit.id !== "foot") return undefined;
    const height = {
      label: message("height-inches", { count: digits }),
      spelling: ` ${digits} in`,
      plausible: true,
      sums: true,
    };
    const power = { label: message("a-power"), spelling: `^${digits}`, plausible: true, sums: false };
    const isHeight = N.toNumber(numberIn(whole) ?? N.ONE) < TALLEST_FEET;
    if (!reader.choose("feet", amount, isHeight ? [height, power] : [power, { ...height, plausible: false }]).sums) {
      return undefined;
    }
  }
  return [unit, smaller];
}

/** The `43` of `20 euros 43`, in hundredths. One digit with no word for cents might be tenths, so it is not taken. */
function hundredths(reader: Reader, larger: readonly Unit[], amount: Node, isInCents: boolean): Part | undefined {
  const unit = larger.find(isCurrency);
  const count = numberIn(amount);
  if (!unit || !count || reader.scope.style.released || currencyInfo(unit.id)?.decimals !== 2) return undefined;
  const isTwoDigits =
    N.isInteger(count) && N.toNumber(count) < 100 && (N.toNumber(count) > 9 || /^0\d$/.test(reader.textOf(amount)));
  const share = numberNode(N.div(count, N.of(100)), amount);
  return isInCents || isTwoDigits ? { larger: unit, unit, part: quantityNode(share, single(unit), amount) } : undefined;
}

/** Takes the hyphen of `6-foot-2`, or of `5'-2"` as drawings have it. */
function acceptPartHyphen(reader: Reader, isHyphenated: boolean): void {
  const isDrawn = reader.word(-1) === "'" && reader.word(2) === '"';
  const dash = reader.peek();
  if (!dash || !(isHyphenated || isDrawn) || !reader.match("partHyphen") || isHyphenated) return;
  reader.guess(message("read-as-feet-and-inches"), message("a-subtraction"), dash, " - ");
}

function atAmount(reader: Reader): boolean {
  const type = reader.peek()?.type;
  return type === "number" || type === "vulgar" || reader.listed("numberWord") !== undefined;
}

/** One more part: an amount in a unit smaller than one of `larger`. */
function readPart(reader: Reader, larger: readonly Unit[], whole: Node): Part | undefined {
  const joined = !reader.stopped && reader.acceptListed("partJoiner");
  const share = joined && reader.match<"node">("partOfUnit");
  const [same] = larger;
  if (share && same) return { larger: same, unit: same, part: quantityNode(share, single(same), share) };
  const amount = atAmount(reader) ? readAmount(reader) : undefined;
  if (!amount) return undefined;
  const word = takeUnits(reader);
  const pairs = larger.flatMap(
    (one) => word?.units.filter((other) => descends(one, other)).map((other) => [one, other]) ?? [],
  );
  const bare = !word && !joined && (reader.atOperator() || unitMeaningsAhead(reader).meanings.length === 0);
  const [from, unit] = pairs[0] ?? (bare ? impliedUnit(reader, larger, amount, whole) : undefined) ?? [];
  const isInCents = (word ? reader.listed("centWord", -1) : reader.acceptListed("centWord")) !== undefined;
  // In `3 $20 notes` the sign belongs to the second number.
  const endsPrice = bare && (reader.stopped || reader.atOperator()) && !(reader.peek(-2)?.spaced && reader.tight(-1));
  if (!from && (endsPrice || isInCents)) return hundredths(reader, larger, amount, isInCents);
  return from && unit && { larger: from, unit, part: quantityNode(amount, single(unit), word?.at ?? amount) };
}

/** A sum in descending units after its first amount: `5 ft 11 in`, `1h30m`, `5'11"`, `an hour and a half`. */
export function readMixed(reader: Reader, amount: Node): Node | undefined {
  if (reader.strict) return undefined;
  const start = reader.index;
  const isHyphenated = reader.word(-1) === "-";
  const first = takeUnits(reader);
  let larger = first?.units ?? [];
  let sum: Node | undefined;
  while (first && !reader.done) {
    const before = reader.mark();
    if (!sum) acceptPartHyphen(reader, isHyphenated);
    const next = readPart(reader, larger, amount);
    if (!next) {
      reader.rewind(before);
      break;
    }
    sum = chain(sum ?? quantityNode(amount, single(next.larger), first.at), "+", next.part);
    larger = [next.unit];
  }
  if (!sum) reader.index = start;
  return sum && (asClockDuration(reader, sum) ?? sum);
}

/** `16h30` may be a time of day. Shown as hours and minutes, a sum of such is right either way. */
function asClockDuration(reader: Reader, sum: Node): Node | undefined {
  const at = reader.since(sum);
  const [text, hours, minutes] = /^(\d\d?)h([0-5]\d)$/.exec(reader.textOf(at)) ?? [];
  if (!text || reader.scope.style.released) return undefined;
  return literal(clockDuration(N.of(3600 * Number(hours) + 60 * Number(minutes))), at, text);
}
