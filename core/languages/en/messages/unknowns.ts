export const unknowns = () => ({
  "an-equation": "an equation",
  "something-to-plot": "something to plot",
  "request-too-long": "The limit here is {most} words and signs.",
  "range-has-two-ends": "A range has two ends, as in “from 0 to 10”.",

  "two-unknowns-in-equation":
    "Both “{one}” and “{other}” are unknown. An equation can have one unknown; give the other a value first.",
  "two-unknowns-in-plot":
    "Both “{one}” and “{other}” are unknown. A plot can have one unknown; give the other a value first.",
  "took-as-unknown": "Took “{one}” as the unknown. For another, add “for {other}”.",
  "unknown-after-number": "Read “{name}” after a number as the unknown.",
  "unknown-with-power": "Read “{text}” as a power.",
  "unknown-times-number": "a product",
  "unknown-after-comma": "Read “, {name}” as naming the unknown.",
  "another-curve": "another curve",
  // What to type in place of that comma.
  "and-another-curve": " and",

  "no-unknown": "There is no unknown to solve for. Use a letter, such as x, or name it: “for x”.",
  "unknown-not-in-equation": "“{name}” is not in the equation.",
  "unknown-needs-unit": "Say which unit {name} is in, as in “for {name} in km”.",
  "variable-as-unknown": "Solved for {name} as an unknown. Your variable {name} keeps its value.",
  "several-equations": "Only one equation, in one unknown, can be solved at a time.",
  "equation-lacks-side": "An equation needs something on each side of “{sign}”.",
  "inequality-not-solved": "Only an equation can be solved, not an inequality.",
  "sides-not-amounts": "The sides of an equation must be amounts, not {found}.",
  "solved-for-zero": "With no right side given, this was solved for zero.",
  "right-side-rounded": "This rounds the right side, not the solution. Solve first, and then round “ans”.",

  "equation-not-plotted": "Only a function can be plotted, not an equation. Write it as “y = …”.",
  "curve-missing": "Something to plot is missing beside a comma or “and”.",
  "too-many-curves": "The limit for one plot is {most} curves.",
  "curves-differ": "The curves of one plot share their axes, so they must have the same dimensions.",
  "curve-not-amount": "Only amounts can be plotted, not {found}.",
  "plot-needs-both-ends": "A plot needs both ends of its range, as in “from 0 to 10”.",
  "range-given-unit": "The range has no unit, so it was given one that fits. To choose, type it after the numbers.",

  // How the input was read, in a form that can be typed back in.
  "solving-as-read":
    "{hasUnit, select, true {solve {left} = {right} for {range} in {unit}} other {solve {left} = {right} for {range}}}",
  "plot-as-read": "plot {curves} for {range}",
  "curves-as-read": "{earlier} and {last}",
  "range-as-read": "{name} from {from} to {to}",
});
