import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolderOf } from "./packages.mjs";

const DATA_LICENCES = ["core/languages/en/vocabulary/LICENSES.txt"];

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
}

/** Packages whose code is inside the bundles travel with their licences. `builds` are esbuild's results. */
export function writeLicences(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => packageFolderOf(path) ?? []));
  writeFileSync(
    "dist/BUNDLED-LICENSES.txt",
    [...[...folders].sort().map(noticeOf), ...DATA_LICENCES.map((path) => readFileSync(path, "utf8"))].join(
      `\n${"-".repeat(80)}\n\n`,
    ),
  );
}
