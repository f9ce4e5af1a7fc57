import type { Messages } from "../../pack.js";

export const state = (): Messages => ({
  "earlier-answers-not-loaded": "Dafür sind frühere Antworten nötig als die geladenen.",
  "covers-answers": "{count, plural, one {Umfasst nur die letzte Antwort.} other {Umfasst die letzten # Antworten.}}",
  "answer-unreadable": "Eine frühere Antwort lässt sich nicht mehr lesen und bleibt unverändert.",
  "make-room": "Schaffe Platz mit „forget NAME“ oder „reset“.",
  "too-many-definitions": "Es sind höchstens {most, number} Definitionen möglich.",
  "definitions-too-large": "Alle Definitionen zusammen dürfen höchstens {most, number} KiB groß sein.",
  "meanings-too-large": "Voll ausgeschrieben dürfen alle Definitionen zusammen höchstens {most, number} KiB groß sein.",
  "definition-not-kept": "Diese Definition überschreitet die Grenze dessen, was sich speichern lässt.",
  "setting-not-valid": "„{text}“ ist kein Wert für {name}. Gib {takes} an, oder „default“.",
  "takes-switch": "„on“ oder „off“",
  "takes-zone": "eine Stadt oder Zone wie Europe/Berlin",
  "takes-locale": "Sprache und Region wie de-DE oder en-GB",
  "takes-language": "ein Sprachkürzel wie de oder en",
  "takes-currency": "eine Währung wie EUR",
  "takes-notation": "auto, compact, scientific, engineering oder plain",
  "takes-angle": "„radians“ oder „degrees“",
  "takes-digits": "eine Zahl von 1 bis {most}",
});
