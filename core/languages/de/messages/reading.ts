import type { Messages } from "../../pack.js";

export const reading = (): Messages => ({
  "passed-over": "Übergangen: {words}.",
  "word-not-read": "Reckoner kann „{word}“ hier nicht lesen, und ohne das Wort könnte das Ergebnis falsch sein.",
  "odd-unit": "Das ergäbe einen Wert in {unit}, und diese Einheit benutzt niemand. Fehlt ein Wort oder Rechenzeichen?",
  "odd-result": "Das ergäbe eine Einheit, die niemand benutzt. Fehlt ein Wort oder Rechenzeichen?",

  "a-value": "ein Wert",
  "a-unit": "eine Einheit",
  "a-function": "eine Funktion",
  "an-amount": "ein Betrag",
  "expected-instead": "Hier muss {expected} stehen, nicht „{text}“.",
  "expected-after": "Nach „{text}“ fehlt {expected}.",
  "expected-here": "Hier fehlt {expected}.",
  "missing-after": "Nach „{text}“ fehlt etwas.",
  "unexpected-item": "„{text}“ passt hier nicht.",
  "name-too-long": "Ein Name darf höchstens {most} Wörter haben.",

  "unknown-name": "Es gibt keinen Namen und keine Einheit „{name}“.",
  "unknown-unit": "Es gibt keine Einheit „{name}“.",
  "unknown-function": "Es gibt keine Funktion „{name}“.",

  "no-earlier-answer": "Es gibt kein früheres Ergebnis, für das „{word}“ stehen könnte.",
  "nothing-to-carry-on": "Es gibt kein früheres Ergebnis, mit dem sich weiterrechnen ließe.",
  "no-amounts-to-cover": "Es gibt keine früheren Beträge, die „{word}“ umfassen könnte.",
  "history-in-function": "Eine Funktion kann „{word}“ aus dem Verlauf nicht verwenden, weil der sich ständig ändert.",

  "bad-numeral": "Die Kommas und Punkte in „{text}“ ergeben keine Zahl.",
  "numbers-side-by-side": "Zwei Zahlen stehen nebeneinander. Fehlt dazwischen ein Rechenzeichen?",
  "number-has-no-unit": "Diese Zahl hat keine Einheit. Fehlt davor ein Rechenzeichen?",
  "operator-after-label": "Fehlt nach „{text}“ ein Rechenzeichen?",
  "unit-before-amount": "Vor diesem Betrag steht eine Einheit. Fehlt ein Wort wie „in“?",
});
