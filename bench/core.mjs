// `npm run bench [engines] [irrational] [startup] [scaling]`. docs/performance.md has the method and the results.
import { cpus } from "node:os";
import { compareEngines, compareIrrational } from "./engines.mjs";
import { compareDefinitions, compareSizes } from "./scaling.mjs";
import { compareStartUp } from "./startup.mjs";

const PARTS = {
  startup: [compareStartUp],
  engines: [compareEngines],
  irrational: [compareIrrational],
  scaling: [compareSizes, compareDefinitions],
};

const asked = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, comparisons] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const compare of comparisons) console.table(await compare());
}
