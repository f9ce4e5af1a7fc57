import type { Topic } from "../rows.js";

export const tables: Topic = {
  lists: {
    columnHeader: {
      "satz|stundensatz|tagessatz|ep": "price",
      "stück|stk|tage|nächte": "quantity",
      "beginn|von|anfang|kommen": "start",
      "ende|bis|gehen": "end",
      "gp|preis gesamt": "total",
      "rechnung|beleg|konto|artikel|auszug": "identifier",
      "tag|woche|monat|jahr|zeitraum|buchung|uhrzeit": "date",
      "beschreibung|bezeichnung|empfänger|auftraggeber|verwendungszweck|buchungstext|kategorie|leistung|posten|einheit|kontoinhaber|kunde":
        "text",
    },
    columnWord: {
      "ursprungsbetrag|originalbetrag|originalwährung|fremdwährung|fremdbetrag|kurs|wechselkurs|bestand": "other",
      "datum|buchungstag|buchungsdatum|belegdatum|valuta|valutadatum|wertstellung": "date",
      "saldo|kontostand|kassenbestand|kumuliert": "balance",
      "nummer|kontonummer|artikelnummer|belegnummer|rechnungsnummer|referenz|mandatsreferenz|kundenreferenz|blz|plz":
        "identifier",
      "währung|waehrung|whg|wkz": "currency",
      "brutto|bruttobetrag|inkl": "gross",
      "netto|nettobetrag|exkl|zzgl": "net",
      "rabatt|nachlass|skonto": "discount",
      "mwst|ust|steuer|mehrwertsteuer|umsatzsteuer": "tax",
      "haben|gutschrift|gutschriften|eingang|eingänge|einnahme|einnahmen|einzahlung": "credit",
      "soll|belastung|belastungen|lastschrift|ausgang|ausgänge|ausgabe|ausgaben|auszahlung": "debit",
      "preis|einzelpreis|stückpreis|nettopreis|bruttopreis": "price",
      pause: "pause",
      "stunden|std|arbeitszeit": "hours",
      "menge|anzahl|stückzahl": "quantity",
      "gebühr|gebühren|versand|versandkosten|porto": "fee",
      "gesamt|summe|gesamtpreis|gesamtbetrag": "total",
      kosten: "cost",
      "betrag|umsatz|wert|buchungsbetrag|rechnungsbetrag": "amount",
    },
    sideMark: {
      "h|haben|gutschrift|einnahme|eingang": "credit",
      "s|soll|belastung|lastschrift|ausgabe|ausgang": "debit",
    },
    summaryLabel: {
      "summe|gesamt|insgesamt|gesamtsumme|gesamtbetrag|endbetrag|endsumme|rechnungsbetrag|zu zahlen|bruttobetrag|gesamtergebnis":
        "total",
      "zwischensumme|nettobetrag|nettosumme": "subtotal",
      "netto|brutto": "maybeTotal",
      "saldo|durchschnitt|mittelwert": "aside",
    },
    summaryWord: "summe|gesamt|zwischensumme|gesamtbetrag|gesamtsumme",
    asidePhrase:
      "kontostand|anfangssaldo|endsaldo|schlusssaldo|alter saldo|neuer saldo|saldo am|saldo per|saldovortrag|" +
      "anfangsbestand|endbestand|davon|enthaltene",
    deductionWord: "abzüglich|abzgl|rabatt|nachlass|skonto|gutschein|erstattung|anzahlung",
    reversalWord: "erstattung|rückerstattung|storno|retoure",
    reversalType: "erstattung|gutschrift|storno|retoure",
    countUnit: "stk|st|std|tag|tage",
    hourlyRate: "satz|stundensatz",
    minorUnit: "cent",
    voidStatus: "storniert|abgelehnt|fehlgeschlagen",
    columnLink: "von|der|für",
  },
};
