import type { Topic } from "../rows.js";

/** The words of commands, help and completion. */
export const commands = {
  lists: {
    /** The first word for each command is its name. */
    command: {
      "help|?": "help",
      info: "info",
      "list|ls": "list",
      "vars|variables": "vars",
      history: "history",
      undo: "undo",
      forget: "forget",
      clear: "clear",
      reset: "reset",
      export: "export",
      "set|settings": "set",
    },
    /** The word for `set` that is a verb, and so can begin a line of a sheet. */
    setVerb: "set",
    /** Other names for settings, beside those that they are stored under. */
    setting: { "time zone|tz|zone": "timezone" },
    /** Between a setting and its value: `set digits to 4`. */
    settingJoiner: "to",
    /** After `history`. */
    wholeHistory: "all",
    /** After `clear`. */
    clearable: "history",
    /** After `forget`: asks to erase everything, and confirms it. */
    oneself: "me",
    oneselfForGood: "me for good",

    /** Pages of help that are made from the tables. */
    helpIndex: { commands: "commands", "settings|set|options|preferences": "settings", "topics|help|index": "topics" },
    /** Between `help` and its topic, in this order. */
    helpObject: "me",
    helpPreposition: "with|on|about",
    /** The kinds of things that `list` shows. */
    listing: {
      units: "units",
      currencies: "currencies",
      functions: "functions",
      constants: "constants",
      dimensions: "dimensions",
      variables: "variables",
    },
    listingFiller: "all|the|my|of|for|in|about|available",
    /** Everyday words for the topics of the catalogue of units. */
    unitTopic: { weight: "mass", distance: "length", storage: "data", kitchen: "cooking", electric: "electricity" },
    /** In the title of a topic of the library, these do not tell it from another. */
    vagueTitleWord: "a|an|the|to|and|of|way|method|number|answer|unit|show",
    titleArticle: "the",
    /** With a conversion word between, a zone may follow this: `time in Tokyo`. */
    timeInZone: "time",
  },
} satisfies Topic;
