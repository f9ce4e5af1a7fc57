import type * as Icu from "@formatjs/icu-messageformat-parser";
import { once } from "../once.js";

/** An argument with its own messages already worded. A list is text by then, too. */
export type Filling = string | number | boolean;

// A bundler turns `require` into a function that evaluates the package at its first call, so an answer that has no
// message never pays for it.
const icu = once(() => require("@formatjs/icu-messageformat-parser") as typeof Icu);

/** Holds only the catalogues' own texts, so it is bounded. */
const parsed = new Map<string, Icu.MessageFormatElement[]>();

/** Throws for a template that is not valid. Angle brackets are text, since messages quote types such as `List<T>`. */
export function parseTemplate(template: string): Icu.MessageFormatElement[] {
  const elements = parsed.get(template) ?? icu().parse(template, { ignoreTag: true });
  parsed.set(template, elements);
  return elements;
}

/** What a language does with a count. */
interface Counting {
  category(count: number): string;
  written(count: number): string;
}

/** The first use of `Intl` takes longer than all the rest of a calculation, so English does without it. */
const ENGLISH_COUNTING: Counting = {
  category: (count) => (count === 1 ? "one" : "other"),
  written: (count) => String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ","),
};

const countings = new Map([["en", ENGLISH_COUNTING]]);

function countingIn(language: string): Counting {
  const known = countings.get(language);
  if (known) return known;
  const [plurals, numbers] = [new Intl.PluralRules(language), new Intl.NumberFormat(language)];
  const counting: Counting = { category: (count) => plurals.select(count), written: (count) => numbers.format(count) };
  countings.set(language, counting);
  return counting;
}

function branchOf(
  { options }: Icu.SelectElement | Icu.PluralElement,
  key: string,
): Icu.PluralOrSelectOption | undefined {
  return Object.hasOwn(options, key) ? options[key] : undefined;
}

/**
 * Fills in a template of the given language. It may use `{name}`, `{name, number}`, `select`, and `plural` with `#`.
 * What `argument` gives is never read as a template.
 */
export function fillTemplate(template: string, language: string, argument: (name: string) => Filling): string {
  const { TYPE } = icu();
  const fill = (elements: readonly Icu.MessageFormatElement[] = [], count = 0): string =>
    elements.map((element) => fillOne(element, count)).join("");
  const fillOne = (element: Icu.MessageFormatElement, count: number): string => {
    switch (element.type) {
      case TYPE.literal:
        return element.value;
      case TYPE.pound:
        return countingIn(language).written(count);
      case TYPE.number:
        return countingIn(language).written(Number(argument(element.value)));
      case TYPE.select:
        return fill((branchOf(element, String(argument(element.value))) ?? element.options.other)?.value, count);
      case TYPE.plural: {
        const amount = Number(argument(element.value));
        const branch = branchOf(element, `=${amount}`) ?? branchOf(element, countingIn(language).category(amount));
        return fill((branch ?? element.options.other)?.value, amount);
      }
      default:
        return String(argument(element.value));
    }
  };
  return fill(parseTemplate(template));
}
