// What the parts of a date hand on to the rows around them.

import type { Position } from "../../errors.js";
import type { Link, Node } from "../../model/tree.js";
import type { DayRule, PeriodRule, YearRule } from "../../time/rules.js";
import type { FoundZone } from "../../time/zones.js";

/** The night runs from the evening into the next day. */
export type Half = "am" | "pm" | "night";

/** The figures of a time, before it is known which half of the day they are in. */
export interface ClockFace {
  readonly hours: number;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  /** It was written with a colon. */
  readonly isClock?: boolean;
  /** It was written with a leading zero, as only a 24-hour clock is. */
  readonly isPadded?: boolean;
}

/** A time of day as it was said. */
export interface SaidTime {
  /** In nanoseconds since midnight. */
  readonly time: number;
  /** It could be on either half of a twelve-hour clock: `5:30`, but not `05:30` or `5:30 pm`. */
  readonly open: boolean;
  /** It is open and has no colon, as in "at 5", so the likelier half is taken. */
  readonly bare?: boolean;
  /** Its half was said. */
  readonly hasHalf?: boolean;
  /** It was named after midnight, which may be the start of a day or its end. */
  readonly ofMidnight?: boolean;
}

/** `home` is the person's own zone, as in "my time". */
export type SaidZone = FoundZone & { readonly home?: true };

/** A moment as it was said: a day, a time or both, and perhaps a zone. */
export interface Said {
  readonly day?: DayRule | undefined;
  readonly time?: SaidTime | undefined;
  readonly zone?: SaidZone | undefined;
  /** The day came after the time, as in `5pm on Friday`. */
  readonly endsWithDay?: boolean;
  readonly at: Position;
}

/** A moment that is said, and so may yet lean to the past or the future, or one that is worked out. */
export type When = Said | Node;

export interface DateValues {
  day: DayRule;
  period: PeriodRule;
  year: YearRule;
  /** `Friday evening` */
  partOfDay: { readonly day: DayRule; readonly half: Half | undefined };
  face: ClockFace;
  time: SaidTime;
  zone: SaidZone;
  zones: readonly SaidZone[];
  said: Said;
  when: When;
  /** The first and the last moment of a stretch of time. */
  ends: readonly [Node, Node];
  /** What is counted, and whether only what is left of a period. */
  tally: { readonly measure: string; readonly isLeft: boolean };
  /** `+ 3 days` */
  link: Link;
}
