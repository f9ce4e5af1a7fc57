export { listUnits } from "./assist/units.js";
export type { ErrorKind } from "./errors.js";
export type { Answer, Choice, Failure, Finding, Note, Part, Role, Span, Success } from "./model/answer.js";
export type {
  Candidate,
  Completion,
  Conversion,
  DefinitionSummary,
  Prelude,
  SavedAnswer,
  SavedState,
  Session,
  SessionOptions,
  Settings,
  Sheet,
  SheetOptions,
  UnitSummary,
  Writer,
} from "./model/contract.js";
export { StateError } from "./model/contract.js";
export type { Plot } from "./model/plot.js";
export { plotAsSvg } from "./present/plot/svg.js";
export { plotAsText } from "./present/plot/text.js";
export { createPrelude, createSession } from "./session/session.js";
export { createSheet } from "./sheet/sheet.js";
export type { Rates } from "./units/rates.js";
