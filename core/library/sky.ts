import { message, refuse } from "../errors.js";
import { expect, struct, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { numberOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const DEGREE = Math.PI / 180;
const SECONDS_PER_DAY = 86_400;
/** Noon at Greenwich on 1 January 2000, in seconds since 1970. Days are counted from there. */
const EPOCH = 946_728_000;
/** The Sun's centre is this high when its upper edge, lifted by the air, touches the horizon. */
const AT_HORIZON = -0.833 * DEGREE;
/** The orbit changes slowly, and these formulas leave that out. */
const MOST_DAYS = 365_250;
const STEPS_PER_DAY = 40;

/** The Astronomical Almanac's short formulas: the Sun's declination, and by how many days it is ahead of the clock. */
function sunAt(day: number): { declination: number; ahead: number } {
  const anomaly = (357.528 + 0.9856003 * day) * DEGREE;
  const meanLongitude = (280.46 + 0.9856474 * day) * DEGREE;
  const longitude = meanLongitude + (1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * DEGREE;
  const tilt = (23.439 - 4e-7 * day) * DEGREE;
  const turns = (meanLongitude - Math.atan2(Math.cos(tilt) * Math.sin(longitude), Math.cos(longitude))) / (2 * Math.PI);
  return { declination: Math.asin(Math.sin(tilt) * Math.sin(longitude)), ahead: turns - Math.round(turns) };
}

/** Sunrise for a `side` of -1, noon for 0 and sunset for 1. The Sun's place is taken again at the time first found. */
function crossing(meanNoon: number, latitude: number, side: number): number {
  const estimate = (day: number): number => {
    const { declination, ahead } = sunAt(day);
    const cosine =
      (Math.sin(AT_HORIZON) - Math.sin(latitude) * Math.sin(declination)) /
      (Math.cos(latitude) * Math.cos(declination));
    if (Math.abs(cosine) > 1) refuse("runtime", message(cosine > 1 ? "sun-does-not-rise" : "sun-does-not-set"));
    return meanNoon - ahead + (side * Math.acos(cosine)) / (2 * Math.PI);
  };
  return estimate(estimate(meanNoon));
}

export const SKY: Topic = {
  title: "The Sun",
  structs: [
    {
      name: "Position",
      description: "A place on Earth. North and east are positive.",
      example: ["Position { lat: 51.5°, lon: -0.1° }.lat", "51.5°"],
      source: "struct Position { lat: Angle, lon: Angle }",
    },
    {
      name: "SunTimes",
      description: "What `sunrise_sunset` gives; `transit` is when the Sun is highest.",
      example: ["fn daylight(sun: SunTimes) = sun.sunset - sun.sunrise", "-> Time"],
      source: "struct SunTimes { sunrise: DateTime, transit: DateTime, sunset: DateTime }",
    },
  ],
  functions: [
    {
      name: "sunrise_sunset",
      signature: "(position: Position, day: DateTime) -> SunTimes",
      description: "Sunrise, solar noon and sunset at a place, for the solar noon nearest to a moment.",
      example: ['sunrise_sunset(Position { lat: 51.5°, lon: 0° }, datetime("2027-06-21T12:00:00Z")).sunset', "20:58"],
      run: ([position, when], context) => {
        context.budget.spend(STEPS_PER_DAY);
        const angle = (field: string): number =>
          N.toNumber(numberOf(expect(position, "struct").fields.get(field), context));
        const [latitude, longitude] = [angle("lat"), angle("lon")];
        if (!(Math.abs(latitude) <= Math.PI / 2 && Math.abs(longitude) <= 2 * Math.PI))
          refuse("runtime", message("position-off-the-globe"));
        const { nanoseconds, zone, dateOnly } = expect(when, "moment");
        const day = (Number(nanoseconds) / 1e9 - EPOCH) / SECONDS_PER_DAY + (dateOnly ? 0.5 : 0);
        if (Math.abs(day) > MOST_DAYS) refuse("runtime", message("sun-times-unknown"));
        const east = longitude / (2 * Math.PI);
        const meanNoon = Math.round(day + east) - east;
        const fields = ["sunrise", "transit", "sunset"].map((field, index): [string, Value] => {
          const seconds = Math.round(EPOCH + crossing(meanNoon, latitude, index - 1) * SECONDS_PER_DAY);
          return [field, { kind: "moment", nanoseconds: BigInt(seconds) * 1_000_000_000n, zone, dateOnly: false }];
        });
        return struct("SunTimes", fields);
      },
    },
  ],
};
