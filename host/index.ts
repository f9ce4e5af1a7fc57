export type { Bot, BotServices, Finding, RunningBot } from "./bot.js";
export { calculate, type Job, type JobResult, parseStored } from "./calculate.js";
export {
  Calculator,
  type CalculatorOptions,
  type Overview,
  type Suggestions,
} from "./calculator.js";
export { changeIdOf, type Identity } from "./changes/identity.js";
export * from "./chat/index.js";
export {
  ConfigError,
  type Environment,
  environmentOf,
  type HostConfig,
  readEnvironment,
  readHostConfig,
  readUrl,
  userFolder,
} from "./config.js";
export { choiceLine, excerptOf, jsonEscape, withoutControls } from "./excerpt.js";
export { Lines } from "./lines.js";
export { describeError, type Log } from "./log.js";
export { markOf } from "./mark.js";
export {
  applyProxies,
  type ProxySettings,
  readProxySettings,
  socketClass,
  socketDispatcher,
  trySocket,
} from "./network/index.js";
export { openRates, openStore, openTemporaryStore } from "./open.js";
export { plotAsPng } from "./plot-png.js";
export {
  decodeText,
  encodingOf,
  keepFresh,
  type RateSource,
  RatesError,
  withDollarRates,
  within,
} from "./rates/index.js";
export { readServiceConfig } from "./service/config.js";
export { examineService, runService } from "./service/index.js";
export { NoSqliteError } from "./store/sqlite-file.js";
export { type Store, StoreError } from "./store/store.js";
export type { Summary as TransferSummary } from "./transfer/format.js";
export { exportStore, importStore } from "./transfer/index.js";
