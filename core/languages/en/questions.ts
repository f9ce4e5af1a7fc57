import type { Topic } from "../rows.js";

export const questions: Topic = {
  rows: {
    phrase: [
      { says: "how many times does|can|will {b} go|fit in|into {a}", means: "howOftenItFits", rank: "preferred" },
      {
        says: [
          "how many|much {unit:measure} are|is|fit|go? there? in|into|per|to {a:sum}",
          "how many|much {unit:measure} is|are|make|makes|equal|equals|for !in|into|per|to {a:sum}",
          "number of {unit:target} in {a:sum}",
          "{a} is|are|equals|makes|==|-> how many|much in? {unit:target}",
          "{a} is what in {unit:target}",
        ],
        means: "howMany",
      },
      // "feet in a mile"
      { says: "{unit:openingUnit} in {spaced} &{amountStart}|a|an {a:sum}", means: "unitsIn" },
      { says: "is {n:number} a? prime number?", means: "isPrime" },
      { says: "is {n:number} even", means: "isEven" },
      { says: "is {n:number} odd", means: "isOdd" },
      { says: "is {a} divisible by {b}", means: "isDivisible" },
      { says: "is {a} greater|bigger|larger|more|longer|heavier|faster than {b}", means: "isGreater" },
      { says: "is {a} less|smaller|shorter|lighter|slower than {b}", means: "isLess" },
    ],
  },
};
