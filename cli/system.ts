import { existsSync, readlinkSync } from "node:fs";
import { UsageError } from "./arguments.js";

// The environment is asked before Intl, whose first date formatter costs more than a whole calculation.

export function chooseLocale(flag: string | undefined, variables = process.env): string {
  if (flag !== undefined) {
    const locale = canonicalLocale(flag);
    if (locale && Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return locale;
    throw new UsageError(`"${flag}" is not a locale. Use a tag such as en-GB or de-DE.`);
  }
  const posix = variables.LC_ALL || variables.LC_NUMERIC || variables.LANG;
  if (!posix && process.platform !== "linux") return new Intl.NumberFormat().resolvedOptions().locale;
  return (posix && canonicalLocale(posix)) || "en-US";
}

/** Takes `de-DE`, `de_DE.UTF-8` and macOS's `en_US@rg=dezzzz`. Nothing for `C` and `POSIX`, which name no language. */
function canonicalLocale(name: string): string | undefined {
  const tag = name.replace(/[.@].*/, "").replaceAll("_", "-");
  const region = /\brg=([a-z]{2})/i.exec(name)?.[1];
  if (!region && /^[a-z]{2}-[A-Z]{2}$/.test(tag)) return tag;
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) ? new Intl.Locale(tag, { region }).toString() : undefined;
  } catch {
    return undefined;
  }
}

export function chooseTimeZone(flag: string | undefined, variables = process.env): string | undefined {
  if (flag !== undefined) {
    const zone = resolveZone(flag);
    if (zone) return zone;
    throw new UsageError(`"${flag}" is not a time zone. Use an IANA name such as Europe/Berlin.`);
  }
  const name = variables.TZ ?? linkedZone();
  if (name === "UTC" || name === "Etc/UTC") return "UTC";
  if (name && /^[A-Z]\w+\/[\w/+-]+$/.test(name) && existsSync(`/usr/share/zoneinfo/${name}`)) return name;
  return resolveZone(undefined);
}

function linkedZone(): string | undefined {
  try {
    return readlinkSync("/etc/localtime").split("zoneinfo/")[1];
  } catch {
    return undefined;
  }
}

function resolveZone(timeZone: string | undefined): string | undefined {
  try {
    const zone = new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
    return zone === "Etc/Unknown" ? undefined : zone;
  } catch {
    return undefined;
  }
}
