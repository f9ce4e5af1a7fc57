import type { Code } from "./en/messages/index.js";
import type { Help } from "./help-page.js";
import type { Topic } from "./rows.js";

export type { Code };

/** Wordings in ICU MessageFormat. Each names the same arguments as the English one, which stands in if it is absent. */
export type Messages = Readonly<Partial<Record<Code, string>>>;

/** The ordinary words of a language, which may be labels. Each list has a space before and after every word. */
export interface Vocabulary {
  nouns(): string;
  adjectives(): string;
  /** Endings of plurals, and what each stands for in the singular. */
  readonly plurals: readonly (readonly [ending: string, singular: string])[];
}

/** One language, as data. */
export interface Pack {
  /** A function for each topic, so that an answer with no message builds none of them. */
  readonly messages: readonly (() => Messages)[];
  /** What it reads, on top of English. */
  readonly topics: readonly Topic[];
  /** Those of them that keep the words of their phrases in smaller kinds of row, as dates do. */
  readonly nestedTopics?: readonly Topic[];
  readonly vocabulary?: Vocabulary;
  /** Its pages come before the English ones. */
  readonly help?: Help;
}
