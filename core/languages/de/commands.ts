import type { Topic } from "../rows.js";

export const commands: Topic = {
  lists: {
    command: {
      hilfe: "help",
      liste: "list",
      variablen: "vars",
      verlauf: "history",
      rückgängig: "undo",
      vergiss: "forget",
      leeren: "clear",
      zurücksetzen: "reset",
      exportieren: "export",
      "setze|einstellungen": "set",
    },
    setVerb: "setze",
    setting: { zeitzone: "timezone", sprache: "language", währung: "currency", stellen: "digits", winkel: "angle" },
    settingJoiner: "auf",
    wholeHistory: "alle|alles",
    clearable: "verlauf",
    oneself: "mich",
    oneselfForGood: "mich endgültig",

    helpIndex: { befehle: "commands", einstellungen: "settings", themen: "topics" },
    helpPreposition: "zu|bei",
    listing: {
      einheiten: "units",
      währungen: "currencies",
      funktionen: "functions",
      konstanten: "constants",
      dimensionen: "dimensions",
      variablen: "variables",
    },
    listingFiller: "alle|die|der|meine|für",
    unitTopic: { länge: "length", "masse|gewicht": "mass", zeit: "time", volumen: "volume", fläche: "area" },
  },
};
