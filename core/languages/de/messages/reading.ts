import type { Messages } from "../../pack.js";

export const reading = (): Messages => ({
  "passed-over": "Übergangen: {words}.",
});
