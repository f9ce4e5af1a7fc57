import type { Moment } from "../model/value.js";
import { dateOf } from "../time/calendar.js";
import { customsOf } from "../time/locale.js";
import { labelOf, MINUTE, momentAt, wallOf } from "../time/moment.js";
import { strftime } from "../time/strftime.js";
import type { Look } from "./quantity.js";

const DATE_FORMATS = { month: "%b %-d, YEAR", day: "%-d %b YEAR", year: "YEAR %b %-d" };

/** ISO 8601, with the offset of the moment's zone. */
export function momentAsIso(moment: Moment): string {
  const text = strftime("%+", moment).replace(/\+00:00$/, "Z");
  // A year before 0 has six digits.
  return text.startsWith("-") ? `-00${text.slice(1)}` : text;
}

function clockFormatOf(moment: Moment, locale: string): string {
  const seconds = wallOf(moment).time % MINUTE === 0 ? "" : ":%S%.f";
  return customsOf(locale).twelveHours ? `%-I:%M${seconds} %p` : `%H:%M${seconds}`;
}

/** The time of day alone: "8:00 PM GMT". */
export const clockText = (moment: Moment, locale: string): string =>
  strftime(`${clockFormatOf(moment, locale)} %Z`, moment);

/** The format of the date and the time, without the zone. */
function formatOf(moment: Moment, locale: string): string {
  const { namedOrder } = customsOf(locale);
  const { year } = dateOf(wallOf(moment).day);
  const date = year > 0 ? DATE_FORMATS[namedOrder].replace("YEAR", "%Y") : `%-d %b ${1 - year} BC`;
  return moment.dateOnly ? date : `${date}, ${clockFormatOf(moment, locale)}`;
}

/** As Numbat shows it: "2022-07-20 21:52:00 CEST (UTC +02), Europe/Berlin". */
function strictText(moment: Moment): string {
  const clock = strftime("%F %T%.f", moment);
  if (moment.zone === "UTC") return `${clock} UTC`;
  const [label, offset] = [labelOf(moment), strftime("(UTC %:z)", moment).replace(":00", "")];
  const name = moment.zone.startsWith("UTC") ? "" : `, ${moment.zone}`;
  return `${clock} ${label.startsWith("UTC") ? "" : `${label} `}${offset}${name}`;
}

/** As an answer shows it. In a list, where a comma would separate, it has none. */
export function momentText(moment: Moment, look: Look): string {
  if (look.dialect.strict) return strictText(moment);
  const inZone = (zone: string): string => {
    const format = `%A, ${formatOf({ ...moment, zone }, look.locale)}${moment.dateOnly ? "" : " %Z"}`;
    return strftime(look.grouping ? format : format.replaceAll(",", ""), { ...moment, zone });
  };
  return [moment.zone, ...(moment.alsoIn ?? [])].map(inZone).join(" = ");
}

/** As the reading shows it to someone in the zone `home`: it reads back as the same moment in the same zone. */
export function momentAsInput(moment: Moment, locale: string, home: string): string {
  const text = strftime(`%a ${formatOf(moment, locale).replaceAll(",", "")}`, moment);
  if (moment.dateOnly) return text;
  const isRepeat = momentAt(wallOf(moment), moment.zone).nanoseconds !== moment.nanoseconds;
  if (isRepeat) return `${text} ${labelOf(moment)}`;
  return moment.zone === home && home !== "UTC" ? text : `${text} ${moment.zone}`;
}
