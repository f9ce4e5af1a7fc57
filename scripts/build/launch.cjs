// The start of each command in dist/. It loads the program with V8's bytecode for it, which the build saves for its own
// Node. Under another, the first run compiles as usual and saves it, if the folder can be written to.
const { accessSync, constants, existsSync, readFileSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "program.cjs");
const bytecodePath = join(__dirname, `program.${process.version}-${process.platform}-${process.arch}.bin`);
const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });

function saveBytecode() {
  // V8 trusts what it is given, so the file must never be seen half written.
  const draft = `${bytecodePath}.${process.pid}`;
  try {
    accessSync(__dirname, constants.W_OK);
    writeFileSync(draft, script.createCachedData(), { flush: true });
    renameSync(draft, bytecodePath);
  } catch {
    // Starting more slowly is all that comes of it.
    if (existsSync(draft)) rmSync(draft, { force: true });
  }
}

// Once nothing is left to do, exiting outright spares Node from taking the heap apart.
if (cachedData) process.once("beforeExit", () => process.exit());
else if (require("node:worker_threads").isMainThread) process.once("exit", saveBytecode);

// A single calculation never asks where the program is.
const program = {
  get url() {
    return require("node:url").pathToFileURL(filename).href;
  },
};

exports.start = (entry) => script.runInThisContext()(require, program, entry);
