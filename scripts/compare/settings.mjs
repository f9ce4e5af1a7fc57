// The circumstances in which inputs are asked.

/** Options of a session. The clocks lie at a year's end, on a leap day, and just before daylight saving changes. */
export const SETTINGS = [
  { locale: "en-GB", timeZone: "Europe/London" },
  { locale: "en-US", timeZone: "America/New_York", now: "2027-03-13T23:30:00Z" },
  { locale: "en-US", timeZone: "America/Los_Angeles", now: "2027-01-01T03:00:00Z" },
  { locale: "en-CA", timeZone: "America/Toronto", now: "2027-07-02T15:00:00Z" },
  { locale: "en-AU", timeZone: "Australia/Sydney", now: "2028-02-29T05:00:00Z" },
  { locale: "en-IN", timeZone: "Asia/Kolkata" },
  { locale: "de-DE", timeZone: "Europe/Berlin" },
  { locale: "fr-FR", timeZone: "Europe/Paris", now: "2027-10-30T20:00:00Z" },
  { locale: "de-CH", timeZone: "Europe/Zurich", angle: "degrees" },
  { locale: "ja-JP", timeZone: "Asia/Tokyo" },
  { locale: "pt-BR", timeZone: "America/Sao_Paulo", currency: "USD" },
  { angle: "degrees", digits: 4, notation: "compact" },
];

/** Earlier inputs of a person: ordinary names, names that are words of phrases, and names that are units. */
export const OWN_NAMES = [
  ["rent = $1200; vat = 20%; price = 80; n = 3; monthly rent = €900; trip = 2027-06-05; f(x) = 2 x + 1", "12 km"],
  ["x = 4; loan = $9000; tip = 15%; total = 50; time = 2 h; rate = 5%; tax = 8%; interest = 3%; half = 7", "$40"],
  ["m = 4; h = 2; s = 9; t = 3; a = 5; b = 6; c = 7; d = 8; k = 2; g = 10; days = 12; min = 1; cup = 3", "250"],
  ["of = 2; off = 3; on = 4; at = 5; and = 6; from = 7; by = 8; what = 9; plus = 1; root = 2; round = 3; split = 4"],
  ["may = 5; today = 3; now = 2; noon = 1; friday = 6; london = 7; next = 8; week = 9; am = 2; plot = 4; solve = 5"],
];

/** What `+ 5`, `in km` or `sum` may follow. */
export const EARLIER_ANSWERS = [
  ["250"],
  ["3 miles", "12 km"],
  ["$40", "$2.50"],
  ["tomorrow 3pm"],
  ["net pay = 90 min"],
];
