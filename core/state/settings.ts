import { type Message, message, refuse } from "../errors.js";
import { PACKS } from "../languages/index.js";
import type { SessionOptions, Settings } from "../model/contract.js";
import { type Lexicon, lexiconOf } from "../model/lexicon.js";
import type { Style } from "../model/scope.js";
import { marksOf } from "../numbers/marks.js";
import type { Look } from "../present/quantity.js";
import { findZone } from "../time/zones.js";
import { currencyInfo, currencyOfRegion, regionOf } from "../units/currencies.js";
import { isEnglish } from "../units/foreign-words.js";
import { meaningsOf } from "../units/lookup.js";

export type OwnSettings = Partial<Settings>;

interface Setting {
  readonly key: keyof Settings;
  /** What it changes, for help. */
  readonly does: Message;
  /** What it accepts, for help and errors. */
  readonly takes: Message;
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
const SWITCH = { takes: message("takes-switch"), offers: ["on", "off"], read: onOrOff };

export const SETTINGS: ReadonlyMap<string, Setting> = new Map<string, Setting>([
  [
    "timezone",
    {
      key: "timeZone",
      does: message("setting-timezone"),
      offers: [],
      takes: message("takes-zone"),
      read: readTimeZone,
    },
  ],
  [
    "locale",
    {
      key: "locale",
      does: message("setting-locale"),
      offers: COMMON_LOCALES,
      takes: message("takes-locale"),
      read: readLocale,
    },
  ],
  [
    "language",
    {
      key: "language",
      does: message("setting-language"),
      offers: [...PACKS.keys()],
      takes: message("takes-language"),
      read: readLanguage,
    },
  ],
  [
    "currency",
    {
      key: "currency",
      does: message("setting-currency"),
      offers: [],
      takes: message("takes-currency"),
      read: readCurrency,
    },
  ],
  [
    "digits",
    {
      key: "digits",
      does: message("setting-digits"),
      offers: ["3", "6", "12", "30"],
      takes: message("takes-digits", { most: MOST_DIGITS }),
      read: readDigits,
    },
  ],
  [
    "notation",
    {
      key: "notation",
      does: message("setting-notation"),
      offers: NOTATIONS,
      takes: message("takes-notation"),
      read: oneOf(...NOTATIONS),
    },
  ],
  [
    "angle",
    {
      key: "angle",
      does: message("setting-angle"),
      offers: ["radians", "degrees"],
      takes: message("takes-angle"),
      read: oneOf("radians", "degrees"),
    },
  ],
  ["strict", { key: "strict", does: message("setting-strict"), ...SWITCH }],
  ["private", { key: "private", does: message("setting-private"), ...SWITCH }],
]);

/** The person's settings with one changed; `default` takes theirs away. */
export function withSetting(own: OwnSettings, name: string, { key, takes, read }: Setting, text: string): OwnSettings {
  const { [key]: _, ...others } = own;
  const value = read(text);
  if (value !== undefined) return { ...others, [key]: value };
  return /^(default|auto)$/i.test(text)
    ? others
    : refuse("runtime", message("setting-not-valid", { text, name, takes }));
}

/** The settings in force, and the forms of them that the stages take. */
export interface Preferences {
  readonly settings: Settings;
  readonly style: Style;
  readonly look: Look;
  readonly lexicon: Lexicon;
  readonly zoneIsAssumed: boolean;
}

/** The locale whose words are read: the person's own, unless they chose another language. */
function wordsLocale(locale: string, language: string): { locale: string } | undefined {
  const known = isEnglish(language) ? undefined : readLanguage(locale) === language ? locale : readLocale(language);
  return known === undefined ? undefined : { locale: known };
}

export function styleOf({
  strict,
  locale,
  language,
  currency,
  timeZone,
  angle,
}: Omit<Settings, "notation" | "private">): Style {
  const dialect = { strict, region: regionOf(locale), currency, ...(!strict && wordsLocale(locale, language)) };
  return { dialect, locale, language, timeZone, angle };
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
    language: settings.language,
    dialect: style.dialect,
    marks,
    digits,
    notation: settings.notation,
    grouping: !settings.strict,
  };
  return {
    settings,
    style,
    look,
    lexicon: lexiconOf(settings.language),
    zoneIsAssumed: !own.timeZone && !options.timeZone,
  };
}
