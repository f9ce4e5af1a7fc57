import type { Help } from "../help-page.js";

/** Model-written, with no review by a native speaker. The answers are those of the locale de-DE. */
export const help: Help = {
  examples: [
    ["80 € + 19%", "95,20"],
    ["120 km / 1,5 h", "80 km/h"],
    ["180 cm in ft", "≈ 5,90551 ft"],
    ["miete = 1.400 €", "1.400,00"],
  ],
  pages: [
    {
      words: "einheiten, umrechnen, maße",
      says: "Beträge behalten ihre Einheit. Mit „in“ oder „->“ rechnest du um.",
      examples: [
        ["5 km in m", "5.000 m"],
        ["100 km/h in m/s", "≈ 27,7778 m/s"],
        ["20 °C in °F", "68 °F"],
      ],
      more: "„liste einheiten“ zeigt alle Einheiten, „info km“ eine.",
    },
    {
      words: "variablen, namen",
      says: "Gib einem Wert einen Namen aus einem oder mehreren Wörtern. Er bleibt, bis du ihn löschst.",
      examples: [
        ["strecke = 42 km", "42 km"],
        ["strecke / 3,5 h", "12 km/h"],
        ["vergiss strecke", "Gelöscht: strecke."],
      ],
    },
  ],
};
