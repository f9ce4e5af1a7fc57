/** An input, and text that its answer shows. */
export type HelpExample = readonly [input: string, shows: string];

/** A test runs its examples in order, on a fresh state. */
export interface HelpPage {
  /** What people may ask for it by, with ", " between. The first is its name. */
  readonly words: string;
  readonly says: string;
  readonly examples: readonly HelpExample[];
  readonly more?: string;
}

export interface Help {
  /** What `help` opens with. */
  readonly examples: readonly HelpExample[];
  readonly pages: readonly HelpPage[];
}
