import type { Messages } from "../pack.js";

/** Model-written, with no review by a native speaker. */
export const messages: Messages = {
  quoted: "„{text}“",
  "passed-over": "Übergangen: {words}.",
};
