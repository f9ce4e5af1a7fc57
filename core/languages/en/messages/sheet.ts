export const sheet = () => ({
  "sheet-work-used-up": "The lines above used up the limit on work for one sheet.",
  "sheet-command-ignored": "“{command}” does nothing in a sheet.",
  "sheet-bullet": "Read “{bullet}” as a list's bullet.",
  "sheet-price-of-all":
    "Passed over “{words}”, and took {price} as the price of all. For each, write “{count} x {price}”.",
  "sheet-lines-failed": "Could not work out {lines}.",
  "sheet-subtracted": "Subtracted this amount because of “{word}”. To add it, write “+” before it.",
  "sheet-added": "Added this amount, despite “{word}”. To subtract it, begin the line with “less”.",
  "sheet-brackets-subtract": "Read the brackets as a minus, as accounts do.",
  "sheet-like-above": "Read “{text}” as an amount of the same kind as the line above.",
  "sheet-not-counted": "A total does not count this line.",
  "sheet-may-be-no-entry":
    "A total counts this “{word}” like any other line. To leave it out, put it under a heading of its own.",
  "sheet-numbers-joined":
    "Read “{number}” as one number. If the first part belongs to the label, put a colon after it.",
  "sheet-sum-in-label": "Worked out “{text}” as arithmetic. For hours, put a weekday before it.",
  "sheet-last-price": "Took the last amount on the line, and passed over “{words}”.",
  "sheet-share-leaves-out": "Worked out on the subtotal of {base}, without {lines}.",
  "sheet-hours-unclear": "Cannot tell the hours worked from “{text}”. Write them as in “9-5 less 30 min”.",
  "sheet-written-differs": "The line says {written}, but it comes to {actual}.",
  "sheet-no-such-line": "There is no answer on line {line} above.",
  "sheet-name-failed": "“{name}” has no value, since its definition above failed.",
  "sheet-last-line-failed": "There is no last answer to use, since the line above failed.",
  // Totals.
  "sheet-total-differs": "The line says {written}, but the lines above come to {actual}.",
  "sheet-repeats-lines": "Counts {lines} as well as the lines that it refers to.",
  "sheet-rests-on": "Depends on a guess or a warning at {lines}.",
  "sheet-credits-added": "Adds {lines}. If a credit is a refund here, write “less” in place of its mark.",
  "sheet-joins-blocks":
    "Covers several lists above. For one list alone, put a total right under it and a heading above it.",
  "sheet-stops-short": "Stops short of {line} and the lines with it. For everything, write “grand total”.",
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
