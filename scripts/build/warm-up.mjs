// The command saves its bytecode as this process ends. V8 keeps only what has run, so this runs the usual paths.
import { once } from "node:events";
import { createRequire } from "node:module";

const INPUTS = [
  "5 m to ft",
  "x = 2^10 / 3 + 15%",
  // An irrational root would add decimal.js to the bytecode that every start reads.
  "sqrt(169) * x",
  "100 USD in EUR",
  "20 °C in °F",
  "1 +",
  "days until May 1",
];

const [folder] = process.argv.slice(2);
// Nothing of whoever builds is read or written: not their settings, their .env or their history.
process.env = { RECKONER_RATES: "off", RECKONER_DATA_DIR: folder, RECKONER_CONFIG_DIR: folder };
process.chdir(folder);
let command;
for (const input of INPUTS) {
  process.argv = [process.execPath, "reckon", input];
  // Loading the command runs it once.
  if (command) command.start("reckon");
  else command = createRequire(import.meta.url)("../../dist/reckon.cjs");
  // The event comes only after the loop has had something to do.
  setImmediate(() => {});
  await once(process, "beforeExit");
}

process.exitCode = 0;
