export const solving = () => ({
  "coefficients-not-finite": "The coefficients must be finite.",
  "not-a-cubic": "With a = 0 this is no cubic; use quadratic_equation.",
  "solutions-too-far-apart": "The solutions differ too much in size to find.",
  "no-finite-value-at-point": "The function has no finite value at a point that was tried.",
  "too-few-points": "It takes at least 2 points to get from one end to the other.",
  "does-not-settle": "This does not settle in 10,000 rounds. Try another start or a wider tolerance.",
  "signs-not-opposite": "The function must have opposite signs at the two ends.",
  "slope-is-zero": "The slope is zero at a point that was tried. Try another start.",
  "no-value-where-tried": "This has no value for any {unknown} that was tried.",
  "sides-are-the-same":
    "{divides, select, true {Every value of {unknown} solves this, unless it divides by zero: the two sides are the same.} other {Every value of {unknown} solves this: the two sides are the same.}}",
  "no-solution": "No value of {unknown} solves this.",
  "no-real-solution": "No real value of {unknown} solves this.",
  "no-solution-in-range": "No value of {unknown} in that range solves this.",
  "every-tried-value-solves": "Every value of {unknown} that was tried solves this, from {from} to {to}.",
  "whole-range-solves": "A whole range solves this: every value of {unknown} that was tried from {from} to {to}.",
  "search-found-nothing":
    "{hasRange, select, true {No solution was found in that range.} other {No solution was found.}} A numeric search tried {unknown} from {from} to {to}, and can miss one.",
  "more-solutions":
    "There are more solutions; a numeric search found these {most} first, and may have missed some between them. To choose, give a range: “from 0 to 10”.",
  "found-by-search": "Found by a numeric search, which may have missed other solutions.",
});
