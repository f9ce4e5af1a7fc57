export const sheet = () => ({
  "sheet-work-used-up": "The lines above used up the limit on work for one sheet.",
  "sheet-command-ignored": "“{command}” does nothing in a sheet.",
  "sheet-bullet": "Read “{bullet}” as a list's bullet.",
  "sheet-price-of-all":
    "Passed over “{words}”, and took {price} as the price of all. For each, write “{count} x {price}”.",
  "sheet-lines-failed": "Could not work out {lines}.",
  // Totals.
  "sheet-no-grand-total": "A total covers one block. Name each, as in “food = total”, and add the names.",
  "sheet-nothing-to-total": "There are no amounts to cover here. A total reaches back to a blank line or a heading.",
  "sheet-unit-missing": "{bare} has no unit, so it cannot be counted with {other}.",
  "sheet-covers":
    "Covers {count, plural, one {# line} other {# lines}} above{variables, plural, =0 {} one {, with the variable {names}} other {, with the variables {names}}}.",
  "sheet-leaves-out":
    "Leaves out {lines} ({reason, select, amount {of another kind} total {a total itself} failed {with an error} other {read as text}}).",
  "sheet-counts-twice":
    "Counts {names} as well as the lines worked out from {count, plural, one {it} other {them}}. To leave a variable out, move it above a blank line.",
  "sheet-first-few": "{first}{more, plural, =0 {} other { and # more}}",
});
