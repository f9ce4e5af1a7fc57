import { type Day, dayOf, firstOfMonth, onOrAfter, onOrBefore } from "./calendar.js";

type InYear = (year: number) => Day | undefined;

const [MONDAY, THURSDAY, SUNDAY] = [0, 3, 6];

const fixed =
  (month: number, day: number): InYear =>
  (year) =>
    dayOf(year, month, day);

/** The `count`th such weekday of a month, or the last for -1, moved by `days`. */
const nth =
  (count: number, weekday: number, month: number, days = 0): InYear =>
  (year) =>
    days +
    (count > 0
      ? onOrAfter(firstOfMonth(year, month), weekday) + 7 * (count - 1)
      : onOrBefore(firstOfMonth(year, month + 1) - 1, weekday));

/** Western Easter, moved by `days`: the Sunday after the church's full moon, by Lichtenberg's form of Gauss's rule. */
const easter =
  (days: number): InYear =>
  (year) => {
    const [century, golden] = [Math.floor(year / 100), year % 19];
    const lunar = 15 + Math.floor((3 * century + 3) / 4) - Math.floor((8 * century + 13) / 25);
    const seed = (19 * golden + lunar) % 30;
    const fullMoon = firstOfMonth(year, 3) + 20 + seed - Math.floor((seed + Math.floor(golden / 11)) / 29);
    return onOrAfter(fullMoon + 1, SUNDAY) + days;
  };

/** A rule for each group of regions, one of which has the US. */
type RegionalRules = Readonly<Record<string, InYear>>;

/** Saved functions hold these ids, so none may be renamed or removed. */
const HOLIDAYS = {
  new_year: fixed(1, 1),
  new_years_eve: fixed(12, 31),
  mlk_day: nth(3, MONDAY, 1),
  australia_day: fixed(1, 26),
  groundhog_day: fixed(2, 2),
  valentines: fixed(2, 14),
  presidents_day: nth(3, MONDAY, 2),
  leap_day: fixed(2, 29),
  st_patricks: fixed(3, 17),
  april_fools: fixed(4, 1),
  mardi_gras: easter(-47),
  ash_wednesday: easter(-46),
  palm_sunday: easter(-7),
  maundy_thursday: easter(-3),
  holy_saturday: easter(-1),
  whit_monday: easter(50),
  corpus_christi: easter(60),
  epiphany: fixed(1, 6),
  all_saints: fixed(11, 1),
  good_friday: easter(-2),
  easter: easter(0),
  easter_monday: easter(1),
  ascension: easter(39),
  pentecost: easter(49),
  earth_day: fixed(4, 22),
  anzac_day: fixed(4, 25),
  may_day: fixed(5, 1),
  cinco_de_mayo: fixed(5, 5),
  mothers_day: {
    "US CA AU NZ DE IT IN BR": nth(2, SUNDAY, 5),
    "GB IE": easter(-21),
    "ES PT": nth(1, SUNDAY, 5),
    MX: fixed(5, 10),
  },
  memorial_day: nth(-1, MONDAY, 5),
  fathers_day: {
    "US CA GB IE FR IN MX": nth(3, SUNDAY, 6),
    "AU NZ": nth(1, SUNDAY, 9),
    DE: easter(39),
    "ES IT PT": fixed(3, 19),
  },
  juneteenth: fixed(6, 19),
  canada_day: fixed(7, 1),
  independence_day: { US: fixed(7, 4), IN: fixed(8, 15), PK: fixed(8, 14), BR: fixed(9, 7), MX: fixed(9, 16) },
  bastille_day: fixed(7, 14),
  labor_day: { "US CA": nth(1, MONDAY, 9), "DE FR ES IT IN BR MX": fixed(5, 1), NZ: nth(4, MONDAY, 10) },
  halloween: fixed(10, 31),
  bonfire_night: fixed(11, 5),
  veterans_day: fixed(11, 11),
  thanksgiving: { US: nth(4, THURSDAY, 11), CA: nth(2, MONDAY, 10) },
  canadian_thanksgiving: nth(2, MONDAY, 10),
  black_friday: nth(4, THURSDAY, 11, 1),
  cyber_monday: nth(4, THURSDAY, 11, 4),
  christmas_eve: fixed(12, 24),
  christmas: fixed(12, 25),
  boxing_day: fixed(12, 26),
} satisfies Record<string, InYear | RegionalRules>;

export type HolidayId = keyof typeof HOLIDAYS;

export const isHolidayId = (id: unknown): id is HolidayId => typeof id === "string" && Object.hasOwn(HOLIDAYS, id);

export const differsByRegion = (id: HolidayId): boolean => typeof HOLIDAYS[id] !== "function";

function ruleIn(id: HolidayId, region: string): InYear | undefined {
  const rules: InYear | RegionalRules = HOLIDAYS[id];
  if (typeof rules === "function") return rules;
  return Object.entries(rules).find(([regions]) => regions.split(" ").includes(region))?.[1];
}

export const isKnownIn = (id: HolidayId, region: string): boolean => ruleIn(id, region) !== undefined;

/** Undefined if that year or that region has no such day. */
export const holidayIn = (year: number, id: HolidayId, region = "US"): Day | undefined => ruleIn(id, region)?.(year);
