import type { Topic } from "../rows.js";

export const unknowns: Topic = {
  lists: { solveWord: "löse", beforeUnknown: "nach|für", curveSeparator: "und" },
  rows: {
    plotOpening: [{ says: "zeichne !{end}", means: "present" }],
    plainRange: [
      {
        says: ["von {from:bound} bis {to:bound} {end}", "zwischen {from:bound} und {to:bound} {end}"],
        means: "range",
      },
    ],
  },
};
