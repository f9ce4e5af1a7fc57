import type { Messages } from "../../pack.js";

export const limits = (): Messages => ({
  "values-too-deep": "Listen und Strukturen lassen sich höchstens {most} Ebenen tief verschachteln.",
  "too-much-work": "Das braucht mehr Rechenschritte, als für eine Rechnung erlaubt sind.",
  "calculation-stopped": "Die Rechnung wurde abgebrochen.",
  "list-too-long": "Eine Liste kann höchstens {most, number} Einträge haben.",
  "string-too-long": "Ein Text kann höchstens {most, number} Zeichen haben.",
  "too-many-units-shown": "Ein Ergebnis lässt sich in höchstens {most, number} Einheiten zeigen.",
});
