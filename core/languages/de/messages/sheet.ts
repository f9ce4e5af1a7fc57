import type { Messages } from "../../pack.js";

export const sheet = (): Messages => ({
  "sheet-work-used-up": "Die Zeilen darüber haben die Rechenschritte für ein Blatt aufgebraucht.",
  "sheet-command-ignored": "„{command}“ bewirkt in einem Blatt nichts.",
  "sheet-bullet": "„{bullet}“ wurde als Aufzählungszeichen gelesen.",
  "sheet-price-of-all":
    "„{words}“ wurde übergangen, und {price} gilt als Gesamtpreis. Für einen Stückpreis schreib „{count} x {price}“.",
  "sheet-lines-failed": "Nicht berechnet: {lines}.",
  "sheet-subtracted": "Wegen „{word}“ abgezogen. Zum Addieren schreib „+“ vor den Betrag.",
  "sheet-added": "Trotz „{word}“ addiert. Zum Abziehen beginne die Zeile mit „abzüglich“.",
  "sheet-brackets-subtract": "Die Klammern gelten als Minus, wie in der Buchhaltung.",
  "sheet-not-counted": "Eine Summe zählt diese Zeile nicht mit.",
  "sheet-may-be-no-entry":
    "Eine Summe zählt „{word}“ wie jede andere Zeile. Unter einer eigenen Überschrift bleibt es außen vor.",
  "sheet-numbers-joined":
    "„{number}“ wurde als eine Zahl gelesen. Gehört der erste Teil zur Beschriftung, setz einen Doppelpunkt dahinter.",
  "sheet-sum-in-label": "„{text}“ wurde ausgerechnet. Für Arbeitszeiten schreib ein Datum davor.",
  "sheet-last-price": "Der letzte Betrag der Zeile gilt, „{words}“ wurde übergangen.",
  "sheet-share-leaves-out": "Berechnet auf die Zwischensumme von {base}, ohne {lines}.",
  "sheet-hours-unclear": "Aus „{text}“ geht die Arbeitszeit nicht hervor. Schreib sie wie „9-17 - 30 min“.",
  "sheet-written-differs": "In der Zeile steht {written}, es ergibt aber {actual}.",
  "sheet-no-such-line": "Zeile {line} darüber hat kein Ergebnis.",
  "sheet-name-failed": "„{name}“ hat keinen Wert, weil die Definition darüber fehlgeschlagen ist.",
  "sheet-last-line-failed": "Es gibt kein letztes Ergebnis, weil die Zeile darüber fehlgeschlagen ist.",
  "sheet-total-differs": "In der Zeile steht {written}, die Zeilen darüber ergeben aber {actual}.",
  "sheet-repeats-lines": "Zählt {lines} und auch die Zeilen, auf die es verweist.",
  "sheet-rests-on": "Hängt von einer Annahme oder Warnung bei {lines} ab.",
  "sheet-credits-added":
    "Addiert {lines}. Ist eine Gutschrift hier eine Erstattung, schreib „abzüglich“ statt des Kürzels.",
  "sheet-joins-blocks":
    "Umfasst mehrere Listen darüber. Für eine allein setz eine Summe direkt darunter und eine Überschrift darüber.",
  "sheet-stops-short": "Reicht nicht bis {line} und den Zeilen dabei. Für alles schreib „Gesamtsumme“.",
  "sheet-nothing-to-total":
    "Hier gibt es keine Beträge. Eine Summe reicht zurück bis zu einer Leerzeile oder Überschrift.",
  "sheet-unit-missing": "{bare} hat keine Einheit und lässt sich deshalb nicht mit {other} zusammenzählen.",
  "sheet-covers":
    "Umfasst {count, plural, one {# Zeile} other {# Zeilen}} darüber{variables, plural, =0 {} one {, mit der Variablen {names}} other {, mit den Variablen {names}}}.",
  "sheet-leaves-out":
    "Ohne {lines} ({reason, select, amount {von anderer Art} total {selbst eine Summe} failed {mit einem Fehler} other {als Text gelesen}}).",
  "sheet-counts-twice":
    "Zählt {names} und auch die Zeilen, die {count, plural, one {daraus} other {aus ihnen}} berechnet sind. Um eine Variable auszulassen, setz sie über eine Leerzeile.",
  "sheet-first-few": "{first}{more, plural, =0 {} one { und eine weitere} other { und # weitere}}",
});
