import type { Topic } from "../rows.js";

export const sheets: Topic = {
  lists: {
    grandTotal: "gesamtsumme",
    subtotal: "zwischensumme",
    deducting: "abzüglich|abzgl",
    ledgerWord: {
      "rabatt|skonto|gutschein|erstattung|nachlass": "reduction",
      "bezahlt|gezahlt|gutschrift": "paid",
      anzahlung: "advance",
      "mwst|ust|mehrwertsteuer|umsatzsteuer|trinkgeld": "charge",
      "inkl|enthalten|davon": "included",
      "zzgl|bereits": "filler",
    },
    totalHeading: { "summe|zwischensumme|gesamt": "total", "durchschnitt|mittelwert": "average" },
    numberedThing: "tag|woche|monat|jahr|quartal|kapitel|teil|schritt|aufgabe|beispiel",
  },
};
