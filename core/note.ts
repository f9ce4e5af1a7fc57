/** A remark that goes with an answer. */
export interface Note {
  /** `guess`: another reading was plausible. `rates`: their source and date. `warning`: the answer may mislead. */
  kind: "guess" | "rates" | "warning" | "info";
  /** Complete by itself: for a guess it also says what to type for the other reading. */
  message: string;
  /** The whole input again, respelt to select the other reading, and a few words that name that reading. */
  alternative?: { label: string; input: string };
}
