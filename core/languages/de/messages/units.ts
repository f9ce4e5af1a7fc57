import type { Messages } from "../../pack.js";

export const units = (): Messages => ({
  "unit-exponent-too-large": "Der Exponent einer Einheit kann höchstens eine Million sein.",
  "unit-exponent-not-simple": "Der Exponent einer Einheit muss eine ganze Zahl oder ein einfacher Bruch sein.",
});
