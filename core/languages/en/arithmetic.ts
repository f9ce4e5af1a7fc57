import type { Topic } from "../rows.js";

export const ORDINAL_ENDING = "th|st|nd|rd";

export const arithmetic: Topic = {
  lists: { rootOrder: { fourth: 4, fifth: 5, sixth: 6 } },
  rows: {
    phrase: [
      // A single word between two values gives way to any longer phrase that begins with it.
      { says: "{a} plus|add|with {b}", means: "sum", rank: "general" },
      { says: "{a} minus|subtract|less|without {b}", means: "difference", rank: "general" },
      { says: "{a} and {b}", means: ["sum", "both"], rank: "general", overNames: true },
      { says: "{a} or {b}", means: "either", rank: "general" },
      { says: "{a} equals {b}", means: "equal", rank: "general" },
      { says: "{a} times|mul {b}", means: "product", rank: "general" },
      { says: ["{a} over|div {b}", "{a} out of {b}", "{a} : {b}"], means: "quotient", rank: "general" },
      { says: "{a} per {b}", means: "per", rank: "general", overNames: true, strict: true },
      { says: "{a} by {b}", means: "sides", rank: "general" },
      // Before a number, `x` multiplies even for someone who has a variable of that name.
      { says: "{a} x &{amountStart} {b}", means: "sidesOrCount", rank: "general", overNames: true },
      { says: "{a} x !{symbol} !{end} !{operator} {b}", means: "sidesOrCount", rank: "general" },
      // A percentage binds to what it is of, so `100 / 10% of 50` divides by 5; `1/2 of 50` still halves.
      { says: "{a:percent} of {b:term}", means: "percentOf", rank: "general" },
      { says: "{a} of {b}", means: "partOf", rank: "last" },

      { says: "not {a:sum}", means: "not" },
      { says: "{a} is? equal to {b}", means: "equal" },
      { says: "{a} is greater|bigger|larger|more|longer|heavier than {b}", means: "greater" },
      { says: "{a} is less|smaller|shorter|lighter than {b}", means: "less" },

      {
        says: [
          "{a} added to {b}",
          "{b} more|greater|higher|larger than {a}",
          "add {b} to {a}",
          "increase|raise|grow {a} by {b}",
          "{a} increased|raised|up by {b}",
        ],
        means: "sum",
      },
      {
        says: "sum of|from the? whole? numbers|integers? from? {a:number} to|through {b:number}",
        means: "sumOfRun",
      },
      { says: "add up? {a:list}", means: "sumOfList", rank: "general" },
      {
        says: [
          "{b} less|fewer|lower|smaller than {a}",
          "{b} subtracted from {a}",
          "{a} take away {b}",
          "subtract|take|deduct|remove {b} from|off {a}",
          "decrease|reduce|lower|cut|discount {a} by {b}",
          "{a} decreased|reduced|lowered|discounted|down by {b}",
        ],
        means: "difference",
      },
      { says: "difference between|of {a} and {b}", means: "distance" },
      {
        says: [
          "multiply {a} by|and|with {b}",
          "{a} multiplied|multiply by {b}",
          "{a} times as much|many|big|large|long|far|fast as {b}",
          "{a} times more|bigger|larger|greater than {b}",
        ],
        means: "product",
      },
      { says: ["divide {a} by {b}", "ratio of {a} to {b}", "{a} divided|divide by {b}"], means: "quotient" },
      {
        says: ["remainder of|when {a} is? divided by {b}", "remainder of {a} / {b}", "{a} mod|modulo {b}"],
        means: "remainder",
      },
      // `8 % 3` is a remainder; `8% 3`, `8 % of 3` and `15% tip` have a percentage.
      {
        says: ["{a} <!what {spaced} % &{figures}|(|{ownName} {b}", "{a} <!what ~% &~{figures}|(|{ownName} {b}"],
        means: "remainder",
      },
      { says: "negative|minus {a:term}", means: "negative" },
      { says: ["twice {a:term}", "{a} doubled"], means: "double" },
      { says: ["thrice {a:term}", "{a} tripled"], means: "triple" },
      { says: ["halve {a:term}", "{a} halved", "{a} in half"], means: "half" },
      { says: "third of !{monthName}|{calendarStep} {a:term}", means: "third" },
      { says: "reciprocal|inverse of {a:term}", means: "reciprocal" },
      { says: ["| {a} |", "absolute value? of {a:term}"], means: "absolute" },

      { says: ["{a} squared", "square of {a:term}"], means: "square" },
      { says: ["{a} cubed", "cube of {a:term}"], means: "cube" },
      {
        says: [
          "{a} raised? to the power of? {b:term+exponent}",
          "{a} raised to {b:term+exponent}",
          "{a} pow {b:term}",
          `{a} to the {b:number} ${ORDINAL_ENDING}? power?`,
        ],
        means: "power",
      },
      { says: `{a} to the minus|negative|- {b:number} ${ORDINAL_ENDING}? power?`, means: "negativePower" },
      { says: `{n} ${ORDINAL_ENDING} root of? {a:term}`, means: "root" },
      { says: "{n:rootOrder} root of? {a:term}", means: "namedRoot" },
      { says: "square root of? {a:term}", means: "squareRoot" },
      { says: "root !( of? {a:term}", means: "squareRoot", overNames: true },
      { says: "cube|cubic root of? {a:term}", means: "cubeRoot" },
      { says: "{a} factorial", means: "factorial" },
      { says: "natural log|logarithm of? {a:term}", means: "naturalLogarithm" },
      { says: "logarithm of {a:term}", means: "commonLogarithm" },
      {
        says: ["log|logarithm base {b:number} of {a:term}", "log|logarithm of? {a:term} to? base {b:number}"],
        means: "logarithm",
        rank: "preferred",
      },
    ],
  },
};
