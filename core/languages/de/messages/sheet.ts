import type { Messages } from "../../pack.js";

export const sheet = (): Messages => ({
  "sheet-work-used-up": "Die Zeilen darüber haben die Rechenschritte für ein Blatt aufgebraucht.",
  "sheet-command-ignored": "„{command}“ bewirkt in einem Blatt nichts.",
  "sheet-bullet": "„{bullet}“ wurde als Aufzählungszeichen gelesen.",
  "sheet-price-of-all":
    "„{words}“ wurde übergangen, und {price} gilt als Gesamtpreis. Für einen Stückpreis schreib „{count} x {price}“.",
  "sheet-lines-failed": "Nicht berechnet: {lines}.",
  "sheet-no-grand-total":
    "Eine Summe gilt für einen Block. Gib jeder einen Namen, etwa „essen = total“, und addiere die Namen.",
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
