import type { Messages } from "../../pack.js";

export const time = (): Messages => ({
  "date-out-of-range": "Dieses Datum liegt außerhalb des Kalenders: Er reicht von 10000 v. Chr. bis zum Jahr 9999.",
  "month-name":
    "{month, select, 1 {Januar} 2 {Februar} 3 {März} 4 {April} 5 {Mai} 6 {Juni} 7 {Juli} 8 {August} 9 {September} 10 {Oktober} 11 {November} other {Dezember}}",
  "weekday-name":
    "{weekday, select, 0 {Montag} 1 {Dienstag} 2 {Mittwoch} 3 {Donnerstag} 4 {Freitag} 5 {Samstag} other {Sonntag}}",
  "no-such-month": "Es gibt keinen Monat {month}.",
  "no-such-day-of-month": "Den {day}. {month} {year} gibt es nicht: Der Monat hat {length} Tage.",
  "no-such-day": "Diesen Tag gibt es im Kalender nicht.",
  "other-weekday": "Dieses Datum ist ein {actual}, kein {named}.",
  "zone-assumed":
    "Es ist keine Zeitzone eingestellt, daher gilt UTC. Stell deine mit „set timezone Berlin“ oder einer anderen Stadt ein.",
  "clocks-skip":
    "In {zone} überspringen die Uhren an dem Tag diese Zeit, daher wurde sie um {minutes} Minuten vorgerückt.",
  "clocks-repeat":
    "In {zone} kommt diese Zeit an dem Tag zweimal vor. Dies ist die erste ({first}); für die zweite gib die Zone als {second} an.",
  "other-season":
    "{name} gilt an diesem Datum nicht, daher wird die Zeit der Zone {region} verwendet ({label}). Für den festen Abstand schreib {fixed}.",
  "place-with-several-zones":
    "Dort gibt es mehrere Zeitzonen; dies ist die Zeit in {city}. Nenne eine Stadt, um eine andere zu wählen.",
  "zone-not-valid": "„{zone}“ ist keine Zeitzone. Wähle eine mit „set timezone Europe/Berlin“.",
  "place-taken-as": "Verstanden als {place}.",
  "no-such-zone": "Es gibt keinen Ort und keine Zeitzone namens „{name}“.",
  "try-a-city": "Versuch es mit einer großen Stadt in der Nähe oder einem Abstand wie UTC+2.",
  "weekday-contradicts-date": "Dieses Datum ist ein {actual}, nicht „{written}“.",
  "too-many-zones": "Es sind höchstens {most} Zonen auf einmal möglich.",
  "no-zones-named": "Nenne mindestens eine Zone.",
  "timestamp-unit-assumed":
    "Der Zeitstempel wurde seiner Größe nach als {prefix, select, milli {Millisekunden} micro {Mikrosekunden} other {Nanosekunden}} gelesen.",
  "not-yet-born": "Das Geburtsdatum liegt nach dem Tag, für den das Alter gefragt ist.",
  "exact-age": "Genau: {parts}.",
  "count-of-years": "{count, plural, one {# Jahr} other {# Jahre}}",
  "count-of-months": "{count, plural, one {# Monat} other {# Monate}}",
  "count-of-days": "{count, plural, one {# Tag} other {# Tage}}",
  "weekday-out-of-range": "Die Wochentage reichen von 1 für Montag bis 7 für Sonntag.",
  "zone-is-ahead": "In {first} ist es zurzeit später als in {second}.",
  "zone-is-behind": "In {first} ist es zurzeit früher als in {second}.",
});
