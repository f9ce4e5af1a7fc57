export const chatter = () => ({
  "scan-nothing":
    "Found nothing to work out in that message: no sum, no time of day, and no money or measure that is foreign to you.",
  "scan-cut-short": "The message is too much work to read whole, so nothing after “{text}” was looked at.",
  "scan-zone-assumed":
    "No zone was found beside {times}, so {whose, select, writer {the writer’s, {zone}, was assumed} other {yours, {zone}, was assumed. The writer’s may differ}}.",
  "scan-day-assumed": "No day was found beside {times}, so the clocks are those of the day the message was sent.",
  "scan-own-total": "{total} comes to {own}.",
  "scan-other-day": "{time} ({shift, select, later {the next day} other {the day before}})",
  "scan-thousands": "Read “{text}” as {meaning, select, thousands {thousands} other {a decimal}}.",
  "scan-other-mark": "{meaning, select, thousands {a decimal} other {thousands}}",
});
