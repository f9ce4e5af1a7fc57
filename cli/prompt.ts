import { runPrompt } from "../adapters/terminal/interactive.js";
import { type Answer, createSession, type Session } from "../core/index.js";
import { Calculator, keepFresh, parseStored } from "../host/index.js";
import { watchStreams } from "./output.js";
import { finishErasure, LOCAL_KEY, openOwnState } from "./own-state.js";
import type { Setup } from "./setup.js";
import { Thread } from "./thread.js";

/** Opens the prompt on the person's saved state. Returns the exit status. */
export async function openPrompt(setup: Setup, asJson: boolean): Promise<number> {
  const { host, rates, options, prompt } = setup;
  const { modules: _, prelude: __, ...defaults } = options;
  const thread = new Thread(setup);
  const state = await openOwnState(host);
  const { store } = state;

  const run = async (text: string, signal: AbortSignal): Promise<Answer> => {
    let fault: unknown;
    const calculator = new Calculator({
      store,
      rates,
      defaults,
      calculate: (job) => thread.calculate(job, signal),
      onFault: (error) => {
        fault = error;
      },
    });
    const { answer } = await calculator.run({ key: LOCAL_KEY, text });
    if (answer.ok || !(fault instanceof Error)) return finishErasure(answer, state);
    const message = signal.aborted ? "Stopped; nothing was changed." : `${answer.error.message} (${fault.message})`;
    return { ok: false, error: { ...answer.error, kind: signal.aborted ? "limit" : answer.error.kind, message } };
  };
  // State that cannot be read is reported by each calculation. Colours and completion can do without it.
  const session = (): Promise<Session> =>
    store
      .load(LOCAL_KEY)
      .then(({ head }) => createSession({ ...options, state: head === undefined ? head : parseStored(head) }))
      .catch(() => createSession(options));

  try {
    keepFresh(rates);
    watchStreams();
    await runPrompt({ engine: { run, session }, prompt, asJson, dataFolder: host.dataFolder }, process);
    return 0;
  } finally {
    await thread.end();
    await store.close();
  }
}
