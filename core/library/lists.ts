import { message, refuse } from "../errors.js";
import {
  boolean,
  type Context,
  expect,
  list,
  type Quantity,
  quantity,
  type Steps,
  type Value,
} from "../model/value.js";
import * as N from "../numbers/index.js";
import { equal } from "../runtime/operators.js";
import { compare } from "../runtime/quantities.js";
import { sameUnits } from "../units/algebra.js";
import { alike, countOf, itemsOf, numberOf, plain } from "./arguments.js";
import type { Topic } from "./entry.js";

const STEPS_PER_NEW_NUMBER = 3;

function joined(first: readonly Value[], second: readonly Value[], context: Context): Value {
  context.budget.allocate(first.length + second.length, "list");
  return list(first.concat(second));
}

function part(items: readonly Value[], start: number, end: number, context: Context): Value {
  context.budget.allocate(Math.max(0, Math.min(end, items.length) - start), "list");
  return list(items.slice(start, end));
}

/** `count` amounts that start at `first` and rise by `step`. */
function progression({ amount, units }: Quantity, step: N.Num, count: number, context: Context): Value {
  context.budget.allocate(count, "list");
  context.budget.spend(count * STEPS_PER_NEW_NUMBER * (N.cost(amount) + N.cost(step)));
  return list(Array.from({ length: count }, (_, i) => quantity(N.add(amount, N.mul(step, N.of(i))), units, true)));
}

/** Calls `f` on each item, after the `leading` arguments. */
function* mapped(f: Value | undefined, leading: readonly Value[], xs: Value | undefined, context: Context): Steps {
  const results: Value[] = [];
  context.budget.allocate(itemsOf(xs).length, "list");
  for (const item of itemsOf(xs)) results.push(yield [expect(f, "function"), [...leading, item]]);
  return list(results);
}

/** The items in the ascending order of their keys; equal ones keep their order. */
export function sortedBy(items: readonly Value[], keys: readonly Value[], context: Context): Value[] {
  context.budget.allocate(items.length, "list");
  const pairs = items.map((item, index) => ({ item, key: expect(keys[index], "quantity") }));
  if (pairs.some(({ key }) => N.isNaN(key.amount))) refuse("runtime", message("nan-has-no-order"));
  return pairs.sort((a, b) => compare(a.key, b.key, context)).map(({ item }) => item);
}

/** Text that two items of a list share exactly when they are equal, where there is such a thing. */
function identityOf(item: Value, first: Value, context: Context): string | undefined {
  if (item.kind === "string") {
    context.budget.spend(2 + item.text.length / 32);
    return item.text;
  }
  if (item.kind !== "quantity" || !N.isExact(item.amount)) return undefined;
  context.budget.spend(4 * N.cost(item.amount));
  return sameUnits(item.units, expect(first, "quantity").units) ? N.encode(item.amount) : undefined;
}

/** Each distinct item with the number of times it occurs, in order of first appearance. */
export function tally(items: readonly Value[], context: Context): { item: Value; count: number }[] {
  const identities = items.map((item) => identityOf(item, items[0] ?? item, context));
  const canLookUp = !identities.includes(undefined);
  const groups = new Map<unknown, { item: Value; count: number }>();
  for (const [index, item] of items.entries()) {
    const group = canLookUp
      ? groups.get(identities[index])
      : [...groups.values()].find((one) => equal(one.item, item, context));
    if (!canLookUp) context.budget.spend(groups.size / 8);
    if (group) group.count++;
    else groups.set(canLookUp ? identities[index] : index, { item, count: 1 });
  }
  return [...groups.values()];
}

export const LISTS: Topic = {
  title: "Lists",
  functions: [
    {
      name: "len",
      signature: "<A>(xs: List<A>) -> Scalar",
      description: "How many items a list has.",
      example: ["len([7, 8, 9])", "3"],
      run: ([xs]) => plain(itemsOf(xs).length),
    },
    {
      name: "is_empty",
      signature: "<A>(xs: List<A>) -> Bool",
      description: "Whether a list has no items.",
      example: ["is_empty([7])", "false"],
      run: ([xs]) => boolean(itemsOf(xs).length === 0),
    },
    {
      name: "head",
      signature: "<A>(xs: List<A>) -> A",
      description: "The first item.",
      example: ["head([7, 8, 9])", "7"],
      run: ([xs]) => itemsOf(xs)[0] ?? refuse("runtime", message("empty-list-has-no-first")),
    },
    {
      name: "tail",
      signature: "<A>(xs: List<A>) -> List<A>",
      description: "The items after the first.",
      example: ["tail([7, 8, 9])", "[8, 9]"],
      run: ([xs], context) =>
        itemsOf(xs).length > 0
          ? part(itemsOf(xs), 1, Infinity, context)
          : refuse("runtime", message("empty-list-has-no-tail")),
    },
    {
      name: "element_at",
      signature: "<A>(i: Scalar, xs: List<A>) -> A",
      description: "The item at a position, counted from 0.",
      example: ["element_at(1, [7, 8, 9])", "8"],
      run: ([i, xs], context) =>
        itemsOf(xs)[countOf(i, message("subject-list-position"), context)] ??
        refuse("runtime", message("position-past-end", { length: itemsOf(xs).length })),
    },
    {
      name: "cons",
      signature: "<A>(x: A, xs: List<A>) -> List<A>",
      description: "Puts an item before the others.",
      example: ["cons(6, [7, 8])", "[6, 7, 8]"],
      run: ([x, xs], context) => joined([x as Value], itemsOf(xs), context),
    },
    {
      name: "cons_end",
      signature: "<A>(x: A, xs: List<A>) -> List<A>",
      description: "Puts an item after the others.",
      example: ["cons_end(9, [7, 8])", "[7, 8, 9]"],
      run: ([x, xs], context) => joined(itemsOf(xs), [x as Value], context),
    },
    {
      name: "concat",
      signature: "<A>(xs: List<A>, ys: List<A>) -> List<A>",
      description: "One list followed by another.",
      example: ["concat([7], [8, 9])", "[7, 8, 9]"],
      run: ([xs, ys], context) => joined(itemsOf(xs), itemsOf(ys), context),
    },
    {
      name: "take",
      signature: "<A>(n: Scalar, xs: List<A>) -> List<A>",
      description: "The first n items, or all if there are fewer.",
      example: ["take(2, [7, 8, 9])", "[7, 8]"],
      run: ([n, xs], context) => part(itemsOf(xs), 0, countOf(n, message("subject-items"), context), context),
    },
    {
      name: "drop",
      signature: "<A>(n: Scalar, xs: List<A>) -> List<A>",
      description: "The items after the first n.",
      example: ["drop(2, [7, 8, 9])", "[9]"],
      run: ([n, xs], context) => part(itemsOf(xs), countOf(n, message("subject-items"), context), Infinity, context),
    },
    {
      name: "reverse",
      signature: "<A>(xs: List<A>) -> List<A>",
      description: "The items from last to first.",
      example: ["reverse([7, 8, 9])", "[9, 8, 7]"],
      run: ([xs], context) => {
        context.budget.allocate(itemsOf(xs).length, "list");
        return list([...itemsOf(xs)].reverse());
      },
    },
    {
      name: "range",
      signature: "(start: Scalar, end: Scalar) -> List<Scalar>",
      description: "Counts from start to end, both included.",
      example: ["range(3, 6)", "[3, 4, 5, 6]"],
      run: ([start, end], context) => {
        const [first, last] = [numberOf(start, context), numberOf(end, context)];
        context.budget.spend(N.cost(first) + N.cost(last));
        const count = N.toNumber(N.floor(N.sub(last, first))) + 1;
        if (Number.isNaN(count)) refuse("runtime", message("range-ends-not-numbers"));
        return progression(plain(first), N.ONE, Math.max(0, count), context);
      },
    },
    {
      name: "linspace",
      signature: "<D: Dim>(start: D, end: D, count: Scalar) -> List<D>",
      description: "Evenly spaced values from start to end, both included.",
      example: ["linspace(0 m, 1 m, 3)", "[0 m, 0.5 m, 1 m]"],
      run: ([start, end, n], context) => {
        const count = countOf(n, message("subject-values"), context);
        if (count < 2) refuse("runtime", message("too-few-values-between"));
        context.budget.allocate(count, "list");
        const { amounts, units } = alike([start, end] as Value[], context);
        const [first, last] = amounts as [N.Num, N.Num];
        const step = N.div(N.sub(last, first), N.of(count - 1));
        return progression(quantity(first, units), step, count, context);
      },
    },
    {
      name: "map",
      signature: "<A, B>(f: Fn[(A) -> B], xs: List<A>) -> List<B>",
      description: "Applies a function to each item.",
      example: ["map(sqrt, [4, 9])", "[2, 3]"],
      steps: ([f, xs], context) => mapped(f, [], xs, context),
    },
    {
      name: "map2",
      signature: "<A, B, C>(f: Fn[(A, B) -> C], other: A, xs: List<B>) -> List<C>",
      description: "Applies a function to one fixed value and each item.",
      example: ["map2(mod, 10, [3, 4])", "[1, 2]"],
      steps: ([f, other, xs], context) => mapped(f, [other as Value], xs, context),
    },
    {
      name: "filter",
      signature: "<A>(keep: Fn[(A) -> Bool], xs: List<A>) -> List<A>",
      description: "The items for which a function gives true.",
      example: ["filter(is_integer, [1, 1.5, 2])", "[1, 2]"],
      *steps([keep, xs], context) {
        const verdicts = itemsOf(yield* mapped(keep, [], xs, context));
        return list(itemsOf(xs).filter((_, index) => expect(verdicts[index], "boolean").truth));
      },
    },
    {
      name: "foldl",
      signature: "<A, B>(f: Fn[(A, B) -> A], start: A, xs: List<B>) -> A",
      description: "Combines a starting value with each item in turn, from the left.",
      example: ["foldl(hypot2, 0, [2, 3, 6])", "7"],
      *steps([f, start, xs]) {
        let result = start as Value;
        for (const item of itemsOf(xs)) result = yield [expect(f, "function"), [result, item]];
        return result;
      },
    },
    {
      name: "sort",
      signature: "<D: Dim>(xs: List<D>) -> List<D>",
      gathers: true,
      description: "The quantities from smallest to largest.",
      example: ["sort([1 m, 1 ft, 1 yd])", "[1 ft, 1 yd, 1 m]"],
      run: ([xs], context) => list(sortedBy(itemsOf(xs), itemsOf(xs), context)),
    },
    {
      name: "sort_by_key",
      signature: "<A, D: Dim>(key: Fn[(A) -> D], xs: List<A>) -> List<A>",
      description: "The items in the order of the quantity that a function gives for each.",
      example: ["sort_by_key(abs, [-3, 1, 2])", "[1, 2, -3]"],
      *steps([key, xs], context) {
        return list(sortedBy(itemsOf(xs), itemsOf(yield* mapped(key, [], xs, context)), context));
      },
    },
    {
      name: "contains",
      signature: "<A>(x: A, xs: List<A>) -> Bool",
      description: "Whether a list has an item equal to x.",
      example: ["contains(12 in, [1 m, 1 ft])", "true"],
      run: ([x, xs], context) => boolean(itemsOf(xs).some((item) => equal(item, x, context))),
    },
    {
      name: "unique",
      signature: "<A>(xs: List<A>) -> List<A>",
      description: "The items without their repeats.",
      example: ["unique([7, 8, 7])", "[7, 8]"],
      run: ([xs], context) => list(tally(itemsOf(xs), context).map(({ item }) => item)),
    },
    {
      name: "intersperse",
      signature: "<A>(separator: A, xs: List<A>) -> List<A>",
      description: "Puts a value between neighbouring items.",
      example: ["intersperse(0, [7, 8, 9])", "[7, 0, 8, 0, 9]"],
      run: ([separator, xs], context) => {
        const items = itemsOf(xs);
        const length = Math.max(0, 2 * items.length - 1);
        context.budget.allocate(length, "list");
        return list(Array.from({ length }, (_, index) => (index % 2 === 0 ? items[index / 2] : separator) as Value));
      },
    },
  ],
};
