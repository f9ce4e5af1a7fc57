import type { Topic } from "../rows.js";

/** The words that tell what a line of a sheet is. */
export const sheets = {
  lists: {
    /** Alone on a line, each asks for that function of the lines above. */
    totalHeading: {
      "total|sum|subtotal|sub-total": "total",
      "average|avg|mean": "average",
    },
    /** A total of several blocks, which a sheet does not work out. */
    grandTotal: "grand total",
    /** A word that is one slip from these was meant as a calculation. */
    totalSpelling: "total|sum|average",
    /** With a number after them, these are headings: "Day 2". */
    numberedThing:
      "day|week|month|year|quarter|chapter|part|step|section|page|phase|stage|round|level|version|option|plan|" +
      "exercise|question|problem|task|lesson|example|figure|scenario",
    /** Subjects and verbs that no label has. */
    sentenceWord:
      "i|we|you|he|she|they|it|there|this|that|these|those|is|are|was|were|be|been|has|have|had|will|would|should|" +
      "could|must|did|does|don|didn|isn|need|needs|want|wants|went|got|said|says|costs|takes|took|came|please|" +
      "remember|because|but|if|when",
    /** A label does not end with one of these: "Notes from 12 March", "Call Sam at 5". */
    linkingWord:
      "a|an|the|at|on|in|to|by|of|off|from|for|with|and|or|about|around|since|until|till|before|after|than|over|" +
      "under|between|into|as|per|via|near|within|every|all|only|last|next|no",
    /** A line that begins with one asks for a calculation. */
    questionWord: "what|whats|how|convert|calculate|calc|compute|solve|plot",
    /** At the start of a line, they carry on from the line before. */
    operatorWord: "plus|minus|times",
    /** Operators only between two values. */
    looseOperator: "x",
    /** Further operators, which tie what follows them into the calculation. */
    joiningOperator: "x|plus|minus|mod",
    afterOrdinal: "st|nd|rd|th",
    /** In brackets after a noun it is no call: "ticket(s)". */
    pluralEnding: "s",
  },
} satisfies Topic;
