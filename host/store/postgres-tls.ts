/** libpq checks less under these. Addresses in use rely on pg 8 checking everything, which pg 9 will stop doing. */
const CHECKED_IN_FULL = new Set(["allow", "prefer", "require", "verify-ca"]);

/** The address as pg must be given it. Of two parameters with one name pg takes the last, so the rest stays as typed. */
export function withTlsSpelledOut(url: string): string {
  const query = new URLSearchParams(/\?.*/s.exec(url)?.[0]);
  const [mode = "", authority, likeLibpq] = ["sslmode", "sslrootcert", "uselibpqcompat"].map((name) =>
    query.getAll(name).at(-1),
  );
  if (authority === "system") return `${url}&sslrootcert=&sslmode=verify-full`;
  return likeLibpq !== "true" && CHECKED_IN_FULL.has(mode) ? `${url}&sslmode=verify-full` : url;
}

/** A pattern for an error's code, system call and message, and what to do about it. */
const FIXES: [RegExp, string][] = [
  [
    /^(\w*SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)|CERT_SIGNATURE_FAILURE)/,
    "Its certificate is not from a trusted authority. Add sslrootcert=FILE to DATABASE_URL, with the PEM file of the authority that signed it. sslmode=no-verify encrypts without checking who answers.",
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    "Call the server by a name that its certificate holds, or check only the authority with sslmode=verify-ca&uselibpqcompat=true&sslrootcert=FILE.",
  ],
  [/^E[A-Z]+ (open|read) E/, "Each of sslrootcert, sslcert and sslkey must name a file that this process can read."],
  [/^28000 .*(no encryption|SSL off)$/, "The server may want TLS. Add sslmode=verify-full to DATABASE_URL."],
  [/does not support SSL/, "Turn TLS on at the server, or on a network that you trust use sslmode=disable."],
];

/** What to change, if the connection failed over TLS. */
export function tlsFixFor(error: unknown): string | undefined {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  const symptom = [code, syscall, message].join(" ");
  return FIXES.find(([pattern]) => pattern.test(symptom))?.[1];
}
