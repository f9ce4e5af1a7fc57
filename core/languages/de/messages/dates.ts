import type { Messages } from "../../pack.js";

export const dates = (): Messages => ({
  "no-such-date": "Den {day}. {month} gibt es nicht.",
  "no-time-of-day": "„{text}“ ist keine Uhrzeit.",
  "no-offset": "„{text}“ ist kein Abstand zu UTC: Sie reichen von -18 bis +18 Stunden.",
  "a-place-or-zone": "ein Ort oder eine Zeitzone",
  "length-of-time-expected": "Hier wird eine Dauer erwartet.",
  "holiday-unknown-there": "Das Datum von „{text}“ an diesem Ort ist nicht bekannt.",
  "zone-lacks-time":
    "„{name}“ ist eine Zeitzone und braucht eine Uhrzeit, etwa „15 Uhr {name}“ oder „15 Uhr in {name}“.",
  "changes-the-date": "Reckoner kann „{word}“ hier nicht lesen, und ohne das Wort könnte das Datum falsch sein.",
  "dash-in-doubt": "Ist „{text}“ ein Zeitraum oder eine Subtraktion?",

  "holiday-as-in-us": "Das Datum von „{text}“ hängt vom Land ab; dies ist das der USA.",
  "weekday-in-this-week": "„{text}“ wurde als der Tag in dieser Woche gelesen.",
  "hour-on-half":
    "{half, select, pm {Die Stunde wurde als Nachmittag oder Abend gelesen. Ergänze „morgens“} other {Die Stunde wurde als Vormittag gelesen. Ergänze „abends“}} für die andere.",
  "read-as-pm": "„{text}“ wurde als Nachmittag oder Abend gelesen.",
  "read-as-time-of-day": "„{text}“ wurde als Uhrzeit gelesen.",
  "midnight-of-day": "Mitternacht wurde als {edge, select, start {Beginn} other {Ende}} dieses Tages gelesen.",
  "whole-day-assumed": "Es ist keine Uhrzeit angegeben, daher gilt der ganze Tag.",
  "start-of-day-assumed": "Es ist keine Uhrzeit angegeben, daher gilt der Beginn dieses Tages bei dir.",
  "day-of-both-times": "Der Tag gilt für beide Uhrzeiten.",
  "dash-as-to": "Der Strich wurde als „bis“ gelesen.",
  "dash-as-minus": "Der Strich wurde als Minus gelesen.",
  "converted-from-your-time": "Von deiner Zeit in die von {place} umgerechnet.",
  "time-and-date-are-yours":
    "Uhrzeit und Datum gelten bei dir. Für die eines Ortes schreib seinen Namen direkt hinter die Uhrzeit.",
  "date-is-where-time-is": "Das Datum gilt in {zone}, wo auch die Uhrzeit gilt.",
  "first-day-not-counted": "Der letzte Tag zählt mit, der erste nicht; ergänze „einschließlich“ für beide.",
  "age-after-birthday": "Das ist das Alter nach dem Geburtstag in jenem Jahr; davor ist es eins weniger.",
  "workday-as-hours": "Ein Arbeitstag zählt hier als 8 Stunden.",

  "day-and-month": "{day}. {month}",
  "a-calendar-date": "ein Datum",
  "a-time-of-day": "eine Uhrzeit",
  "a-length-of-time": "eine Dauer",
  "a-length-of-space": "eine Länge",
  "a-range-of-times": "einen Zeitraum",
  "a-start-today": "einen Beginn heute",
  "the-hours-between": "die Stunden dazwischen",
  "the-other-way": "die andere Richtung",
  "hours-and-minutes": "Stunden und Minuten",
  "minutes-and-seconds": "Minuten und Sekunden",
  "next-week": "nächste Woche",
  "last-week": "letzte Woche",

  "spell-on-the-hour": "{hour} Uhr",
  "spell-today-at": "heute {time}",
  "spell-range-word": "bis",
  "spell-in-my-time": "{place} in meiner Zeit",
  "spell-weekday-of-week": "{weekday} {week}",

  "reads-now": "jetzt",
  "reads-today": "heute",
  "reads-both-zones": "{first} und {second}",
  "reads-count-from": "{counted} von {from} bis {to}",
  "reads-count-between": "{counted} zwischen {from} und {to}",
  "measure-name":
    "{measure, select, time {Zeit} wait {Zeit} second {Sekunden} minute {Minuten} hour {Stunden} day {Tage} workday {Arbeitstage} week {Wochen} month {Monate} year {Jahre} other {{measure}s}}",
});
