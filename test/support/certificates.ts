import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Makes a private authority in `folder` with OpenSSL, and has it sign for `names`, such as `DNS:localhost`. */
export function issueCertificate(folder: string, names: string) {
  const make = (name: string, ...options: string[]) => {
    const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", `${name}.key`];
    const certificate = ["-x509", "-days", "2", "-subj", `/CN=Test ${name}`, "-out", `${name}.pem`];
    execFileSync("openssl", ["req", ...key, ...certificate, ...options], { cwd: folder, stdio: "pipe" });
  };
  make("authority");
  const extensions = ["-addext", `subjectAltName=${names}`, "-addext", "basicConstraints=CA:FALSE"];
  make("server", "-CA", "authority.pem", "-CAkey", "authority.key", ...extensions);
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  return { authorityFile: join(folder, "authority.pem"), cert: read("server.pem"), key: read("server.key") };
}
