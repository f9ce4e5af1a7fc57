import type { ShownLabel } from "../errors.js";
import type { Role, Span } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import { Level, type Node, type NodeOf, numberIn, OPERATOR_LEVELS, type Operator } from "../model/tree.js";
import { formatNumber } from "../numbers/format.js";
import * as N from "../numbers/index.js";
import type { Look } from "./quantity.js";
import { escaped } from "./spans.js";
import { touchesNumber, unitNames } from "./units.js";
import { separatorOf, showValue } from "./value.js";

const SIGNS = new Map<Operator, string>([
  ...(Object.keys(OPERATOR_LEVELS) as Operator[]).map((operator) => [operator, ` ${operator} `] as const),
  ["->", " → "],
  ["*", " × "],
  ["^", "^"],
  ["<=", " ≤ "],
  [">=", " ≥ "],
  ["!=", " ≠ "],
]);

/** Enough for any number that can be typed, so that the reading gives the same value when it is typed back. */
const ALL_DIGITS = 10_000;

/** How tightly a node binds as it is written here. Every product gets its sign. */
function levelOf(node: Node): number {
  switch (node.kind) {
    case "chain":
      return node.level === Level.juxtaposition ? Level.product : node.level;
    case "quantity":
      if (node.amount) return node.amount.kind === "negation" ? Level.sign : Level.juxtaposition;
      return node.units.length === 1 && node.units[0]?.power === 1 ? Level.atom : Level.per;
    case "negation":
      return Level.sign;
    case "not":
      return Level.not;
    case "if":
      return Level.conditional;
    case "call":
      return node.wording?.level ?? Level.atom;
    case "lambda":
      return levelOf(node.body);
    default:
      return Level.atom;
  }
}

/** Writes a tree as input that means the same, with units spelt out and every grouping made plain. */
class Writer {
  readonly spans: Span[] = [];
  /** Inside an argument list a grouping comma would separate. */
  private inList = 0;
  private readonly labelPlaces = new Map<ShownLabel, { index: number; text: string }>();

  constructor(
    private readonly look: Look,
    private readonly budget: Budget,
    private readonly labels: readonly ShownLabel[],
  ) {}

  /** The spans, with each label dimmed beside the amount that it was typed beside. */
  labelled(root: Node): Span[] {
    for (const label of this.labels.filter(({ precedes }) => precedes === root.start)) {
      // Before the words of a phrase, only a colon keeps a label apart when the reading is typed back.
      const colon = root.kind === "call" && !label.text.endsWith(":") ? ":" : "";
      this.labelPlaces.set(label, { index: 0, text: `${label.text}${colon} ` });
    }
    const places = [...this.labelPlaces].sort(([, one], [, other]) => other.index - one.index);
    for (const [, { index, text }] of places) this.spans.splice(index, 0, { role: "comment", text });
    return this.spans;
  }

  /** A phrase may add numbers of its own at the place of an amount, before it. So the last node at a place wins. */
  private placeLabels(node: Node, firstSpan: number): void {
    this.budget.spend(this.labels.length / 8);
    for (const label of this.labels) {
      const { text, isSpaced, follows, precedes } = label;
      const isLeaf = node.kind === "quantity" || node.kind === "literal" || node.kind === "name";
      if (node.end === follows && (isLeaf || !this.labelPlaces.has(label)))
        this.labelPlaces.set(label, { index: this.spans.length, text: isSpaced ? ` ${text}` : text });
      else if (node.start === precedes && !this.labelPlaces.has(label))
        this.labelPlaces.set(label, { index: firstSpan, text: `${text} ` });
    }
  }

  write(node: Node, level: number): void {
    this.budget.spend(2);
    const bracketed = levelOf(node) < level;
    if (bracketed) this.add("text", "(");
    const firstSpan = this.spans.length;
    this.bare(node);
    if (bracketed) this.add("text", ")");
    const isWhole = bracketed || (node.kind !== "chain" && node.kind !== "negation");
    if (this.labels.length > 0 && isWhole) this.placeLabels(node, bracketed ? firstSpan - 1 : firstSpan);
  }

  private add(role: Role, text: string): void {
    this.spans.push({ role, text });
  }

  private bare(node: Node): void {
    switch (node.kind) {
      case "literal":
        return this.literal(node);
      case "quantity":
        return this.quantity(node, false);
      case "name":
        return this.add(
          node.bindings[0]?.scheme.type.kind === "function" ? "function" : "variable",
          node.bindings[0]?.name ?? "",
        );
      case "local":
        return this.add("variable", node.name);
      case "chain":
        return this.chain(node);
      case "negation":
      case "not":
        this.add("operator", node.kind === "not" ? "!" : "-");
        return this.write(node.operand, Level.juxtaposition);
      case "call":
        if (node.wording) return this.worded(node, node.wording.pattern, node.wording.level);
        this.write(node.callee, Level.atom);
        return this.list("(", node.arguments, ")", node.callee.kind !== "name" || node.callee.bindings.length > 1);
      case "if":
        for (const [word, part] of [
          ["if ", node.condition],
          [" then ", node.whenTrue],
          [" else ", node.whenFalse],
        ] as const) {
          this.add("keyword", word);
          this.write(part, word === " else " ? Level.conditional : Level.question);
        }
        return;
      case "list":
        return this.list("[", node.items, "]");
      case "struct":
        this.add("type", node.scheme.type.kind === "struct" ? node.scheme.type.name : "");
        this.add("text", " { ");
        for (const [index, [name, value]] of node.fields.entries()) {
          this.add("variable", `${index > 0 ? ", " : ""}${name.text}: `);
          this.write(value, Level.pipe);
        }
        return this.add("text", " }");
      case "field":
        this.write(node.owner, Level.atom);
        return this.add("variable", `.${node.name}`);
      case "text":
        return this.text(node);
      case "lambda":
        return this.bare(node.body);
      case "moment":
        return this.add(/[a-z]/.test(node.text) ? "keyword" : "operator", node.text);
      case "typeOf":
        this.add("function", "type");
        return this.list("(", [node.operand], ")");
    }
  }

  private literal(node: NodeOf<"literal">): void {
    const number = numberIn(node);
    if (node.text !== undefined) return this.add("number", node.text);
    if (!number) return void this.spans.push(...showValue(node.value, this.look, this.budget, true).spans);
    const grouping = this.inList === 0 && this.look.grouping;
    this.add(
      "number",
      formatNumber(number, {
        marks: this.look.marks,
        digits: 40,
        exactDigits: ALL_DIGITS,
        grouping,
      }).text,
    );
  }

  private quantity({ amount, units }: NodeOf<"quantity">, isTarget: boolean): void {
    const number = numberIn(amount);
    const names = unitNames(units, amount ? !number || !N.equal(number, N.ONE) : isTarget);
    if (amount?.kind === "negation" && numberIn(amount.operand)) this.bare(amount);
    else if (amount) this.write(amount, Level.postfix);
    if (amount && !touchesNumber(names)) this.add("text", " ");
    this.add("unit", names);
  }

  private target(node: Node): void {
    if (node.kind === "quantity" && !node.amount) this.quantity(node, true);
    else this.write(node, Level.power);
  }

  private chain(node: NodeOf<"chain">): void {
    const level = levelOf(node);
    this.write(node.first, level === Level.power ? Level.atom : level);
    for (const { operator, operand } of node.links) {
      this.add("operator", SIGNS.get(operator) as string);
      const isCompound = operand.kind === "quantity" && operand.units.length > 1;
      if (operator === "->") this.target(operand);
      else if (operator === "^")
        this.write(operand, operand.kind === "negation" && numberIn(operand.operand) ? 0 : Level.atom);
      else this.write(operand, operator === "/" && isCompound ? Level.atom : level + 1);
    }
  }

  private list(open: string, items: readonly Node[], close: string, mayTakeMore = true): void {
    const separator = separatorOf(this.look).text;
    this.add("text", open);
    this.inList++;
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.add("text", separator);
      this.write(items[index] as Node, Level.pipe);
    }
    // Else the comma of a lone `2,5` would separate two arguments.
    if (mayTakeMore && items.length === 1 && separator === "; " && /\d,\d/.test(this.spans.at(-1)?.text ?? ""))
      this.add("text", ";");
    this.inList--;
    this.add("text", close);
  }

  /** `{0}` is an argument; `{1 and}` is a list of units, joined by that word. */
  private worded(node: NodeOf<"call">, pattern: string, level: number): void {
    for (const piece of pattern.split(/(\{\d[^}]*\})/)) {
      const [, index, joiner] = /^\{(\d) ?(.*)\}$/.exec(piece) ?? [];
      const argument = node.arguments[Number(index)];
      if (!argument) {
        if (piece) this.add(/[a-z]/.test(piece) ? "keyword" : "operator", piece);
      } else if (joiner && argument.kind === "list") {
        for (const [count, item] of argument.items.entries()) {
          if (count > 0) this.add("keyword", joiner === "," ? ", " : ` ${joiner} `);
          this.target(item);
        }
      } else this.write(argument, pattern.startsWith(piece) && level !== Level.postfix ? level : level + 1);
    }
  }

  private text(node: NodeOf<"text">): void {
    this.add("string", '"');
    this.inList++;
    for (const part of node.parts) {
      this.add("string", typeof part === "string" ? escaped(part) : "{");
      if (typeof part === "string") continue;
      this.write(part.value, Level.pipe);
      this.add("string", `${part.format ? `:${part.format}` : ""}}`);
    }
    this.inList--;
    this.add("string", '"');
  }
}

export function readingOf(node: Node, look: Look, budget: Budget, labels: readonly ShownLabel[] = []): Span[] {
  const writer = new Writer(look, budget, labels);
  writer.write(node, Level.pipe);
  return labels.length > 0 ? writer.labelled(node) : writer.spans;
}
