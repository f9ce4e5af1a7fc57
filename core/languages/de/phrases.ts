import type { Topic } from "../rows.js";

export const phrases: Topic = {
  lists: {
    conversion: "nach",
    article: "der|die|das",
    neverLabel: "von|vom|mal|durch|geteilt|weniger|mehr|ohne|nicht|und|oder|pro|bis|seit|vor|nach|mit|ist|sind",
  },
  rows: {
    per: [{ says: "pro|je", means: "present" }],
    opener: [
      { says: ["was|wieviel ist|sind !{end}", "wie viel ist|sind !{end}", "berechne !{end}"], means: "present" },
    ],
    phrase: [
      { says: "{a} prozent", means: "percentage" },
      { says: "{a:percent} von|vom {b:term}", means: "percentOf", rank: "general" },
      { says: "{a} mal {b}", means: "product", rank: "general" },
      { says: "{a} geteilt? durch {b}", means: "quotient", rank: "general" },
      { says: "{a} hoch {b:term}", means: "power" },
      { says: "wurzel aus|von {a:term}", means: "squareRoot" },
      { says: "{a} nach {b:target}", means: "conversion" },
    ],
  },
};
