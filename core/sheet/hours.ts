// Working hours after a weekday or a date: `Mon 9-5`, `Tue 9:15-12:30, 13:15-18:00 less 30 min`, `Wed 7:30`.

import { fromWords, type Lexicon, WORD_END } from "../model/lexicon.js";

export interface Hours {
  /** Where they stand in the line. */
  readonly start: number;
  readonly end: number;
  /** Undefined if something after them has a number that could not be placed. */
  readonly minutes: number | undefined;
}

const [HOUR, HALF_DAY, DAY] = [60, 720, 1440];
const DAYS_IN_WEEK = 7;
/** More than this, and `400m` is a distance. */
const MOST_LONE_MINUTES = 180;
const LETTERS = "[A-Za-z\\u00c0-\\u1fff]";

const patterns = fromWords((lexicon) => {
  const word = (source: string): string => `${source}${WORD_END}`;
  const [weekday, month] = [word(lexicon.pattern("weekdayName")), word(lexicon.pattern("monthName"))];
  const day = `\\d{1,2}${lexicon.pattern("afterOrdinal")}?(?![\\d:])`;
  const numeric = "\\d{4}-\\d\\d-\\d\\d|\\d{1,2}/\\d{1,2}(?:/\\d{2,4})?|\\d{1,2}\\.\\d{1,2}\\.(?:\\d{4}|\\d\\d)?";
  const date = `(?:${numeric}|(?:${month}\\.? ${day}|${day}\\.? ${month})(?:,? 20\\d\\d)?)(?=[\\s:,])`;
  const dash = `\\s*(?:[-–—]|${lexicon.pattern("hoursJoiner")})\\s*`;
  const days = `(${weekday})\\.?(?:${dash}(${weekday}))?(?:,?\\s+(?:${date}|${day}(?=:?\\s+\\d(?![\\d/]*/))))?`;
  const labels = `(?:[\\s:,–—-]*${word(`${LETTERS}+`)}){0,4}?`;
  const time = `(\\d{1,2})(?:[:.h]?([0-5]\\d))?(?:\\s?(${word(lexicon.pattern("shiftMeridiem"))}))?`;
  const [hours, minutes] = [lexicon.pattern("workUnit", "60"), lexicon.pattern("workUnit", "1")];
  const length =
    `(?:(\\d{1,2}(?:[.,]\\d\\d?)?)\\s?${hours}(?:\\s?([0-5]?\\d)(?:\\s?${minutes})?)?|(\\d{1,3})\\s?${minutes}|` +
    `(\\d{1,2}):([0-5]\\d)(?:\\s?${hours})?)${WORD_END}`;
  const pause = word(lexicon.pattern("pauseWord"));
  return {
    day: new RegExp(
      `^\\s*${labels}[\\s:,]*(?<!${LETTERS})(?:${days}|${date})${labels}[\\s:,]+(?:[-–—]\\s+)?(?=\\d)`,
      "i",
    ),
    range: new RegExp(`^${time}${dash}${time}(?![\\d/%]|[.,:]\\d|${LETTERS})`, "i"),
    length: new RegExp(`^${length}`, "i"),
    between: new RegExp(`^(?:[\\s,;&+/()=]|[-–—]|${LETTERS})*`),
    takesOff: new RegExp(`[-–—]|${word(lexicon.pattern("deducting"))}|${pause}`, "i"),
    pauseNext: new RegExp(`^\\s*(?:${LETTERS}+\\s+)?${pause}`, "i"),
    pauseLast: new RegExp(`${pause}[\\s(:]*$`, "i"),
    rate: new RegExp(`^\\s*(?:[*×@]|${word(lexicon.pattern("priceJoiner"))})`, "i"),
  };
});

const numberIn = (text = "0"): number => Number(text.replace(",", "."));

/** A time with no am or pm is whichever makes the shortest day: `9-5`, `1-5pm`, `22-6`. */
function lengthOfRange(match: RegExpExecArray, lexicon: Lexicon): number | undefined {
  const [from, to] = [1, 4].map((at) => {
    const [hour = "", minute, meridiem] = match.slice(at, at + 3);
    const half = meridiem && lexicon.list("shiftMeridiem").get(meridiem.toLowerCase());
    const hours = half ? (Number(hour) % 12) + Number(half) : Number(hour);
    const isOpen = !half && Number(hour) <= 12 && !hour.startsWith("0");
    return { minutes: hours * HOUR + numberIn(minute), isOpen, hasMeridiem: !!half };
  });
  if (!from || !to || from.minutes > DAY || to.minutes > DAY) return undefined;
  const isPaddedMorning = !to.hasMeridiem && to.minutes < from.minutes && from.minutes < HALF_DAY + HOUR;
  const round = to.isOpen || isPaddedMorning || (from.isOpen && to.hasMeridiem) ? HALF_DAY : DAY;
  return (to.minutes - from.minutes + 2 * DAY) % round || round;
}

function lengthOf([, hours, past, minutes, clockHours, clockMinutes]: RegExpExecArray): number {
  return Math.round(HOUR * numberIn(hours ?? clockHours) + numberIn(past ?? minutes ?? clockMinutes));
}

/** Undefined where the line is something else, or a plain length of time such as `Sat 4 h`. */
export function hoursIn(text: string, lexicon: Lexicon): Hours | undefined {
  const all = patterns(lexicon);
  const day = all.day.exec(text);
  if (!day) return undefined;
  const start = day[0].length;
  const [first, last] = [day[1], day[2]].map((name) =>
    Number(lexicon.list("weekdayName").get(name?.toLowerCase() ?? "")),
  );
  const days = day[2] ? (((last as number) - (first as number) + DAYS_IN_WEEK) % DAYS_IN_WEEK) + 1 : 1;
  let [end, minutes, ranges, pieces] = [start, 0, 0, 0];
  let lone: RegExpExecArray | null = null;
  while (!all.rate.test(text.slice(end))) {
    const gap = all.between.exec(text.slice(end))?.[0] ?? "";
    const rest = text.slice(end + gap.length);
    const range = all.range.exec(rest);
    const piece = range ?? all.length.exec(rest);
    const length = piece && (range ? lengthOfRange(range, lexicon) : lengthOf(piece));
    if (!piece || length === undefined || length === null) break;
    end += gap.length + piece[0].length;
    const isPause = range ? all.pauseLast.test(gap) : all.takesOff.test(gap) || all.pauseNext.test(text.slice(end));
    if (isPause && pieces > 0) minutes -= length;
    else if (range || ranges === 0 || gap.includes("+")) minutes += length;
    // `9-5 (8h)` says the same twice, and `9-5 (7h)` is in doubt.
    else if (length !== minutes) return { start, end, minutes: undefined };
    [ranges, pieces, lone] = [ranges + Number(!!range), pieces + 1, pieces === 0 && !range ? piece : null];
  }
  const tail = text.slice(end);
  const hasRate = all.rate.test(tail) && /\d|^\s*\*/.test(tail);
  if (pieces === 0 || (!hasRate && /[$€£¥₹]/.test(tail))) return undefined;
  if (lone && days === 1) {
    const isAppointment = lone[4] && (minutes >= HALF_DAY + HOUR || (!hasRate && tail.trim()));
    const isPlain = (lone[1] && !lone[2]) || (lone[3] && (minutes > MOST_LONE_MINUTES || !/m$/i.test(lone[0])));
    if (isAppointment || isPlain) return undefined;
  }
  const isClear = minutes > 0 && (hasRate || !/\d/.test(tail));
  return { start, end: hasRate ? end : text.length, minutes: isClear ? days * minutes : undefined };
}
