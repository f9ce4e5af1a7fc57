import { ConfigError } from "../config.js";

/** A secret setting, checked for what a careless paste leaves in it. `source` is where to copy it from. */
export function readToken(name: string, token: string | undefined, source: string): string | undefined {
  if (token !== undefined && (!/^[!-~]+$/.test(token) || /["'`]/.test(token))) {
    throw new ConfigError(`${name} holds a space, a quote or another stray character. Copy it again from ${source}.`);
  }
  return token;
}

/** A word for why a request failed, such as ECONNREFUSED or 503. Never a message, which could quote a secret. */
export function failureWord(error: unknown): string {
  if (!(error instanceof Error)) return "unknown";
  const { cause, original = cause, code, status, statusCode = status } = error as Error & Record<string, unknown>;
  if (original instanceof Error) return failureWord(original);
  // undici has no field for the status with which a proxy refused.
  const proxyStatus = /^Proxy [\w ]+\((\d{3})\)/.exec(error.message)?.[1];
  return proxyStatus
    ? `${proxyStatus} from the proxy`
    : String(statusCode ?? (typeof code === "string" ? code : error.name));
}
