// Writes dist/: the library, the `reckon` command and, unless --no-types is given, the library's type declarations.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildCommand } from "./build/command.mjs";
import { writeDeclarations } from "./build/declarations.mjs";
import { writeLicences } from "./build/licences.mjs";
import { checkBundledAreListed, externalPackages } from "./build/packages.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const withTypes = !process.argv.includes("--no-types");
for (const name of existsSync("dist") ? readdirSync("dist") : [])
  if (withTypes || name !== "types") rmSync(`dist/${name}`, { recursive: true });

const library = build({
  entryPoints: ["core/index.ts"],
  outfile: "dist/index.js",
  bundle: true,
  format: "esm",
  platform: "browser",
  target: "es2022",
  metafile: true,
});
const builds = await Promise.all([library, buildCommand(externalPackages(manifest))]);
checkBundledAreListed(builds, manifest);
writeLicences(builds);
cpSync("host/fonts", "dist/fonts", { recursive: true });
if (withTypes) writeDeclarations();
