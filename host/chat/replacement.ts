import type { Obstacle, Replacement } from "../changes/apply.js";

/** What is being corrected: a guess or the answer to a question, by a button, or a message, by an edit. */
export type Correction = "reading" | "choice" | "version";

const EARLIER: Record<Correction, string> = {
  reading: "the first reading",
  choice: "the earlier answer",
  version: "the earlier version",
};

const OBSTACLES: Record<Obstacle, string | undefined> = {
  failed: undefined,
  outdated: "Not saved: the message has been edited since.",
  "out of reach": "Not saved: that is too far back to replace. This is what it would give if you sent it now.",
  "built on": "Not saved: a later change of yours could come out differently. Use “undo”, or send what you mean anew.",
  undo: "Not saved: an “undo” neither replaces nor is replaced. Send it as a new message.",
};

export const isUnsaved = ({ result }: Replacement): boolean => result !== "replaced";

/** What a reply says of the change that its input was to replace. */
export function linesOn(replacement: Replacement, correction: Correction): string[] {
  const earlier = EARLIER[correction];
  if (replacement.result !== "replaced") {
    const reason = OBSTACLES[replacement.result];
    return [`T${earlier.slice(1)} was not taken back.`, ...(reason ? [reason] : [])];
  }
  const reworked = replacement.reworked ? ["Your later answers were worked out again: see “history”."] : [];
  return [`This replaces ${earlier}.`, ...reworked];
}
