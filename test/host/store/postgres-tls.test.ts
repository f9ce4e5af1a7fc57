import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { openPostgresStore } from "../../../host/store/postgres.js";
import { issueCertificate } from "../../support/certificates.js";
import { PASSWORD, postgresForThisFile } from "../../support/postgres.js";
import { installReckon } from "../../support/reckon.js";

const folder = mkdtempSync(join(tmpdir(), "reckoner tls "));
afterAll(() => rmSync(folder, { recursive: true }));
const fileOf = (name: string) => join(folder, name, "authority.pem");

/** The server takes nothing but TLS, and its certificate is for `localhost` and not for 127.0.0.1. */
const secure = postgresForThisFile({ ssl: "on" }, () => {
  for (const name of ["ours", "other"]) mkdirSync(join(folder, name));
  issueCertificate(join(folder, "other"), "DNS:localhost");
  const { cert, key } = issueCertificate(join(folder, "ours"), "DNS:localhost");
  const access = "host postgres all all scram-sha-256\nhostssl all all all scram-sha-256\n";
  return { "server.crt": cert, "server.key": key, "pg_hba.conf": access };
});
const plain = postgresForThisFile();

async function addressOf(host: string, query: string, server = secure) {
  const withFiles = query.replace(/<(\w+)>/, (_, name) => encodeURIComponent(fileOf(name)));
  return `${(await server.createDatabase()).replace("127.0.0.1", host)}?${withFiles}`;
}

test.each([
  ["localhost", "sslmode=verify-full&sslrootcert=<ours>"],
  ["localhost", "sslmode=require&sslrootcert=<ours>"],
  ["localhost", "sslrootcert=<ours>"],
  ["localhost", "sslmode=verify-ca&sslrootcert=<ours>"],
  ["127.0.0.1", "sslmode=verify-ca&uselibpqcompat=true&sslrootcert=<ours>"],
  ["127.0.0.1", "sslmode=no-verify"],
  ["127.0.0.1", "sslmode=require&uselibpqcompat=true"],
])("connects to %s with %s", async (host, query) => {
  const store = await openPostgresStore(await addressOf(host, query));
  expect(await store.load("a").finally(() => store.close())).toEqual({ version: 0 });
});

const UNKNOWN_AUTHORITY = /sslrootcert=FILE.*sslmode=no-verify/;
const OTHER_NAME = /name that its certificate.*sslmode=verify-ca&uselibpqcompat=true/;

test.each([
  ...["allow", "prefer", "require", "verify-ca", "verify-full", "misspelt"].map(
    (mode) => ["localhost", `sslmode=${mode}`, UNKNOWN_AUTHORITY] as const,
  ),
  ["localhost", "sslrootcert=system", UNKNOWN_AUTHORITY],
  ["localhost", "sslrootcert=system&sslmode=require&uselibpqcompat=true", UNKNOWN_AUTHORITY],
  ["localhost", "sslmode=verify-ca&sslrootcert=<other>", UNKNOWN_AUTHORITY],
  ["localhost", "sslmode=verify-full&sslrootcert=<missing>", /missing.*must name a file/],
  ["localhost", "", /Add sslmode=verify-full/],
  ["127.0.0.1", "sslmode=verify-full&sslrootcert=<ours>", OTHER_NAME],
  ["127.0.0.1", "sslmode=require&sslrootcert=<ours>", OTHER_NAME],
  ["127.0.0.1", "sslmode=verify-ca&sslrootcert=<ours>", OTHER_NAME],
])("refuses %s with %j, and names the fix", async (host, query, fix) => {
  const { message } = await openPostgresStore(await addressOf(host, query)).catch((error) => error);
  expect(message).toMatch(fix);
  expect(message).not.toContain(PASSWORD.slice(0, 6));
});

test.each(["prefer", "require"])("sslmode=%s never falls back to no encryption", async (mode) => {
  const address = await addressOf("127.0.0.1", `sslmode=${mode}`, plain);
  await expect(openPostgresStore(address)).rejects.toThrow("sslmode=disable");
});

test.each(["sslrootcert=system", "sslmode=require"])("%s trusts what Node does, with no warning", async (query) => {
  const env = { DATABASE_URL: await addressOf("localhost", query), NODE_EXTRA_CA_CERTS: fileOf("ours") };
  const input = readFileSync("test/fixtures/export/version-1.jsonl");
  expect(await installReckon(env).run(["import"], { input })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Imported 2 people[^\n]*\n$/),
  });
});
