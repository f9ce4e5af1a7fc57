import type { Messages } from "../../pack.js";

export const common = (): Messages => ({
  quoted: "„{text}“",
  "did-you-mean": "Ist „{name}“ gemeint?",
  "other-input": "Für {label} gib „{input}“ ein.",
  "other-spelling": "Für {label} schreib „{spelling}“.",
  "too-large-to-work-with": "Das überschreitet die Grenze für Größe oder Verschachtelung.",
  "internal-fault": "Reckoner hat einen Fehler und konnte das nicht berechnen: {cause}",
});
