// The core of a git revision or of the working tree, bundled and loaded.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

/** The commit of release 0.1.0. */
export const RELEASE = "0268cac";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const git = (...args) => execFileSync("git", args, { cwd: ROOT, maxBuffer: Number.POSITIVE_INFINITY });

export const commitOf = (revision) => String(git("rev-parse", "--verify", `${revision}^{commit}`)).trim();

export function cacheFolder(name) {
  const folder = join(tmpdir(), "reckoner-compare", name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

const bundle = (root, outfile) =>
  build({
    absWorkingDir: root,
    entryPoints: ["core/index.ts"],
    outfile,
    bundle: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    nodePaths: [join(ROOT, "node_modules")],
  });

/** Several runs may share the cache, so each works in a folder of its own. */
async function inScratchFolder(work) {
  const folder = mkdtempSync(join(cacheFolder("scratch"), "run-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function loadCoreAt(commit) {
  const file = join(cacheFolder(commit), "core.mjs");
  if (!existsSync(file)) {
    await inScratchFolder(async (folder) => {
      execFileSync("tar", ["-x"], { cwd: folder, input: git("archive", commit, "core", "tsconfig.json") });
      await bundle(folder, "core.mjs");
      renameSync(join(folder, "core.mjs"), file);
    });
  }
  return import(pathToFileURL(file));
}

export const loadWorkingCore = () =>
  inScratchFolder(async (folder) => {
    const file = join(folder, "core.mjs");
    await bundle(ROOT, file);
    return import(pathToFileURL(file));
  });
