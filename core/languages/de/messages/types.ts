import type { Messages } from "../../pack.js";

export const types = (): Messages => ({
  "cannot-add": "Das lässt sich nicht addieren: {left} und {right}.",
  "cannot-subtract": "Das lässt sich nicht subtrahieren: {left} minus {right}.",
  "cannot-multiply": "Das lässt sich nicht multiplizieren: {left} und {right}.",
  "cannot-divide": "Das lässt sich nicht teilen: {left} und {right}.",
  "cannot-compare": "Das lässt sich nicht vergleichen: {left} und {right}.",
  "cannot-compare-at-all": "Mit „{operator}“ lässt sich {found} nicht vergleichen.",
  "not-two-conditions": "„{operator}“ verbindet zwei Bedingungen, doch hier stehen {left} und {right}.",
  "exponent-not-a-number": "Ein Exponent muss eine reine Zahl sein, doch hier steht {found}.",
  "cannot-raise": "Das lässt sich nicht potenzieren: {found}.",
  "exponent-not-constant":
    "Wird {found} potenziert, muss der Exponent in Zahlen dastehen, weil die Einheit des Ergebnisses von ihm abhängt.",
  "cannot-convert": "Das lässt sich nicht umrechnen: Gegeben ist {left}, gesucht ist {right}.",
  "conversion-needs": "Für diese Umwandlung ist {wanted} nötig, doch hier steht {found}.",
  "conversion-takes-several": "Diese Funktion nimmt {count} Werte und kann daher keinen einzelnen umwandeln.",
  "unit-lacking":
    "{side, select, left {Fehlt links eine Einheit?} right {Fehlt rechts eine Einheit?} other {Fehlt eine Einheit?}}",
  "factor-lacking":
    "{side, select, left {Fehlt links {noun} als Faktor?} right {Fehlt rechts {noun} als Faktor?} other {Fehlt {noun} als Faktor?}}",
  "divisor-lacking":
    "{side, select, left {Fehlt links {noun} als Teiler?} right {Fehlt rechts {noun} als Teiler?} other {Fehlt {noun} als Teiler?}}",
  "function-needs-value": "Nach {name} fehlt {wanted} in Klammern.",
  "function-needs-values":
    "{count, plural, =0 {Nach {name} fehlen leere Klammern: „{name}()“.} other {Nach {name} fehlen # Werte in Klammern.}}",
  "expression-too-deep": "Dieser Ausdruck ist zu tief verschachtelt.",
  "gives-no-value": "Das liefert keinen Wert, mit dem sich rechnen ließe.",
  "cannot-negate": "Das kann kein Minuszeichen haben: {found}.",
  "not-needs-condition": "Was „!“ verneint, muss {wanted} sein, doch hier steht {found}.",
  "if-needs-condition": "Die Bedingung muss {wanted} sein, doch hier steht {found}.",
  "branches-differ": "Wie der Zweig nach „then“ muss der nach „else“ {wanted} sein, doch hier steht {found}.",
  "item-unlike-first": "Wie der erste Eintrag muss jeder {wanted} sein, doch hier steht {found}.",
  "unit-on-no-number": "Vor einer Einheit muss eine Zahl stehen, doch hier steht {found}.",
  "not-a-function": "Das ist keine Funktion, sondern {found}.",
  "argument-count": "{name} nimmt {wanted, plural, one {# Argument} other {# Argumente}}, nicht {found}.",
  "argument-count-unnamed":
    "Diese Funktion nimmt {wanted, plural, one {# Argument} other {# Argumente}}, nicht {found}.",
  "argument-unlike-first": "Wie das erste Argument von {name} muss jedes {wanted} sein, doch hier steht {found}.",
  "value-does-not-fit": "Dafür ist {wanted} nötig, doch hier steht {found}.",
  "only-argument-does-not-fit": "Das Argument von {name} muss {wanted} sein, doch hier steht {found}.",
  "argument-does-not-fit": "Argument {place} von {name} muss {wanted} sein, doch hier steht {found}.",
  "named-argument-does-not-fit":
    "Argument {place} ({parameter}) von {name} muss {wanted} sein, doch hier steht {found}.",
});
