import type { Topic } from "../rows.js";

const TASKS = "drive|walk|run|ride|cycle|fly|travel|go|cover|download|upload|transfer|copy|send|fill|charge|save|earn";

const OPENERS = [
  "=|please|hey|hi|ok|whats|calculate|calc|compute|convert|evaluate|find",
  "what|how ' s",
  "what is|are|does|was",
  "how much|long|far|tall|high|big|large|wide|deep|heavy|fast|hot|cold|warm is|are",
  `how long does|will|would it take to ${TASKS}`,
  `how long|much to ${TASKS}`,
  `time to ${TASKS}`,
  "how much does|do|will|would",
  "can|could|would you",
  "tell|give|show me",
  "work|figure out",
  "i need|want to know",
];

export const sentences: Topic = {
  lists: { closer: "=|?|.|,|please|thanks|is|equals|equal" },
  rows: {
    /** Words that open a question and add nothing to it. */
    opener: [{ says: OPENERS.map((words) => `${words} !{end} !=`), means: "present" }],
    /** Words that carry on from the last answer. "in 3 days" stands by itself, and a lone "in" is the inch. */
    carriesOn: [
      {
        says: [
          "to|as|into|plus|minus|times|divided|multiplied|squared|cubed|mod !{symbol}",
          "in !{numberWord}|{indefinite}|{timeAfterIn} {word}",
          "x {figures}",
          "add|subtract !{namesBothSides} {amountStart}",
        ],
        means: "present",
      },
    ],
    namesBothSides: [{ says: "{before:anything} to|from|off|and|,|+|plus", means: "present" }],
    /** In `kg to lbs: 80` the words before the colon are no label. */
    conversionBeforeColon: [{ says: "{unitWord} to {unitWord} :", means: "present" }],
  },
};
