import type { Row } from "./row.js";

export const ANGLE: readonly Row[] = [
  ["radian/s", "rad, rads", "1", { prefixes: "metric", common: "m µ" }],
  ["degree/s, angular degree/s, degree/s of arc", "°, deg/s, º", "1/180 π", { prefixes: "none" }],
  ["arcminute/s, arc minute/s, minute/s of arc", "arcmin, arcmins, ′, moa", "1/60 degree"],
  ["arcsecond/s, arc second/s, second/s of arc", "arcsec, arcsecs, ″", "1/60 arcminute", { prefixes: "metric" }],
  ["gradian/s, grade/s", "gon, gons, grad/s", "1/200 π"],
  ["turn/s", "", "2 π"],
  ["revolution/s, rotation/s", "rev, revs", "2 π"],
  ["NATO mil/s", "", "1/6400 turn"],
  ["steradian/s", "sr", "1", { prefixes: "metric" }],
];

export const RATIO: readonly Row[] = [
  ["percent/s, per cent", "%, pct", "1/100"],
  ["permille, permil, permill, per mille", "‰", "1/1000"],
  ["basis point/s", "bp, ‱, bips", "1/10000"],
  ["part/s per million", "ppm", "1e-6"],
  ["part/s per billion", "ppb", "1e-9"],
  ["part/s per trillion", "ppt", "1e-12"],
  ["part/s per quadrillion", "ppq", "1e-15"],
  ["karat/s", "", "1/24", { about: "The purity of gold" }],
];

export const DATA: readonly Row[] = [
  ["bit/s", "bit/s", "DigitalInformation", { prefixes: "data", common: "k M G T" }],
  ["nibble/s, nybble/s", "", "4 bit"],
  [
    "byte/s, octet/s, Byte/s, Octet/s",
    "B, byte/s, Byte/s",
    "8 bit",
    { prefixes: "data", common: "k M G T P Ki Mi Gi Ti Pi" },
  ],
  ["bit/s per second", "bps", "bit / second", { shorthand: true, prefixes: "data", common: "k M G T" }],
  ["byte/s per second", "Bps", "byte / second", { shorthand: true, prefixes: "data" }],
  ["baud", "Bd, baud", "bit / second", { prefixes: "large", about: "Symbols a second, taken as one bit each" }],
  ["line/s of code", "LOC, SLOC", "LinesOfCode", { prefixes: "large", common: "k" }],
  ["pixel/s", "px", "Pixel", { prefixes: "large", common: "M" }],
  ["pixel/s per inch", "ppi", "pixel / inch", { shorthand: true }],
  ["dot/s", "", "Dot"],
  ["dot/s per inch", "dpi", "dot / inch", { shorthand: true }],
];

export const COUNTING: readonly Row[] = [
  ["person|people, persons, capita", "", "Person"],
  ["piece/s", "", "Piece", { also: "pcs" }],
];

export const COINS: readonly Row[] = [
  ["US cent/s", "", "1/100 USD"],
  ["euro cent/s", "", "1/100 EUR"],
  ["Canadian cent/s", "", "1/100 CAD"],
  ["Australian cent/s", "", "1/100 AUD"],
  ["New Zealand cent/s", "", "1/100 NZD"],
  ["Singapore cent/s", "", "1/100 SGD"],
  ["Hong Kong cent/s", "", "1/100 HKD"],
  ["South African cent/s", "", "1/100 ZAR"],
  ["British penny|British pence", "pence, GBX", "1/100 GBP"],
  ["paisa|paise", "", "1/100 INR"],
  ["kopeck/s, kopek/s", "", "1/100 RUB"],
  ["rappen", "", "1/100 CHF"],
  ["satoshi/s", "sat/s", "1e-8 BTC"],
  ["gwei", "", "1e-9 ETH"],
  ["wei", "", "1e-18 ETH"],
];
