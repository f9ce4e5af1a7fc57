// Which packages ship inside the bundles, and which beside them. Both kinds are listed under `dependencies`, which is
// all that an audit of the installed product looks at.

/** Bundled into the command, because a single calculation would otherwise spend most of its time loading them. */
const BUNDLED = new Set([
  "@formatjs/icu-messageformat-parser",
  "decimal.js",
  // Its JavaScript is bundled and its binary is not, so package.json pins it to keep the two in step.
  "libsql",
  "moo",
  "nearley",
  "smol-toml",
  "string-width",
]);

/** The packages that the command loads from node_modules. */
export function externalPackages({ dependencies }) {
  return Object.keys(dependencies).filter((name) => !BUNDLED.has(name));
}

/** The folder of the package that holds a file; nothing for a file of this project. */
export function packageFolderOf(path) {
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
}

/**
 * Throws if the project's own code pulls a package into a bundle that `dependencies` does not list. What those packages
 * import in turn is listed by them. `builds` are esbuild's results.
 */
export function checkBundledAreListed(builds, { dependencies }) {
  const ownFiles = builds
    .flatMap(({ metafile }) => Object.entries(metafile.inputs))
    .filter(([path]) => !packageFolderOf(path));
  const imported = ownFiles.flatMap(([, { imports }]) => imports.flatMap(({ path }) => packageFolderOf(path) ?? []));
  const names = new Set(imported.map((folder) => folder.split("node_modules/").at(-1)));
  const unlisted = [...names].filter((name) => !Object.hasOwn(dependencies, name));
  if (unlisted.length === 0) return;
  throw new Error(
    `Bundled, but not under "dependencies" in package.json: ${unlisted.join(", ")}. List it there, and in scripts/build/packages.mjs if the command is to keep bundling it.`,
  );
}
