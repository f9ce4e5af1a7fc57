import type { Messages } from "../../pack.js";

export const numbers = (): Messages => ({
  "digits-lost": "Das braucht mehr Stellen, als mitgeführt werden; das Ergebnis wäre nicht richtig.",
  "digits-not-all-known":
    "Nicht alle verlangten Stellen sind bekannt. Eine gespeicherte Zahl oder eine numerische Lösung hat weniger als 50, eine ausgeschriebene Formel liefert bis zu 1.000.",
  "result-too-large": "Das Ergebnis ist zu groß, um damit zu rechnen.",
  "result-too-small": "Das Ergebnis liegt zu nah an null, um damit zu rechnen.",
  "fraction-needs-finite-number": "Nur eine endliche Zahl lässt sich als Bruch schreiben.",
  "denominator-too-small": "Ein Nenner muss mindestens 1 sein.",
  "denominator-too-large": "Ein Nenner kann höchstens 1e{power} sein.",
  "factorial-of-negative": "Eine negative Zahl hat keine Fakultät.",
  "factorial-of-fraction": "Nur eine ganze Zahl hat eine Fakultät; gamma(x + 1) erweitert sie auf andere Zahlen.",
  "factorial-order-too-small": "Die Ordnung einer Fakultät muss mindestens 1 sein.",
  "rounding-too-long": "Zahlen lassen sich auf höchstens {most, number} Stellen runden.",
  "digit-count-not-whole": "Die Anzahl der Stellen muss eine ganze Zahl sein.",
  "no-significant-digit": "Eine Zahl braucht mindestens eine signifikante Stelle.",
  "whole-number-too-long": "Hier darf eine ganze Zahl höchstens {most, number} Stellen haben.",
  "unreadable-number": "Das ist keine Zahl.",
  "saved-number-unreadable": "Eine gespeicherte Zahl lässt sich nicht lesen.",
  "angle-too-large": "Der Winkel ist so groß, dass keine Stelle des Ergebnisses stimmen würde.",
});
