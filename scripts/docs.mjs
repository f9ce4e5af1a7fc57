// Writes docs/reference from the definitions in core/.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { importSource } from "./import-source.mjs";

const { referencePages } = await importSource("scripts/reference-pages.ts");

for (const [path, markdown] of referencePages()) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, markdown);
  console.log(`Wrote ${path}`);
}
