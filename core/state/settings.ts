import { refuse } from "../errors.js";
import { PACKS } from "../languages/index.js";
import type { SessionOptions, Settings } from "../model/contract.js";
import type { Style } from "../model/scope.js";
import { marksOf } from "../numbers/marks.js";
import type { Look } from "../present/quantity.js";
import { findZone } from "../time/zones.js";
import { currencyInfo, currencyOfRegion, regionOf } from "../units/currencies.js";
import { meaningsOf } from "../units/lookup.js";

export type OwnSettings = Partial<Settings>;

interface Setting {
  readonly key: keyof Settings;
  /** What it changes, for help. */
  readonly does: string;
  /** What it accepts, for help and errors. */
  readonly takes: string;
  /** Values for completion to offer. Zones and currencies come from their own tables. */
  readonly offers: readonly string[];
  /** Undefined for text that is no value of it. */
  read(text: string): Settings[keyof Settings] | undefined;
}

const MOST_DIGITS = 30;

const oneOf =
  <Word extends string>(...words: Word[]) =>
  (text: string): Word | undefined =>
    words.find((word) => word === text.toLowerCase() || (text.length >= 3 && word.startsWith(text.toLowerCase())));

function onOrOff(text: string): boolean | undefined {
  if (/^(on|true|yes)$/i.test(text)) return true;
  return /^(off|false|no)$/i.test(text) ? false : undefined;
}

function readLocale(text: string): string | undefined {
  if (text === "en-US") return text;
  try {
    return Intl.NumberFormat.supportedLocalesOf(text.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** "de" for "de", "de-AT" or "de_AT". */
const readLanguage = (text: string): string | undefined => /^([a-z]{2,3})(?:[-_]\w+)*$/i.exec(text)?.[1]?.toLowerCase();

const readTimeZone = (text: string): string | undefined => findZone(text)?.zone;

function readCurrency(text: string): string | undefined {
  const meanings = meaningsOf(text, { strict: false, region: "US", currency: "USD" });
  return currencyInfo(text.toUpperCase())?.code ?? meanings.find(({ unit }) => currencyInfo(unit.id))?.unit.id;
}

function readDigits(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_DIGITS ? Number(text) : undefined;
}

const COMMON_LOCALES = "en-US en-GB en-AU en-CA en-IN de-DE de-CH es-ES es-MX fr-FR it-IT ja-JP nl-NL pt-BR".split(" ");
const NOTATIONS = ["auto", "compact", "scientific", "engineering", "plain"] as const;
const SWITCH = { takes: "on or off", offers: ["on", "off"], read: onOrOff };

export const SETTINGS: ReadonlyMap<string, Setting> = new Map<string, Setting>([
  [
    "timezone",
    {
      key: "timeZone",
      does: "The zone of times that name none",
      offers: [],
      takes: "a city or zone such as Europe/Berlin",
      read: readTimeZone,
    },
  ],
  [
    "locale",
    {
      key: "locale",
      does: "How numbers and dates are written, and which gallon or ton is meant",
      offers: COMMON_LOCALES,
      takes: "a language and region such as en-GB or de-DE",
      read: readLocale,
    },
  ],
  [
    "language",
    {
      key: "language",
      does: "The language of errors and notes, which is English where there is no translation",
      offers: [...PACKS.keys()],
      takes: "a language code such as en or de",
      read: readLanguage,
    },
  ],
  [
    "currency",
    {
      key: "currency",
      does: "Your home currency, which settles signs such as $",
      offers: [],
      takes: "a currency such as EUR",
      read: readCurrency,
    },
  ],
  [
    "digits",
    {
      key: "digits",
      does: "The significant digits that answers show",
      offers: ["3", "6", "12", "30"],
      takes: `a number from 1 to ${MOST_DIGITS}`,
      read: readDigits,
    },
  ],
  [
    "notation",
    {
      key: "notation",
      does: "How large and small numbers are shown",
      offers: NOTATIONS,
      takes: "auto, compact, scientific, engineering or plain",
      read: oneOf(...NOTATIONS),
    },
  ],
  [
    "angle",
    {
      key: "angle",
      does: "What a plain number means to sin and its kin",
      offers: ["radians", "degrees"],
      takes: "radians or degrees",
      read: oneOf("radians", "degrees"),
    },
  ],
  ["strict", { key: "strict", does: "Reads input as Numbat does, with no guessing", ...SWITCH }],
  ["private", { key: "private", does: "Shows your answers in chat to you alone", ...SWITCH }],
]);

/** The name in `SETTINGS` for what was typed, which need not be there. */
export const settingName = (typed: string): string => typed.toLowerCase().replace(/^(time zone|tz|zone)$/, "timezone");

/** The person's settings with one changed; `default` takes theirs away. */
export function withSetting(own: OwnSettings, name: string, { key, takes, read }: Setting, text: string): OwnSettings {
  const { [key]: _, ...others } = own;
  const value = read(text);
  if (value !== undefined) return { ...others, [key]: value };
  return /^(default|auto)$/i.test(text)
    ? others
    : refuse("runtime", `“${text}” is no ${name}. Give ${takes}, or “default”.`);
}

/** The settings in force, and the forms of them that the stages take. */
export interface Preferences {
  readonly settings: Settings;
  readonly style: Style;
  readonly look: Look;
  readonly zoneIsAssumed: boolean;
}

export function styleOf({
  strict,
  locale,
  language,
  currency,
  timeZone,
  angle,
}: Omit<Settings, "notation" | "private">): Style {
  return { dialect: { strict, region: regionOf(locale), currency }, locale, language, timeZone, angle };
}

export function preferencesOf(own: OwnSettings, options: SessionOptions): Preferences {
  const locale = own.locale ?? readLocale(options.locale ?? "en-US") ?? "en-US";
  const digits = own.digits ?? readDigits(String(options.digits));
  const settings: Settings = {
    locale,
    language: own.language ?? readLanguage(options.language ?? locale) ?? readLanguage(locale) ?? "en",
    timeZone: own.timeZone ?? options.timeZone ?? "UTC",
    currency:
      own.currency ??
      (options.currency ? readCurrency(options.currency) : undefined) ??
      currencyOfRegion(regionOf(locale)),
    ...(digits && { digits }),
    notation: own.notation ?? options.notation ?? "auto",
    angle: own.angle ?? options.angle ?? "radians",
    strict: own.strict ?? options.strict ?? false,
    private: own.private ?? false,
  };
  const style = styleOf(settings);
  // Strict reading has no grouping or decimal comma, and what is shown must read back.
  const marks = marksOf(settings.strict ? "en-US" : locale);
  const look: Look = {
    locale,
    dialect: style.dialect,
    marks,
    digits,
    notation: settings.notation,
    grouping: !settings.strict,
  };
  return { settings, style, look, zoneIsAssumed: !own.timeZone && !options.timeZone };
}
