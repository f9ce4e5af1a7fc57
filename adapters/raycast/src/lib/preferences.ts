import { getPreferenceValues } from "@raycast/api";
import { createSession, type SessionOptions } from "../engine.js";

export interface Setup {
  options: SessionOptions;
  refreshRates: boolean;
  /** Why a preference is not in use. */
  complaints: string[];
}

/** The preferences as options for a session. The core passes over a bad option in silence, so each is tried first. */
export function readPreferences(): Setup {
  const { locale, currency, digits, angle, refreshRates } = getPreferenceValues<Preferences>();
  const system = Intl.DateTimeFormat().resolvedOptions();
  const complaints: string[] = [];

  function checked(name: "locale" | "currency", text = "", example: string): string | undefined {
    if (!text.trim()) return undefined;
    const trial = createSession();
    trial.evaluate(`set ${name} ${text.trim()}`);
    if (trial.revision > 0 && !/^(auto|default)$/i.test(text.trim())) return trial.settings()[name];
    complaints.push(`“${text.trim()}” is not a ${name}, so the system's is used. Try one such as ${example}.`);
    return undefined;
  }

  const options: SessionOptions = {
    locale: checked("locale", locale, "en-GB") ?? inSystemRegion(system.locale),
    currency: checked("currency", currency, "EUR"),
    digits: digits === "auto" ? undefined : Number(digits),
    angle,
    timeZone: system.timeZone,
  };
  return { options, refreshRates, complaints };
}

/** macOS keeps the region apart from the language, as in `en_US@rg=auzzzz`, and Node reports only the language's. */
function inSystemRegion(locale: string): string {
  const region = /\brg[=-]([a-z]{2})/i.exec(process.env.LC_ALL || process.env.LANG || "")?.[1];
  return region ? new Intl.Locale(locale, { region }).baseName : locale;
}
