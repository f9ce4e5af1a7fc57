import type { Messages } from "../../pack.js";

export const runtime = (): Messages => ({
  "zero-to-negative-power": "Null hoch eine negative Zahl teilt durch null und hat daher kein Ergebnis.",
  "root-not-real": "Diese Wurzel einer negativen Zahl ist nicht reell und hat daher kein Ergebnis.",
  "bare-zero-has-no-unit": "Eine bloße 0 oder inf hat keine Einheit, die sich hier verwenden ließe.",
  "division-by-zero": "Die Division durch null hat kein Ergebnis.",
  "temperature-scaled":
    "Das vervielfacht die Zahl in {scale}, deren Nullpunkt willkürlich ist; rechne erst in K um, wenn die Wärme gemeint ist.",
  "temperature-as-kelvin":
    "Eine Temperatur in {scale} wurde als Kelvin multipliziert oder geteilt; für eine Temperaturänderung schreib {difference}.",
  "calls-too-deep": "{name} hat die Grenze von {most, number} verschachtelten Aufrufen überschritten. Hört es je auf?",
  "part-of-month": "Der angebrochene Monat zählt als {days, plural, one {# Tag} other {# Tage}}.",
  "workdays-not-whole": "Ein Datum lässt sich nur um ganze Arbeitstage verschieben.",
  "workdays-keep-holidays": "Arbeitstage sind Montag bis Freitag; Feiertage werden nicht übersprungen.",
  "endless-shift": "Ein Datum lässt sich nicht um eine endlose Zeit verschieben.",
  "no-units-named": "Nenne mindestens eine Einheit.",
});
