/** As they were written, so a proxy's address may hold its password. */
export interface ProxySettings {
  /** For https and wss. */
  secure?: string;
  /** For http and ws. */
  plain?: string;
  /** Hosts that are reached directly. */
  exceptions?: string;
}

export const PROXY_VARIABLES = { secure: "HTTPS_PROXY", plain: "HTTP_PROXY", exceptions: "NO_PROXY" };

/** Nothing if no proxy is set. A name in lower case wins, as it does for curl. */
export function readProxySettings(environment: ReadonlyMap<string, string>): ProxySettings | undefined {
  const read = (name: string): string | undefined => environment.get(name.toLowerCase()) ?? environment.get(name);
  const [secure, plain] = [read(PROXY_VARIABLES.secure), read(PROXY_VARIABLES.plain)];
  return (secure ?? plain) === undefined ? undefined : { secure, plain, exceptions: read(PROXY_VARIABLES.exceptions) };
}
