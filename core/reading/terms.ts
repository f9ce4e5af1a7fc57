import { between, message, refuse } from "../errors.js";
import { isPercentage } from "../meanings/percent.js";
import { isSubstance } from "../meanings/substances.js";
import { chain, Level, type Node, type NodeOf, negation, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { superscriptValue } from "../syntax/lexer.js";
import { dimensionOf, isRatio, single, soleUnit } from "../units/algebra.js";
import { isCurrencySign } from "../units/currencies.js";
import { samePowers } from "../units/powers.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import { readAmount, readPrice } from "./amounts.js";
import { skipBracketedAmount } from "./bracketed-amount.js";
import { isLabel, skipLabel, skipLeadingLabel } from "./labels.js";
import { readMixed } from "./mixed.js";
import { atArticle, calleeAhead, isOwnName, isWord, namesSomething, resolve, unitMeaningsAhead } from "./names.js";
import { readAccess, readPrimary } from "./primary.js";
import type { Reader } from "./reader.js";
import { readUnitPhrase, type UnitPhrase } from "./unit-phrase.js";
import { BRANCH_WORDS } from "./words.js";

/** In lower case, some currency codes are likelier to be what was bought: `$5 pen`. */
const atOrdinaryCode = (reader: Reader): boolean => reader.peek()?.text === reader.listed("ordinaryCode")?.value;

const isMoney = (unit: Unit | undefined): unit is Unit => unit?.dimension[0]?.[0] === "Money";

/** The exponent after `^`: a sign, then one factor. */
function readExponent(reader: Reader): Node {
  const sign = reader.peek();
  if (sign?.type !== "symbol" || !reader.accept("-", "+")) return reader.expression(Level.power);
  const operand = reader.expression(Level.power);
  return sign.text === "-" ? negation(operand, sign) : operand;
}

function withPowers(reader: Reader, base: Node): Node {
  let node = base;
  for (let item = reader.peek(); item; item = reader.peek()) {
    if (item.type === "superscript") {
      const exponent = numberNode(N.of(superscriptValue(item.text)), reader.take());
      node = chain(node, "^", exponent);
    } else if (item.text === "!" && item.type === "symbol") {
      let order = 0;
      while (reader.word() === "!" && (order === 0 || reader.tight())) order += Number(reader.accept("!"));
      const wording = { pattern: `{0}${"!".repeat(order)}`, level: Level.postfix };
      const operands = order === 1 ? [node] : [node, numberNode(order, item)];
      node = reader.call(order === 1 ? "factorial" : "multifactorial", operands, reader.since(node), wording);
    } else break;
  }
  if (reader.word() !== "^") return node;
  reader.index++;
  return chain(node, "^", readExponent(reader), Level.power);
}

/** A number, name or bracket with its calls, fields, factorials and power. */
export function readFactor(reader: Reader): Node {
  return withPowers(reader, readAmount(reader) ?? readAccess(reader, readPrimary(reader)));
}

/** Money with its currency first: `$12.50`, `EUR 5k`, `$20 CAD`, `$25/hour`. */
function readSignedMoney(reader: Reader, isRate: boolean): Node | undefined {
  const first = reader.peek();
  if (reader.strict || !first || !isWord(first)) return undefined;
  const negative = reader.word(1) === "-" && reader.tight(1) && reader.tight(2) && isCurrencySign(first?.text ?? "");
  const next = reader.peek(negative ? 2 : 1);
  if (next?.type !== "number" && next?.type !== "vulgar") return undefined;
  if (!isMoney(unitMeaningsAhead(reader).meanings[0]?.unit)) return undefined;
  const mark = reader.mark();
  let currency = resolve(reader, "value")?.unit;
  if (!isMoney(currency)) return reader.rewind(mark);
  reader.index += negative ? 2 : 1;
  const amount = withPowers(reader, readPrice(reader) ?? reader.fail(message("an-amount")));
  // "$20 CAD", "$5 dollars": the word after says which currency the sign means.
  const named = unitMeaningsAhead(reader);
  const [meaning] = named.meanings;
  if (isMoney(meaning?.unit) && isCurrencySign(first.text) && !reader.atOperator() && !atOrdinaryCode(reader)) {
    // The sign is then in no doubt, so its fork is taken back.
    reader.rewind({ index: reader.index, trail: mark.trail });
    if (!named.meanings.some(({ unit }) => unit === currency)) currency = meaning.unit;
    reader.index += named.length;
  }
  const units = readUnitPhrase(reader, isRate ? "rate" : "amount", currency)?.units ?? [];
  return quantityNode(negative ? negation(amount, first) : amount, units, reader.since(first));
}

/** By itself, `EUR/USD` asks what a euro costs in dollars. */
function asExchangeRate(reader: Reader, phrase: UnitPhrase): Node | undefined {
  const [base, quoted] = phrase.units;
  const isPair =
    phrase.units.length === 2 &&
    base?.power === 1 &&
    quoted?.power === -1 &&
    isMoney(base.unit) &&
    isMoney(quoted.unit);
  if (!isPair || reader.items.length > 3 || reader.word(-2) !== "/") return undefined;
  return chain(
    quantityNode(numberNode(1, phrase), [base], phrase),
    "->",
    quantityNode(undefined, single(quoted.unit), phrase),
  );
}

/** Nothing follows a number, or only a word that is no unit: the 40 of `12 feet 40 cables`. After money it is a count. */
const hasNoUnit = (reader: Reader, previous: NodeOf<"quantity">): boolean =>
  reader.done ||
  (!reader.scope.style.released &&
    !isMoney(previous.units[0]?.unit) &&
    !reader.atOperator() &&
    !!reader.peek()?.spaced &&
    unitMeaningsAhead(reader).meanings[0]?.exact !== true &&
    isLabel(reader));

/** A factor with the units after it. */
function readTerm(reader: Reader, previous?: Node): Node {
  // A struct's name may also be a unit or a number: `V { x: 1 }`.
  if (reader.word(1) === "{" && reader.scope.type(reader.peek()?.text ?? "")?.type.kind === "struct")
    return withPowers(reader, readAccess(reader, readPrimary(reader)));
  // A value is needed here, so a name of the person's is no word of the phrase around it: `payment on loan`.
  if (!previous && !reader.done && reader.stopped && isOwnName(reader)) return reader.until(undefined, Level.power);
  const callee = reader.stopped ? undefined : calleeAhead(reader);
  if (callee) {
    reader.index++;
    return withUnits(reader, withPowers(reader, readAccess(reader, callee)), false);
  }
  const isRate = !reader.strict && reader.listed("beforeRate", -1) !== undefined;
  const whole = reader.match<"node">("shape") ?? readSignedMoney(reader, isRate);
  if (whole) return whole;
  const isName = (isWord(reader.peek()) && !reader.listed("numberWord")) || reader.word() === "%";
  const amount = readAmount(reader);
  const bare = !amount && isName ? readUnitPhrase(reader, "bare") : undefined;
  if (bare) return asExchangeRate(reader, bare) ?? quantityNode(undefined, bare.units, bare);
  if (
    amount &&
    previous &&
    !reader.strict &&
    previous.kind === "quantity" &&
    previous.amount &&
    hasNoUnit(reader, previous)
  ) {
    refuse("syntax", message("number-has-no-unit"), amount);
  }
  const factor = withPowers(reader, amount ?? readAccess(reader, readPrimary(reader)));
  return withUnits(reader, factor, amount !== undefined, isRate);
}

/** `isAmount` says that the factor was written as a number, and `isRate` that something is divided by it. */
function withUnits(reader: Reader, factor: Node, isAmount: boolean, isRate = false): Node {
  if (reader.stopped) return factor;
  // "half a cup"
  const isPart = factor.kind === "name" || (factor.kind === "chain" && factor.level === Level.product);
  if (isPart && !reader.strict && atArticle(reader, "indefinite") && !namesSomething(reader)) {
    if (reader.lookingAt(1, () => unitMeaningsAhead(reader).meanings.length > 0)) reader.index++;
  }
  const mixed = isAmount && readMixed(reader, factor);
  if (mixed) return mixed;
  const afterNumber = isAmount || reader.peek(-1)?.type === "group";
  const phrase = readUnitPhrase(reader, isAmount && isRate ? "rate" : afterNumber ? "amount" : "name");
  if (phrase) return quantityNode(factor, phrase.units, phrase);
  if (isAmount && reader.strict && numberIn(factor) && reader.peek()?.type === "number") {
    refuse("syntax", message("numbers-side-by-side"), between(factor, reader.take()));
  }
  return factor;
}

function atTerm(reader: Reader): boolean {
  const item = reader.stopped ? undefined : reader.peek();
  if (!item || item.type === "superscript" || (item.type === "symbol" && item.text !== "√")) return false;
  if (item.type === "number" && reader.listed("afterShareCount", 1)) return false;
  if (item.type !== "word") return item.text !== "{" || !reader.strict;
  if (reader.atOperator() || BRANCH_WORDS.has(item.text)) return false;
  return reader.strict || !reader.listed("neverLabel") || namesSomething(reader);
}

function sameDimension(first: { units: UnitProduct }, second: { units: UnitProduct }): boolean {
  return samePowers(dimensionOf(first.units), dimensionOf(second.units));
}

/** `100 usd eur`: a last unit of the same kind is what to convert to. */
function readBareConversion(reader: Reader, amount: Node): Node | undefined {
  if (reader.strict || amount.kind !== "quantity" || !isWord(reader.peek()) || reader.items.length - reader.index > 2)
    return undefined;
  const mark = reader.mark();
  const isOther = reader.atOperator() || isOwnName(reader) || (atOrdinaryCode(reader) && !reader.peek(1));
  const target = isOther ? undefined : readUnitPhrase(reader, "target");
  if (!target || !reader.done || !sameDimension(amount, target) || isRatio(soleUnit(target.units)))
    return reader.rewind(mark);
  return chain(amount, "->", quantityNode(undefined, target.units, target));
}

/** A noun right after a bare unit makes another word of it: `molar mass`. */
function mayHaveLabel(reader: Reader, term: Node): boolean {
  if (term.kind !== "quantity" || term.amount || reader.scope.style.released) return term.kind !== "local";
  return reader.index > 1 || !!reader.listed("appliedTo") || isSubstance(reader.word());
}

/** Terms side by side, which multiply: `2 pi r`, `3 m (1 + x)`. Labels among them are passed over. */
export function readProduct(reader: Reader): Node {
  const first = reader.index;
  skipLeadingLabel(reader);
  let last = readTerm(reader);
  let product = last;
  let afterLabel = false;
  while (!reader.stopped) {
    const converted = readBareConversion(reader, product);
    if (converted) return converted;
    if (mayHaveLabel(reader, last) && skipLabel(reader, product, first)) {
      afterLabel = true;
      continue;
    }
    if (!atTerm(reader) || (afterLabel && reader.atOperator())) break;
    if (skipBracketedAmount(reader, product)) continue;
    const label = afterLabel && (!isWord(reader.peek()) || reader.listed("numberWord")) && reader.labels().at(-1);
    if (label)
      refuse("syntax", message("operator-after-label", { text: reader.textOf(label) }), between(label, reader.take()));
    afterLabel = false;
    const previous = last;
    last = readTerm(reader, last);
    if (
      !reader.strict &&
      previous.kind === "quantity" &&
      previous.amount &&
      last.kind === "quantity" &&
      last.amount &&
      sameDimension(previous, last)
    ) {
      reader.guess(
        message("multiplied-side-by-side"),
        message("their-sum"),
        { start: previous.end, end: last.start },
        " + ",
      );
    }
    if (!reader.strict && previous.kind === "quantity" && !previous.amount && last.kind === "quantity" && last.amount) {
      refuse("syntax", message("unit-before-amount"), between(previous, last));
    }
    if (previous.kind === "quantity" && last.kind === "quantity") {
      if (isPercentage(last) && last.amount && !reader.strict && !reader.scope.style.released)
        refuse("syntax", message("operator-after-label", { text: reader.textOf(previous) }), between(previous, last));
      reader.assume();
    }
    product = chain(product, "*", last, Level.juxtaposition);
  }
  return product;
}
