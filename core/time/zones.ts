import { type Message, message, refuse } from "../errors.js";
import { once } from "../once.js";
import { allClocks, type Clocks, rarerZone } from "./abbreviations.js";
import { luxon, zoneRecords } from "./packages.js";
import { MAINLY, PLACES, SHARED_NAMES } from "./places.js";

export interface FoundZone {
  /** An IANA name or a fixed offset such as "UTC+5:30". */
  readonly zone: string;
  /** What was assumed, if the name has several meanings. */
  readonly note?: Message;
  /** The other meaning, and a name that selects it. */
  readonly other?: { readonly label: Message; readonly spelling: string };
  /** For an abbreviation of one season's clocks, such as PST: the offset that it names, in minutes. */
  readonly season?: { readonly name: string; readonly offset: number; readonly region: string };
}

interface Directory {
  readonly places: ReadonlyMap<string, FoundZone>;
  readonly names: readonly string[];
  readonly clocks: ReadonlyMap<string, Clocks>;
  /** Two letters, by zone. */
  readonly countries: ReadonlyMap<string, string>;
  /** The keys of countries and states, which may follow a city. */
  readonly areas: ReadonlySet<string>;
}

const UTC_NAMES = /^(utc|gmt|z|zulu|etc\/utc|etc\/gmt|universal|greenwich mean)$/i;
const OFFSET = /^(?:utc|gmt)? ?([+-]) ?(\d\d?)(?::?([0-5]\d)|(\.5|\.75))?$/i;
const LARGEST_OFFSET = 18 * 60;

/** Islands whose short names people use for the holidays. */
const NOT_PLACES = new Set(["christmas", "easter"]);

const keyOf = (name: string): string =>
  name
    .normalize("NFD")
    .replace(/[\u0300-\u036f.'’]/g, "")
    .replace(/[\s_,-]+/g, " ")
    .trim()
    .toLowerCase()
    .replace(/^the /, "")
    .replace(/^saint /, "st ");

/** The first meaning entered under a name stays, so the sources come in order of trust. */
function compileDirectory(): Directory {
  const places = new Map<string, FoundZone>();
  const names: string[] = [];
  const enter = (name: string, found: FoundZone): void => {
    const key = keyOf(name);
    if (places.has(key) || NOT_PLACES.has(key)) return;
    places.set(key, found);
    names.push(name.trim());
  };
  enter("UTC", { zone: "UTC" });
  enter("GMT", { zone: "UTC" });
  const regions = allClocks();
  for (const { zone, region, offset, standard, summer, others } of regions) {
    enter(standard, summer ? { zone, season: { name: standard, offset, region } } : { zone });
    if (summer) enter(summer, { zone, season: { name: summer, offset: offset + 60, region } });
    for (const name of others) enter(name, { zone });
  }
  const areas = new Set<string>();
  for (const [zone, list] of Object.entries(PLACES)) {
    const [cities = [], larger = []] = list.split(";").map((part) => part.split(",").filter(Boolean));
    for (const name of [...cities, ...larger]) enter(name, { zone });
    for (const name of larger) areas.add(keyOf(name));
  }

  const records = zoneRecords();
  const [clocks, countries, zonesIn] = [
    new Map<string, Clocks>(),
    new Map<string, string>(),
    new Map<string, number>(),
  ];
  const main = new Set(records.map(({ name }) => name));
  for (const { name, group, countryCode, countryName, abbreviation, rawOffsetInMinutes } of records) {
    areas.add(keyOf(countryName));
    zonesIn.set(countryName, (zonesIn.get(countryName) ?? 0) + 1);
    const region = regions.find((one) => one.standard === abbreviation && one.offset === rawOffsetInMinutes);
    for (const zone of [name, ...group]) {
      if (zone !== name && main.has(zone)) continue;
      enter(zone, { zone });
      countries.set(zone, countryCode);
      if (region) clocks.set(zone, region);
    }
  }
  for (const region of regions) clocks.set(region.zone, region);
  for (const { name: zone, countryName } of records) if (zonesIn.get(countryName) === 1) enter(countryName, { zone });
  const cityOf = (zone: string): string => zone.slice(zone.lastIndexOf("/") + 1).replaceAll("_", " ");
  for (const { name: zone } of records) enter(cityOf(zone), { zone });
  // The cities of a record are listed largest first.
  for (const rank of [0, 1, 2, 3]) {
    for (const { name: zone, mainCities } of records) if (mainCities[rank]) enter(mainCities[rank], { zone });
  }
  for (const zone of countries.keys()) if (/^(A[fmst]|Eu|Pa|In)\w+\//.test(zone)) enter(cityOf(zone), { zone });

  for (const [key, [taken, other, spelling]] of Object.entries(SHARED_NAMES)) {
    const [note, label] = [message("place-taken-as", { place: message(taken) }), message(other)];
    places.set(key, { ...(places.get(key) as FoundZone), note, other: { label, spelling } });
  }
  for (const [key, city] of Object.entries(MAINLY)) {
    const note = message("place-with-several-zones", { city });
    places.set(key, { ...(places.get(key) as FoundZone), note });
  }
  return { places, names, clocks, countries, areas };
}

const theDirectory = once(compileDirectory);

/** The two letters of the country that a zone is in. */
export const regionOf = (zone: string): string | undefined => theDirectory().countries.get(zone);

/** "UTC+5:30" for 330. */
export function fixedZone(minutes: number): string {
  const size = Math.abs(minutes);
  const rest = size % 60 === 0 ? "" : `:${String(size % 60).padStart(2, "0")}`;
  return minutes === 0 ? "UTC" : `UTC${minutes < 0 ? "-" : "+"}${Math.floor(size / 60)}${rest}`;
}

function fixedOffset(name: string): number | undefined {
  if (UTC_NAMES.test(name)) return 0;
  const [, sign, hours, minutes = 0, fraction = 0] = OFFSET.exec(name) ?? [];
  const size = (Number(hours) + Number(fraction)) * 60 + Number(minutes);
  return size <= LARGEST_OFFSET ? (sign === "-" ? -size : size) : undefined;
}

const MOST_WORDS_IN_CITY = 8;

/** "Portland, Maine" and "Paris, France": a region with one clock settles it; a larger one must hold the city. */
function qualified(key: string): FoundZone | undefined {
  const { places, countries, areas } = theDirectory();
  const words = key.split(" ");
  for (let count = Math.min(words.length - 1, MOST_WORDS_IN_CITY); count > 0; count--) {
    const [city, region] = [places.get(words.slice(0, count).join(" ")), places.get(words.slice(count).join(" "))];
    if (!city || !region || !areas.has(words.slice(count).join(" ")) || areas.has(words.slice(0, count).join(" ")))
      continue;
    const isInside = countries.get(city.zone) === countries.get(region.zone);
    return isInside && (region.note || city.zone === region.zone) ? { zone: city.zone } : region;
  }
  return undefined;
}

/** A zone by its IANA name, a city, a state, a country, an offset or an abbreviation, in any letter case. */
export function findZone(name: string): FoundZone | undefined {
  const offset = fixedOffset(name.trim());
  if (offset !== undefined) return { zone: fixedZone(offset) };
  const key = keyOf(name);
  const { places } = theDirectory();
  const found = places.get(key) ?? places.get(key.replace(/( standard| daylight| summer)?( time)?$/, ""));
  if (found) return found;
  const rarer = rarerZone(name.trim());
  if (rarer) return { zone: rarer };
  if (!name.includes("/")) return qualified(key);
  const isIana = /^(Etc\/GMT[+-]\d\d?|[A-Z][a-z]+(\/[A-Z][A-Za-z_-]+)+)$/.test(name);
  return isIana && luxon().IANAZone.isValidZone(name) ? { zone: name } : undefined;
}

/** Every name that `findZone` knows, apart from offsets. */
export function zoneNames(): string[] {
  return [...theDirectory().names];
}

/** Minutes ahead of UTC. The local mean times of long ago are rounded to the minute. */
export function offsetAt(zone: string, milliseconds: number): number {
  const fixed = zone === "UTC" ? 0 : fixedOffset(zone);
  if (fixed !== undefined) return fixed;
  const rules = luxon().IANAZone.create(zone);
  if (rules.isValid) return Math.round(rules.offset(milliseconds));
  return refuse("runtime", message("zone-not-valid", { zone }));
}

/** An abbreviation if it reads back as the same offset at that time, and otherwise the offset. */
export function zoneLabel(zone: string, milliseconds: number): string {
  const offset = offsetAt(zone, milliseconds);
  const clocks = fixedOffset(zone) === undefined ? theDirectory().clocks.get(zone) : undefined;
  if (!clocks || (clocks.zone !== zone && offsetAt(clocks.zone, milliseconds) !== offset)) return fixedZone(offset);
  if (offset === clocks.offset) return clocks.standard;
  return (offset === clocks.offset + 60 && clocks.summer) || fixedZone(offset);
}
