import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** These only call the core, so they can share one loaded copy of it. */
const PURE = ["test/core/**/*.test.ts", "test/docs.test.ts"];
/** Those among them that take many seconds each. `npm run test:quick` leaves them out, to stay under a minute. */
const SLOW = [
  "test/core/**/properties.test.ts",
  "test/core/languages/overlaps.test.ts",
  "test/core/languages/row-order.test.ts",
  "test/core/released-state.test.ts",
  "test/core/numbers/precision.test.ts",
  "test/core/session/budget.test.ts",
  "test/core/unknowns/solve.test.ts",
];

export default defineConfig({
  resolve: {
    // The real module exists only inside Raycast, and the extension's own copy of React must not join the root's.
    alias: { "@raycast/api": fileURLToPath(new URL("test/support/fake-raycast.ts", import.meta.url)) },
    dedupe: ["react"],
  },
  test: {
    globalSetup: ["test/support/postgres-notice.ts", "test/support/setup.ts"],
    env: { RECKONER_RATES: "off" },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Many tests spend their time waiting for a process or a deadline.
    maxWorkers: availableParallelism() + 1,
    projects: [
      { extends: true, test: { name: "core", include: PURE, exclude: SLOW, isolate: false, globalSetup: [] } },
      { extends: true, test: { name: "core-slow", include: SLOW, isolate: false, globalSetup: [] } },
      { extends: true, test: { name: "around", include: ["test/**/*.test.{ts,tsx}"], exclude: PURE, globalSetup: [] } },
    ],
  },
});
