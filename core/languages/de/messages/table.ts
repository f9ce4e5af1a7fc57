import type { Messages } from "../../pack.js";

export const table = (): Messages => ({
  "table-column": "Liest {column} der Tabelle.",
  "table-named-column":
    "{kind, select, product {„{first}“ mal „{second}“} difference {„{first}“ minus „{second}“} span {die Zeit von „{first}“ bis „{second}“} other {die Spalte „{first}“}}",
  "table-numbered-column": "Spalte {number}",
  "table-total-of": "{total} von {column}",
  "table-which-column": "Welche Spalte ist der Betrag?",
  "table-no-amounts": "Keine Spalte dieser Tabelle ist eindeutig ein Betrag. Nenn eine, etwa mit „{input}“.",
  "table-likelier-column": "„{taken}“ gilt als Betrag.",
  "table-other-column": "Die Spalte „{column}“ wird nicht mitgezählt.",
  "table-signed-by": "„{column}“ sagt, welche Zeilen abgezogen werden.",
  "table-credits-taken-off": "Die als Gutschrift markierten Beträge wurden von den übrigen abgezogen.",
  "table-balance-disagrees": "Die Beträge haben keine Vorzeichen, aber „{column}“ steigt und fällt mit ihnen.",
  "table-decimal-mark": "„{numeral}“ wurde mit {mark, select, comma {Dezimalkomma} other {Dezimalpunkt}} gelesen.",
  "table-not-counted": "Zählt {rows} nicht mit.",
  "table-beneath-total": "Zählt {rows} mit, unter der Summe der Tabelle.",
  "table-outside": "Ohne {rows} (außerhalb der Tabelle).",
  "table-more-doubts": "{count, plural, one {Eine weitere Zeile ist} other {# weitere Zeilen sind}} unsicher.",
  "table-total-differs": "Bei „{label}“ steht {written}, aber die Zeilen ergeben {sum}.",
  "table-product-differs": "Bei „{label}“ steht {written}, aber Menge und Preis ergeben {product}.",
  "table-counted-as-row": "„{label}“ zählt als Posten und nicht als Summe.",
  "table-taken-off": "„{label}“ wurde abgezogen.",
  "table-maybe-taken-off": "„{label}“ hat kein Minuszeichen und wurde addiert.",
  "table-void-row": "„{label}“ ist mit „{status}“ markiert und wurde ausgelassen.",
  "table-cells-joined": "„{cell}“ wurde als eine Zelle gelesen, obwohl Anführungszeichen fehlen.",
  "table-no-amount": "Ohne {rows} (kein Betrag).",
  "table-not-an-amount": "„{cell}“ unter „{column}“ ist kein Betrag.",
  "table-unknown-side": "„{cell}“ unter „{column}“ ist weder Soll noch Haben.",
  "table-too-many-cells":
    "Diese Zeile hat {count} Zellen, die Tabelle aber {width} Spalten. Setz eine Zelle mit „{separator}“ in Anführungszeichen.",
});
