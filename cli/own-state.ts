import { FileError } from "../adapters/terminal/index.js";
import { type Answer, StateError } from "../core/index.js";
import {
  type HostConfig,
  NoSqliteError,
  openStore,
  openTemporaryStore,
  type Store,
  StoreError,
} from "../host/index.js";
import { warn } from "./output.js";

/** The key of the person at this computer. */
export const LOCAL_KEY = "local";

/** What is kept of the person at this computer. */
export interface OwnState {
  store: Store;
  /** The store could not be opened, and this one stands in for it. */
  isTemporary: boolean;
  dataFolder: string;
}

/** A calculator is still of use on a read-only disk, or on a machine for which SQLite was not built. */
export async function openOwnState(config: HostConfig): Promise<OwnState> {
  const { dataFolder } = config;
  try {
    return { store: await openStore(config), isTemporary: false, dataFolder };
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    const advice = "Going on without your variables, settings and history; nothing will be saved.";
    const fix = error instanceof NoSqliteError ? "" : " RECKONER_DATA_DIR chooses another folder.";
    warn(`${error.message}\n${advice}${fix}`);
    return { store: await openTemporaryStore(), isTemporary: true, dataFolder };
  }
}

/** After `forget me for good`, deletes what was typed at the prompt too. It is an error if anything may be left. */
export async function finishErasure(answer: Answer, { isTemporary, dataFolder }: OwnState): Promise<Answer> {
  if (!answer.ok || !answer.erased) return answer;
  const problems = isTemporary ? [`The store in ${dataFolder} cannot be opened, so nothing in it was erased.`] : [];
  try {
    (await import("../adapters/terminal/interactive.js")).eraseInputHistory(dataFolder);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    problems.push(...(isTemporary ? [] : [answer.text]), error.message);
  }
  if (problems.length === 0) return answer;
  return {
    ok: false,
    error: { kind: "runtime", code: "host-erasure-incomplete", message: problems.join(" "), start: 0, end: 0 },
  };
}

export function explainFault(error: unknown, { dataFolder }: HostConfig): void {
  if (error instanceof StateError) warn(`Your state is in ${dataFolder}.`);
  else warn(error instanceof Error ? error.message : String(error));
}
