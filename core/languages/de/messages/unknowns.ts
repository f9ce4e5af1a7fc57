import type { Messages } from "../../pack.js";

export const unknowns = (): Messages => ({
  "an-equation": "eine Gleichung",
  "something-to-plot": "etwas zum Zeichnen",
  "request-too-long": "Die Grenze liegt hier bei {most} Wörtern und Zeichen.",
  "range-has-two-ends": "Ein Bereich hat zwei Enden, etwa „von 0 bis 10“.",
  "two-unknowns-in-equation":
    "„{one}“ und „{other}“ sind beide unbekannt. Eine Gleichung darf nur eine Unbekannte haben; gib der anderen zuerst einen Wert.",
  "two-unknowns-in-plot":
    "„{one}“ und „{other}“ sind beide unbekannt. Ein Diagramm darf nur eine Unbekannte haben; gib der anderen zuerst einen Wert.",
  "took-as-unknown": "„{one}“ gilt als die Unbekannte. Für eine andere ergänze „nach {other}“.",
  "no-unknown": "Es gibt keine Unbekannte. Nimm einen Buchstaben wie x oder nenne sie: „nach x“.",
  "unknown-not-in-equation": "„{name}“ kommt in der Gleichung nicht vor.",
  "unknown-needs-unit": "Gib die Einheit von {name} an, etwa „nach {name} in km“.",
  "variable-as-unknown": "Nach {name} als Unbekannter aufgelöst. Deine Variable {name} behält ihren Wert.",
  "several-equations": "Es lässt sich nur eine Gleichung mit einer Unbekannten auf einmal lösen.",
  "equation-lacks-side": "Eine Gleichung braucht auf beiden Seiten von „{sign}“ etwas.",
  "inequality-not-solved": "Nur Gleichungen lassen sich lösen, keine Ungleichungen.",
  "solved-for-zero": "Da die rechte Seite fehlt, wurde null eingesetzt.",
  "equation-not-plotted": "Nur eine Funktion lässt sich zeichnen, keine Gleichung. Schreib sie als „y = …“.",
  "too-many-curves": "Die Grenze für ein Diagramm liegt bei {most} Kurven.",
  "curves-differ": "Die Kurven eines Diagramms teilen sich die Achsen und müssen daher von derselben Art sein.",
  "plot-needs-both-ends": "Ein Diagramm braucht beide Enden seines Bereichs, etwa „von 0 bis 10“.",
  "range-given-unit":
    "Der Bereich hat keine Einheit und bekam eine passende. Für eine andere schreib sie hinter die Zahlen.",
});
