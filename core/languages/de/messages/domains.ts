import type { Messages } from "../../pack.js";

export const domains = (): Messages => ({
  "domain-logarithm": "Nur eine Zahl über null hat einen Logarithmus.",
  "domain-logarithm-with-base":
    "Ein Logarithmus braucht eine Zahl über null und eine Basis über null, die nicht 1 ist.",
  "domain-remainder": "Die Division durch null hat keinen Rest.",
  "domain-square-root": "Eine negative Zahl hat keine reelle Quadratwurzel.",
  "domain-gamma": "Die Gammafunktion ist für null und negative ganze Zahlen nicht definiert.",
  "domain-step": "Eine Schrittweite von null hat keine Vielfachen, auf die sich runden ließe.",
  "domain-tan": "Der Tangens ist für einen rechten Winkel nicht definiert.",
  "domain-cot": "Der Kotangens ist nicht definiert, wo der Sinus null ist.",
  "domain-sec": "Der Sekans ist für einen rechten Winkel nicht definiert.",
  "domain-csc": "Der Kosekans ist nicht definiert, wo der Sinus null ist.",
  "domain-asin": "Der Arkussinus ist nur von -1 bis 1 definiert.",
  "domain-acos": "Der Arkuskosinus ist nur von -1 bis 1 definiert.",
  "domain-asec": "Der Arkussekans ist zwischen -1 und 1 nicht definiert.",
  "domain-acsc": "Der Arkuskosekans ist zwischen -1 und 1 nicht definiert.",
  "domain-coth": "Der Kotangens hyperbolicus ist für null nicht definiert.",
  "domain-csch": "Der Kosekans hyperbolicus ist für null nicht definiert.",
  "domain-acosh": "Der Areakosinus hyperbolicus ist erst ab 1 definiert.",
  "domain-atanh": "Der Areatangens hyperbolicus ist nur zwischen -1 und 1 definiert.",
  "domain-acoth": "Der Areakotangens hyperbolicus ist von -1 bis 1 nicht definiert.",
  "domain-asech": "Der Areasekans hyperbolicus ist nur über 0 und bis 1 definiert.",
  "domain-acsch": "Der Areakosekans hyperbolicus ist für null nicht definiert.",
});
