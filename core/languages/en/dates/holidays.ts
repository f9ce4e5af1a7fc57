import type { Topic } from "../../rows.js";

/** By the calendar's id. Each name may be followed by "day". */
const NAMES = {
  new_year: "new year|new year's",
  new_years_eve: "new year's eve|new year eve|nye",
  mlk_day: "mlk day|martin luther king day",
  australia_day: "australia day",
  groundhog_day: "groundhog day",
  valentines: "valentine's|valentine",
  presidents_day: "president's day",
  leap_day: "leap day",
  st_patricks: "st patrick's|saint patrick's|st paddy's",
  april_fools: "april fool's",
  mardi_gras: "mardi gras|shrove tuesday|fat tuesday|pancake day",
  ash_wednesday: "ash wednesday",
  palm_sunday: "palm sunday",
  maundy_thursday: "maundy thursday|holy thursday",
  holy_saturday: "holy saturday",
  whit_monday: "whit monday",
  corpus_christi: "corpus christi",
  epiphany: "epiphany",
  all_saints: "all saint's",
  good_friday: "good friday",
  easter: "easter|easter sunday",
  easter_monday: "easter monday",
  ascension: "ascension",
  pentecost: "pentecost|whitsun",
  earth_day: "earth day",
  anzac_day: "anzac day",
  may_day: "may day",
  cinco_de_mayo: "cinco de mayo",
  mothers_day: "mother's day",
  memorial_day: "memorial day",
  fathers_day: "father's day",
  juneteenth: "juneteenth",
  canada_day: "canada day",
  independence_day: "independence day",
  bastille_day: "bastille day",
  labor_day: "labor day|labour day",
  halloween: "halloween",
  bonfire_night: "bonfire night|guy fawkes|guy fawkes night",
  veterans_day: "veteran's day|remembrance day|armistice day",
  thanksgiving: "thanksgiving",
  canadian_thanksgiving: "canadian thanksgiving",
  black_friday: "black friday",
  cyber_monday: "cyber monday",
  christmas_eve: "christmas eve|xmas eve",
  christmas: "christmas|xmas",
  boxing_day: "boxing day",
};

/** People put the apostrophe before the s, after it or nowhere, and may close "St" with a point. */
function spellingsOf(name: string): string[] {
  // One at the very end is left to the row, since it may also open a year.
  const endings = name.includes("'s ") ? ["s", " ' s", "s '"] : ["s", " ' s"];
  const possessives = [...new Set(endings.map((ending) => name.replace("'s", ending)))];
  return name.startsWith("st ") ? possessives.flatMap((one) => [one, one.replace("st", "st .")]) : possessives;
}

export const holidays: Topic = {
  lists: {
    holidayName: Object.fromEntries(
      Object.entries(NAMES).map(([id, names]) => [names.split("|").flatMap(spellingsOf).join("|"), id]),
    ),
  },
  rows: {
    /** After a time of day, as in `3pm on Thanksgiving in London`, a place is what to convert to. */
    holiday: [
      {
        says: [
          "{name:holidayName} ~'? day? {year:yearAfter}?",
          "{name:holidayName} ~'? day? {year:yearAfter}? !{+timed} in {place} {year:yearAfter}?",
        ],
        means: "holiday",
      },
    ],
  },
};
