export { type Card, type FindingLine, shownNotes } from "./card.js";
export {
  type Asker,
  Chat,
  type Draft,
  NOT_OPENED,
  NOT_SHOWN,
  newIdentity,
  notice,
  type Reply,
  requestOf,
  signedBy,
  withLastLine,
} from "./chat.js";
export { asksForEditor, fieldsOf, inputOf } from "./editor.js";
export { attachmentsOf, withTextChart } from "./files.js";
export { clipped, fits, fitted } from "./fit.js";
export {
  dropped,
  EMOJI,
  LISTED,
  marksAreSigns,
  type Rule,
  STRUCK,
  style,
  type Typed,
  withoutMarkup,
} from "./markup.js";
export { failureWord, readToken } from "./setup.js";
export type { Button } from "./tickets.js";
export { BackOff, PROMPT_MS, pause, Underway } from "./timing.js";
