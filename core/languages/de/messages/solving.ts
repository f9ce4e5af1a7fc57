import type { Messages } from "../../pack.js";

export const solving = (): Messages => ({
  "coefficients-not-finite": "Die Koeffizienten müssen endlich sein.",
  "not-a-cubic": "Mit a = 0 ist das keine kubische Gleichung; nimm quadratic_equation.",
  "solutions-too-far-apart": "Die Lösungen sind zu verschieden groß, um sie zu finden.",
  "no-finite-value-at-point": "Die Funktion hat an einer geprüften Stelle keinen endlichen Wert.",
  "too-few-points": "Von einem Ende zum anderen braucht es mindestens 2 Punkte.",
  "does-not-settle":
    "Das kommt in 10.000 Runden nicht zur Ruhe. Versuch einen anderen Startwert oder eine größere Toleranz.",
  "signs-not-opposite": "Die Funktion muss an den beiden Enden verschiedene Vorzeichen haben.",
  "slope-is-zero": "Die Steigung ist an einer geprüften Stelle null. Versuch einen anderen Startwert.",
  "no-value-where-tried": "Das hat für kein geprüftes {unknown} einen Wert.",
  "sides-are-the-same":
    "{divides, select, true {Jeder Wert von {unknown} ist eine Lösung, sofern nicht durch null geteilt wird: Beide Seiten sind gleich.} other {Jeder Wert von {unknown} ist eine Lösung: Beide Seiten sind gleich.}}",
  "no-solution": "Kein Wert von {unknown} löst das.",
  "no-real-solution": "Kein reeller Wert von {unknown} löst das.",
  "no-solution-in-range": "Kein Wert von {unknown} in diesem Bereich löst das.",
  "every-tried-value-solves": "Jeder geprüfte Wert von {unknown} ist eine Lösung, von {from} bis {to}.",
  "whole-range-solves": "Ein ganzer Bereich löst das: jeder geprüfte Wert von {unknown} von {from} bis {to}.",
  "search-found-nothing":
    "{hasRange, select, true {In diesem Bereich wurde keine Lösung gefunden.} other {Es wurde keine Lösung gefunden.}} Eine numerische Suche hat {unknown} von {from} bis {to} geprüft und kann eine übersehen.",
  "more-solutions":
    "Es gibt weitere Lösungen; eine numerische Suche fand diese {most} zuerst und kann dazwischen welche übersehen haben. Gib zur Auswahl einen Bereich an: „from 0 to 10“.",
  "found-by-search": "Gefunden durch eine numerische Suche, die andere Lösungen übersehen haben kann.",
});
