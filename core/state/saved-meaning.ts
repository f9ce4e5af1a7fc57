import type { Budget } from "../model/budget.js";
import { dimension, isParameter, plainScheme, type Scheme } from "../model/type.js";
import { type Binding, type Callable, expect, functionValue } from "../model/value.js";
import * as N from "../numbers/index.js";
import type { Definition, Local, Meaning } from "./definition.js";
import { asArray, asBoolean, asString, damaged, type Json } from "./json.js";
import { OwnUnit, PREFIX_FORMS } from "./own-units.js";
import { cannotSave, TreeReader, TreeWriter } from "./saved-tree.js";
import { decodeScheme, decodeType, encodeScheme, encodeType } from "./saved-type.js";
import { decodePowers, decodeSize, encodeSize } from "./saved-value.js";

/*
 * What a function, unit, dimension or struct was understood to mean, with no word left to read. It is JSON inside a
 * string, so that a command parses only the definitions that it uses.
 */

/** For all of a person's definitions together. It is seldom near: what they typed has a limit of its own. */
export const MOST_UNDERSTOOD = 2 * 1024 * 1024;
const CHARACTERS_PER_STEP = 8;

export const understoodLength = (definitions: readonly Definition[]): number =>
  definitions.reduce((total, { understood = "" }) => total + understood.length, 0);

/** A tree names a person's definition by this, and a variable uses the function in its value under it. */
export const referenceTo = (id: string): string => `#${id}`;

interface Writing {
  /** The reference of each of the person's names that a tree may hold. */
  readonly references: ReadonlyMap<Binding, string>;
  readonly budget: Budget;
}

interface Opening extends Pick<Definition, "id" | "name"> {
  bindingOf(reference: string): Binding | undefined;
  readonly budget: Budget;
}

interface Codec {
  write(meaning: Meaning, writing: Writing): readonly Json[];
  read(fields: readonly (Json | undefined)[], opening: Opening): Meaning;
}

const FUNCTION: Codec = {
  write({ binding, body }, { references, budget }) {
    if (!binding || !body) return cannotSave();
    const writer = new TreeWriter((one) => one.builtinId ?? references.get(one), budget);
    const locals = body.locals.map(({ name, node, annotation }) => [
      name,
      writer.node(node),
      ...(annotation ? [encodeType(annotation, true)] : []),
    ]);
    const { parameterNames } = expect(binding.value, "function").callable;
    return [body.strict, encodeScheme(binding.scheme), parameterNames, locals, writer.node(body.node), writer.rows];
  },

  read([strict, savedScheme, names, savedLocals, result, rows], { id, name, bindingOf, budget }) {
    const scheme = decodeScheme(savedScheme);
    const parameterNames = asArray(names).map(asString);
    if (scheme.type.kind !== "function" || scheme.type.parameters.length !== parameterNames.length)
      damaged("damaged-signature");
    const callable: Callable = { name, id, scheme, parameterNames };
    const binding = { name, scheme, value: functionValue(callable) };
    const find = (reference: string): Binding | undefined =>
      reference === referenceTo(id) ? binding : bindingOf(reference);
    const reader = new TreeReader(asArray(rows), [...parameterNames], find, budget);
    const locals: Local[] = [];
    for (const [local, place, type] of asArray(savedLocals).map(asArray)) {
      const annotation = type === undefined ? undefined : decodeType(type, isParameter);
      locals.push({ name: asString(local), node: reader.node(place), annotation });
      reader.locals.push(asString(local));
    }
    return { binding, body: { strict: asBoolean(strict), locals, node: reader.node(result) } };
  },
};

const UNIT: Codec = {
  write({ unit = cannotSave(), type }) {
    const { words, metric, binary } = unit.spelling;
    return [unit.dimension, encodeSize(unit.unit()), [...words], metric, binary, type?.name ?? null];
  },

  read([savedPowers, savedSize, savedWords, metric, binary, typeName], { name }) {
    const [powers, size] = [decodePowers(savedPowers), decodeSize(savedSize)];
    const pairs = asArray(savedWords).map(asArray);
    const words = new Map(pairs.map(([word, form]) => [asString(word), asString(form)]));
    const hasSize = N.isFinite(size.factor) && !N.isZero(size.factor);
    if (!hasSize || ![...words.values()].every((form) => PREFIX_FORMS.includes(form))) damaged("damaged-unit");
    const unit = new OwnUnit(name, powers, { words, metric: asBoolean(metric), binary: asBoolean(binary) }, size);
    if (typeName === null) return { unit };
    return { unit, type: { name: asString(typeName), scheme: plainScheme(dimension(powers)) } };
  },
};

const namedType = (kind: Scheme["type"]["kind"]): Codec => ({
  write: ({ type = cannotSave() }) => [encodeScheme(type.scheme)],
  read([saved], { name }) {
    const scheme = decodeScheme(saved);
    return scheme.type.kind === kind ? { type: { name, scheme } } : damaged("damaged-signature");
  },
});

/** A variable is saved as its value instead. */
export type UnderstoodKind = Exclude<Definition["kind"], "variable">;

const CODECS: Readonly<Record<UnderstoodKind, Codec>> = {
  function: FUNCTION,
  unit: UNIT,
  dimension: namedType("dimension"),
  struct: namedType("struct"),
};

export function encodeMeaning(kind: UnderstoodKind, meaning: Meaning, writing: Writing): string {
  const text = JSON.stringify(CODECS[kind].write(meaning, writing));
  writing.budget.spend(text.length / CHARACTERS_PER_STEP);
  return text;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return damaged("damaged-meaning");
  }
}

/** A function comes back with its trees, still to be checked and compiled. */
export function decodeMeaning(kind: UnderstoodKind, text: string, opening: Opening): Meaning {
  if (text.length > MOST_UNDERSTOOD) damaged("damaged-meaning-size");
  opening.budget.spend(text.length / CHARACTERS_PER_STEP);
  return CODECS[kind].read(asArray(parsed(text)), opening);
}
