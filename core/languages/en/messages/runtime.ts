export const runtime = () => ({
  "zero-to-negative-power": "Zero to a negative power divides by zero, so it has no answer.",
  "root-not-real": "This root of a negative number is not real, so it has no answer.",
  "bare-zero-has-no-unit": "A bare 0 or inf has no unit to use here.",
  "division-by-zero": "Division by zero has no answer.",
  "temperature-scaled":
    "This scales the number of {scale}, whose zero is arbitrary; convert to K first to scale the heat.",
  "temperature-as-kelvin":
    "A temperature in {scale} was multiplied or divided as kelvin; for a change in temperature, write {difference}.",
  "calls-too-deep": "{name} went past the limit of {most, number} nested calls. Does it ever stop?",
  "part-of-month": "Counted the part of a month as {days, plural, one {# day} other {# days}}.",
  "workdays-not-whole": "A date moves by a whole number of workdays.",
  "workdays-keep-holidays": "Workdays are Monday to Friday; holidays are not skipped.",
  "endless-shift": "A date cannot be moved by an endless time.",
  "no-units-named": "Name at least one unit.",
  "result-not-as-promised": "{name} found {found} where {wanted} is needed.",
  "annotate-result": "Say what to expect: “let x: {type} = {name}(…)”.",
});
