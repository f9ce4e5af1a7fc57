import { message, refuse } from "../errors.js";
import type { Budget } from "../model/budget.js";
import { Level, type Link, type Node, type NodeOf, OPERATOR_LEVELS, type Operator } from "../model/tree.js";
import { type Binding, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { isMomentRule } from "../time/validate.js";
import { DEEPEST_TREE } from "../types/checker.js";
import { asArray, asCount, asString, damaged, type Json } from "./json.js";
import { decodeScheme, encodeScheme } from "./saved-type.js";
import { decodeUnits, decodeValue, encodeUnits, encodeValue } from "./saved-value.js";

/*
 * Trees are saved as one list of rows, each `[code, ...fields]`. A row names its children by their places in the list,
 * which are always earlier, so there can be no cycle. Equal subtrees share a row. What only the reading shows, such
 * as the wording of a phrase, is left out.
 */

/** A saved tree has no place in the input that is being answered. */
const NOWHERE = { start: 0, end: 0 };
const STEPS_PER_ROW = 4;
const CHARACTERS_PER_STEP = 16;

/** These are stored, so they never change. */
const OPERATOR_CODES: Readonly<Record<Operator, number>> = {
  "+": 0,
  "-": 1,
  "*": 2,
  "/": 3,
  "^": 4,
  "->": 5,
  "==": 6,
  "!=": 7,
  "<": 8,
  "<=": 9,
  ">": 10,
  ">=": 11,
  "&&": 12,
  "||": 13,
};
const OPERATORS = new Map(Object.entries(OPERATOR_CODES).map(([operator, code]) => [code, operator as Operator]));

export const cannotSave = (): never => refuse("limit", message("definition-not-kept"));

type Fields = readonly (Json | undefined)[];
type Unplaced<Kind extends Node["kind"]> = Omit<NodeOf<Kind>, "kind" | "start" | "end">;

interface Codec<Kind extends Node["kind"]> {
  /** It is stored, so it never changes and is never given to another kind. */
  readonly code: number;
  write(node: NodeOf<Kind>, writer: TreeWriter): readonly Json[];
  read(fields: Fields, reader: TreeReader): Unplaced<Kind>;
}

const levelOf = ({ links }: NodeOf<"chain">): number => OPERATOR_LEVELS[(links[0] as Link).operator];

/** `(a + b) + c` means what `a + b + c` does, so both are saved alike. */
function flattened(node: NodeOf<"chain">): { first: Node; links: Link[] } {
  const { first, links } = node;
  if (first.kind !== "chain" || levelOf(first) !== levelOf(node) || levelOf(node) === Level.power) return node;
  const inner = flattened(first);
  return { first: inner.first, links: [...inner.links, ...links] };
}

function readLinks(fields: Fields, reader: TreeReader): Link[] {
  return Array.from({ length: Math.ceil(fields.length / 2) }, (_, index) => ({
    operator: OPERATORS.get(asCount(fields[2 * index])) ?? damaged("damaged-operator"),
    operand: reader.node(fields[2 * index + 1]),
  }));
}

const operandOnly = <Kind extends "negation" | "not" | "typeOf">(code: number) => ({
  code,
  write: ({ operand }: NodeOf<Kind>, writer: TreeWriter) => [writer.node(operand)],
  read: ([operand]: Fields, reader: TreeReader) => ({ operand: reader.node(operand) }),
});

const CODECS: { readonly [Kind in Node["kind"]]: Codec<Kind> } = {
  literal: {
    code: 0,
    write({ value }) {
      const isNumber = value.kind === "quantity" && value.units.length === 0 && !value.display;
      return [isNumber ? N.encode(value.amount) : (encodeValue(value, Number.POSITIVE_INFINITY) ?? cannotSave())];
    },
    read: ([value]) => ({
      value:
        typeof value === "string" ? quantity(N.decode(value), undefined, true) : decodeValue(value, () => undefined),
    }),
  },
  quantity: {
    code: 1,
    write: ({ units, amount }, writer) => [encodeUnits(units), ...(amount ? [writer.node(amount)] : [])],
    read: ([units, amount], reader) => ({
      units: decodeUnits(units),
      ...(amount !== undefined && { amount: reader.node(amount) }),
    }),
  },
  name: {
    code: 2,
    // The checker has moved the signature that fits to the front, so later overloads cannot take its place.
    write: ({ bindings }, writer) => [writer.referenceTo(bindings[0] as Binding) ?? cannotSave()],
    read: ([reference], reader) => ({
      bindings: [reader.bindingOf(asString(reference)) ?? damaged("damaged-function")],
    }),
  },
  local: {
    code: 3,
    write: ({ slot }) => [slot],
    read: ([slot], reader) => ({
      slot: asCount(slot),
      name: reader.locals[asCount(slot)] ?? damaged("damaged-name"),
    }),
  },
  chain: {
    code: 4,
    write(node, writer) {
      const { first, links } = flattened(node);
      return [
        writer.node(first),
        ...links.flatMap((link) => [OPERATOR_CODES[link.operator], writer.node(link.operand)]),
      ];
    },
    read([start, ...rest], reader) {
      const first = reader.node(start);
      const links = readLinks(rest, reader);
      const [level, other] = new Set(links.map(({ operator }) => OPERATOR_LEVELS[operator]));
      return level && !other ? { level, first, links } : damaged("damaged-operator");
    },
  },
  negation: operandOnly(5),
  not: operandOnly(6),
  call: {
    code: 7,
    write: (node, writer) => writer.nodes([node.callee, ...node.arguments]),
    read: ([callee, ...operands], reader) => ({ callee: reader.node(callee), arguments: reader.nodes(operands) }),
  },
  if: {
    code: 8,
    write: ({ condition, whenTrue, whenFalse }, writer) => writer.nodes([condition, whenTrue, whenFalse]),
    read: ([condition, whenTrue, whenFalse], reader) => ({
      condition: reader.node(condition),
      whenTrue: reader.node(whenTrue),
      whenFalse: reader.node(whenFalse),
    }),
  },
  list: {
    code: 9,
    write: ({ items }, writer) => writer.nodes(items),
    read: (items, reader) => ({ items: reader.nodes(items) }),
  },
  struct: {
    code: 10,
    write: ({ scheme, fields }, writer) => [
      encodeScheme(scheme),
      ...fields.map(([name, value]) => [name.text, writer.node(value)]),
    ],
    read: ([scheme, ...fields], reader) => ({
      scheme: decodeScheme(scheme),
      fields: fields.map(asArray).map(([name, value]) => [{ text: asString(name), ...NOWHERE }, reader.node(value)]),
    }),
  },
  field: {
    code: 11,
    write: ({ owner, name }, writer) => [writer.node(owner), name],
    read: ([owner, name], reader) => ({ owner: reader.node(owner), name: asString(name) }),
  },
  text: {
    code: 12,
    write: ({ parts }, writer) =>
      parts.map((part) => (typeof part === "string" ? part : [writer.node(part.value), part.format ?? null])),
    read: (parts, reader) => ({
      parts: parts.map((part) => {
        if (typeof part === "string") return part;
        const [value, format] = asArray(part);
        return { value: reader.node(value), format: format === null ? undefined : asString(format) };
      }),
    }),
  },
  lambda: {
    code: 13,
    write: ({ name, body }, writer) => [name, writer.node(body)],
    read([name, body], reader) {
      const slot = reader.locals.push(asString(name)) - 1;
      const node = reader.node(body);
      reader.locals.pop();
      return { name: asString(name), slot, body: node };
    },
  },
  typeOf: operandOnly(14),
  moment: {
    code: 15,
    write: ({ rule }) => [rule as Json],
    read: ([rule]) => ({ rule: isMomentRule(rule) ? rule : damaged("damaged-date"), text: "" }),
  },
};

const KINDS = new Map(Object.entries(CODECS).map(([kind, { code }]) => [code, kind as Node["kind"]]));

/** Collects the rows of some trees. */
export class TreeWriter {
  readonly rows: Json[] = [];
  private readonly places = new Map<string, number>();

  constructor(
    readonly referenceTo: (binding: Binding) => string | undefined,
    private readonly budget: Budget,
  ) {}

  /** The place of its row. */
  node<Kind extends Node["kind"]>(node: NodeOf<Kind>): number {
    const codec: Codec<Kind> = CODECS[node.kind as Kind];
    const row = [codec.code, ...codec.write(node, this)];
    const text = JSON.stringify(row);
    this.budget.spend(STEPS_PER_ROW + text.length / CHARACTERS_PER_STEP);
    const place = this.places.get(text) ?? this.rows.push(row) - 1;
    this.places.set(text, place);
    return place;
  }

  nodes(nodes: readonly Node[]): number[] {
    return nodes.map((node) => this.node(node));
  }
}

/** Without recursion, since a damaged row may nest to any depth. */
function costOf(row: Json): number {
  let characters = 0;
  const pending: unknown[] = [row];
  for (const part of pending) {
    characters += typeof part === "string" ? part.length : 4;
    if (typeof part === "object" && part !== null) for (const inner of Object.values(part)) pending.push(inner);
  }
  return STEPS_PER_ROW + characters / CHARACTERS_PER_STEP;
}

/** Builds trees from rows that nobody vouches for. Shared rows can stand for a vast tree, so each use is paid for. */
export class TreeReader {
  private readonly costs: readonly number[];
  /** The place of the row that is being read. */
  private parent: number;
  private depth = 0;

  constructor(
    private readonly rows: readonly Json[],
    /** The names of the parameters and `where` names that are in scope, by slot. */
    readonly locals: string[],
    readonly bindingOf: (reference: string) => Binding | undefined,
    private readonly budget: Budget,
  ) {
    this.parent = rows.length;
    this.costs = rows.map(costOf);
  }

  node(json: Json | undefined): Node {
    const { parent } = this;
    const place = asCount(json);
    if (place >= parent || ++this.depth > DEEPEST_TREE) damaged("damaged-tree");
    this.budget.spend(this.costs[place] as number);
    const [code, ...fields] = asArray(this.rows[place]);
    const kind = KINDS.get(asCount(code)) ?? damaged("damaged-expression");
    this.parent = place;
    const node = { kind, ...CODECS[kind].read(fields, this), ...NOWHERE } as Node;
    this.parent = parent;
    this.depth--;
    return node;
  }

  nodes(places: Fields): Node[] {
    return places.map((place) => this.node(place));
  }
}
