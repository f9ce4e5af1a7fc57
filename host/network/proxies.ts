import { BlockList, isIP } from "node:net";
import querystring from "node:querystring";
import type { ProxySettings } from "./settings.js";

export interface ProxyServer {
  /** Without the user and password, so it may be shown. */
  origin: string;
  /** For every request to the proxy. They may hold its password. */
  headers: Record<string, string>;
}

/** A proxy elsewhere could not reach this machine's loopback. */
const ALWAYS_DIRECT = ["localhost", "127.0.0.0/8", "::1"];

/** The proxy for an address. Nothing if it is reached directly. */
export function proxyFor(
  address: string | URL,
  { secure, plain, exceptions = "" }: ProxySettings,
): ProxyServer | undefined {
  const { protocol, hostname, port } = new URL(address);
  const isSecure = protocol === "https:" || protocol === "wss:";
  const target = { host: hostname.replace(/^\[|[\].]$/g, ""), port: port || (isSecure ? "443" : "80") };
  const entries = [...ALWAYS_DIRECT, ...exceptions.toLowerCase().split(/[\s,;]+/)];
  return entries.some((entry) => covers(entry, target)) ? undefined : parseProxy(isSecure ? secure : plain);
}

/** Takes `host:port` too, as curl does. Nothing for what is not an HTTP proxy, such as `socks5://…`. */
export function parseProxy(setting: string | undefined): ProxyServer | undefined {
  const whole = setting?.replace(/^(?!\w+:\/\/)/, "http://") ?? "";
  if (!/^https?:/i.test(whole) || !URL.canParse(whole)) return undefined;
  const { origin, username, password, pathname, search, hash } = new URL(whole);
  // An unescaped /, ? or # in a password can make the user pass for the host.
  if (`${pathname}${search}${hash}`.includes("@")) return undefined;
  // A URL keeps a lone % as it was typed, which `decodeURIComponent` refuses.
  const login = Buffer.from(querystring.unescape(`${username}:${password}`)).toString("base64");
  return { origin, headers: username || password ? { "proxy-authorization": `Basic ${login}` } : {} };
}

/** Whether an entry of NO_PROXY stands for the target: `*`, a domain, an address or a range, perhaps with a port. */
function covers(entry: string, { host, port }: { host: string; port: string }): boolean {
  const [, name = entry, onlyPort = port] = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? [];
  if (onlyPort !== port) return false;
  if (name === "*") return true;
  return isIP(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, "")}`);
}

function isInRange(address: string, range: string): boolean {
  const [family, width] = isIP(address) === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  const [, first = "", bits = width] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(first) !== isIP(address) || Number(bits) > width) return false;
  const list = new BlockList();
  list.addSubnet(first, Number(bits), family);
  return list.check(address, family);
}
