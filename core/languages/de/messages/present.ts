import type { Messages } from "../../pack.js";

export const present = (): Messages => ({
  "too-many-places": "Es sind höchstens {most} Nachkommastellen möglich.",
  "items-in-all": "… insgesamt {count}",
  "bars-not-shown": "… und {count} weitere",
  "plot-partly-left-out": "Ein Teil von {label} ist ausgelassen.",
  "plot-curve-takes": "Für {label} ist {taken} nötig.",
  "plot-needs-range": "Gib mit xlim einen Bereich an.",
  "plot-range-has-other-units": "Der Bereich hat andere Einheiten.",
  "plot-range-too-large": "Die Enden des Bereichs müssen endlich und kleiner als 1e300 sein.",
  "plot-range-empty": "Die Enden dieses Bereichs sind gleich oder liegen zu dicht beieinander, um etwas zu zeichnen.",
  "plot-values-too-large": "Werte über 1e300 sind im Diagramm ausgelassen.",
  "plot-has-no-value": "{label} hat für {unknown} von {from} bis {to} keinen Wert.",
  "plot-range-assumed": "Ohne Angabe eines Bereichs läuft {unknown} von {from} bis {to}.",
  "plot-is-rough":
    "Die Kurve hat mehr Einzelheiten, als sich abtasten ließen, und ist daher grob. Versuch einen engeren Bereich.",
  "plot-summary": "Diagramm von {subject} für {unknown} von {from} bis {to}",
  "bar-too-large": "Balken {place} lässt sich nicht zeichnen: Er muss endlich und kleiner als 1e300 sein.",
  "bars-summary": "Balkendiagramm mit {count, plural, one {# Wert} other {# Werten}}",
});
