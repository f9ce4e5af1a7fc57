import type { Messages } from "../../pack.js";

export const program = (): Messages => ({
  "definition-unreadable":
    "Die gespeicherte Definition von „{name}“ lässt sich nicht mehr lesen und bleibt unverändert.",
  "keyword-as-name": "„{name}“ ist ein Wort der Rechensprache und kann daher kein Name sein.",
  "name-is-also-unit":
    "„{name}“ ist auch eine Einheit ({unit}) und bleibt es direkt nach einer Zahl oder einem Umrechnungswort.",
  "plot-not-kept": "Ein Diagramm lässt sich nicht in einer Variablen speichern. Definiere stattdessen die Funktion.",
  "value-not-kept":
    "Dieser Wert lässt sich nicht speichern: Alle Definitionen zusammen dürfen höchstens {most, number} KiB groß sein.",
  "unit-without-size": "Eine Einheit braucht eine Größe, die endlich und nicht null ist.",
  "base-unit-not-convertible":
    "Die Einheit {name} wurde ohne Größe definiert und lässt sich daher in keine andere umrechnen.",
  "no-rates": "Es sind keine Wechselkurse geladen, daher lassen sich Währungen nicht umrechnen.",
  "no-rate-for-currency": "Für {code} ({name}) gibt es keinen Wechselkurs.",
  "rates-source": "Kurse: {sources}.",
  "rates-stale": "Diese Kurse sind veraltet: {days} Tage alt.",
  "last-answer-not-kept": "Die letzte Antwort war zu groß, um gespeichert zu werden.",
  "last-answer-before-shown": "Die letzte Antwort ist die vor „{shown}“, denn das wird nicht im Verlauf gespeichert.",
  "name-given-twice": "„{name}“ kommt zweimal vor.",
});
