import { afterAll, beforeAll, beforeEach } from "vitest";
import { findPostgres } from "./postgres-programs.mjs";
import { startPostgres } from "./postgres-server.mjs";

export { PASSWORD, runSql } from "./postgres-server.mjs";

/**
 * A PostgreSQL server for the tests of one file, which may therefore stop it. On a machine that has none, a test is
 * skipped when it asks for a database.
 */
export function postgresForThisFile(settings = {}, files = (): Record<string, string> => ({})) {
  const postgres = {} as Awaited<ReturnType<typeof startPostgres>>;
  if (!findPostgres()) {
    beforeEach(({ skip }) => {
      postgres.createDatabase = async () => skip();
    });
    return postgres;
  }
  beforeAll(async () => {
    // Only a power cut could show the difference, and syncing is most of the time that these tests would take.
    Object.assign(postgres, await startPostgres({ fsync: "off", shared_buffers: "16MB", ...settings }, files()));
  });
  afterAll(() => postgres.remove?.());
  return postgres;
}
