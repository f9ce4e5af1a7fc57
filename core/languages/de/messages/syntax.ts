import type { Messages } from "../../pack.js";

export const syntax = (): Messages => ({
  "superscript-too-long": "Diese Hochzahl ist zu lang; schreib sie mit „^“.",
  "value-missing-before": "Vor „{found}“ fehlt ein Wert.",
  "string-never-closed": "Diesem Text fehlt das schließende Anführungszeichen.",
  "bracket-never-closed": "Die Klammer „{opener}“ wird nicht geschlossen.",
  "stray-item": "Hier passt {item} nicht.",
  "brackets-too-deep": "Klammern lassen sich höchstens {most} Ebenen tief verschachteln.",
  "bracket-closes-nothing": "Zu „{closer}“ gibt es keine öffnende Klammer.",
  "bracket-mismatch": "Hier fehlt „{closer}“, um „{opener}“ zu schließen.",
  "item-as-typed": "„{text}“",
  "item-string": "ein Text",
  "item-code-point": "das Zeichen U+{hex}",
});
