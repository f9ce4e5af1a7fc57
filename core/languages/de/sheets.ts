import type { Topic } from "../rows.js";

export const sheets: Topic = {
  lists: {
    totalHeading: { "summe|zwischensumme|gesamt": "total", "durchschnitt|mittelwert": "average" },
    numberedThing: "tag|woche|monat|jahr|quartal|kapitel|teil|schritt|aufgabe|beispiel",
  },
};
