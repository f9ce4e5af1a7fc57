// Loading and compiling JavaScript costs a single calculation far more than running it. So the command and its workers
// are one script, whose modules run when they are first imported, and V8's bytecode for it lies beside it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const ENTRIES = {
  reckon: "cli/main.ts",
  "terminal-worker": "cli/worker.ts",
  "service-worker": "host/workers/worker.ts",
};

/**
 * The core as one module. A module that runs on first import costs a wrapper, and every calculation needs nearly all
 * of the core's several hundred.
 */
async function coreInOnePiece(external) {
  const entry = resolve("core/index.ts");
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    target: "node20",
    external,
  });
  const whole = { contents: outputFiles[0].text, loader: "js" };
  return {
    name: "core in one piece",
    setup: ({ onLoad }) => onLoad({ filter: /index\.ts$/ }, ({ path }) => (path === entry ? whole : undefined)),
  };
}

/** `external` names the packages that stay out of the bundle. */
export async function buildCommand(external) {
  const starts = Object.entries(ENTRIES).map(([name, path]) => `if (entry === "${name}") require("./${path}");`);
  const result = await build({
    stdin: { contents: starts.join("\n"), resolveDir: "." },
    outfile: "dist/program.cjs",
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    metafile: true,
    minifyWhitespace: true,
    lineLimit: 160,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "launchedProgram.url" },
    banner: { js: '(function (require, launchedProgram, entry) { "use strict";' },
    footer: { js: "})" },
    external,
    plugins: [await coreInOnePiece(external)],
    alias: { "@neon-rs/load": "./scripts/build/native-target.mjs", "detect-libc": "./scripts/build/native-target.mjs" },
  });
  // esbuild leaves regular expressions as they are written, and text is read much faster when all of it is ASCII.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync("dist/program.cjs", readFileSync("dist/program.cjs", "utf8").replace(/[\u0080-\uffff]/g, escaped));
  const launcher = readFileSync("scripts/build/launch.cjs", "utf8");
  for (const name of Object.keys(ENTRIES))
    writeFileSync(`dist/${name}.cjs`, `#!/usr/bin/env node\n${launcher}\nexports.start("${name}");\n`, {
      mode: 0o755,
    });
  warmUp();
  return result;
}

/** The store stays open until the process that used it ends, and Windows deletes no open file, so this one cleans up. */
export function warmUp() {
  const folder = mkdtempSync(join(tmpdir(), "reckoner-build-"));
  try {
    execFileSync(process.execPath, ["scripts/build/warm-up.mjs", folder], { stdio: "pipe" });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
