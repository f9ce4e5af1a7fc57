import type { Messages } from "../../pack.js";

export const chatter = (): Messages => ({
  "scan-nothing":
    "In dieser Nachricht gibt es nichts zu rechnen: keine Rechnung, keine Uhrzeit, keine fremde Währung und kein fremdes Maß.",
  "scan-cut-short": "Die Nachricht ist zu aufwendig, um sie ganz zu lesen. Alles nach „{text}“ blieb ungelesen.",
  "scan-zone-assumed":
    "Bei {times} steht keine Zeitzone. Angenommen wurde {whose, select, writer {die des Absenders, {zone}} other {deine, {zone}. Die des Absenders kann eine andere sein}}.",
  "scan-day-assumed": "Bei {times} steht kein Tag. Es gelten die Uhren des Tages, an dem die Nachricht gesendet wurde.",
  "scan-own-total": "{total} entspricht {own}.",
  "scan-other-day": "{time} ({shift, select, later {am Tag danach} other {am Tag davor}})",
  "scan-thousands": "„{text}“ wurde als {meaning, select, thousands {Tausender} other {Dezimalzahl}} gelesen.",
  "scan-other-mark": "{meaning, select, thousands {Dezimalzahl} other {Tausender}}",
});
