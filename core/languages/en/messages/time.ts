export const time = () => ({
  "date-out-of-range": "This date is out of range: the calendar runs from 10000 BC to the year 9999.",
  "month-name":
    "{month, select, 1 {January} 2 {February} 3 {March} 4 {April} 5 {May} 6 {June} 7 {July} 8 {August} 9 {September} 10 {October} 11 {November} other {December}}",
  "weekday-name":
    "{weekday, select, 0 {Monday} 1 {Tuesday} 2 {Wednesday} 3 {Thursday} 4 {Friday} 5 {Saturday} other {Sunday}}",
  "no-such-month": "There is no month {month}.",
  "no-such-day-of-month": "There is no {month} {day} in {year}: the month has {length} days.",
  "no-such-day": "There is no such day on the calendar.",
  "other-weekday": "That date is a {actual}, not a {named}.",
  "no-such-date-format": "“{format}” is no date format. Use ones such as %Y, %m, %d, %H and %M, or %% for %.",
  "zone-assumed": "No time zone is set, so this uses UTC. Set yours with “set timezone Berlin” or any other city.",
  "clocks-skip": "The clocks skip that time in {zone} on that day, so it was moved {minutes} minutes on.",
  "clocks-repeat":
    "That time comes twice in {zone} on that day. This is the first ({first}); for the second, give the zone as {second}.",
  "other-season":
    "{name} is not in force on that date, so this uses {region} time ({label}). For the fixed offset, write {fixed}.",
  "place-with-several-zones": "That place has several time zones; this is the time in {city}. Name a city for another.",
  "zone-not-valid": "“{zone}” is not a time zone. Choose one with “set timezone Europe/Berlin”.",
  "place-taken-as": "Took it as {place}.",
  "no-such-zone": "There is no place or time zone called “{name}”.",
  "try-a-city": "Try a large city nearby, or an offset such as UTC+2.",
  "weekday-contradicts-date": "That date is a {actual}, not “{written}”.",
  "string-is-no-moment":
    "{kind, select, date {“{text}” is not a date, such as “2024-02-10” or “2024/02/10 Europe/Berlin”.} time {“{text}” is not a time, such as “12:30” or “07:30 AM US/Eastern”.} other {“{text}” is not a date and time, such as “2024-02-10 12:30” or “2024-02-10T12:30:00Z”.}}",
  "too-many-zones": "The limit is {most} zones at once.",
  "no-zones-named": "Name at least one zone.",
  "timestamp-unit-assumed":
    "Read the timestamp as {prefix, select, milli {milliseconds} micro {microseconds} other {nanoseconds}}, by its size.",
  "not-yet-born": "The date of birth is later than the day on which the age is asked.",
  "exact-age": "That is {parts}.",
  "count-of-years": "{count, plural, one {# year} other {# years}}",
  "count-of-months": "{count, plural, one {# month} other {# months}}",
  "count-of-days": "{count, plural, one {# day} other {# days}}",
  "weekday-out-of-range": "The days of the week run from 1 for Monday to 7 for Sunday.",
  "zone-is-ahead": "{first} is ahead of {second} at present.",
  "zone-is-behind": "{first} is behind {second} at present.",
});
