import { assist } from "./assist.js";
import { chatter } from "./chatter.js";
import { common } from "./common.js";
import { damage } from "./damage.js";
import { dates } from "./dates.js";
import { domains } from "./domains.js";
import { library } from "./library.js";
import { limits } from "./limits.js";
import { nouns } from "./nouns.js";
import { numbers } from "./numbers.js";
import { operands } from "./operands.js";
import { phrases } from "./phrases.js";
import { places } from "./places.js";
import { present } from "./present.js";
import { program } from "./program.js";
import { reading } from "./reading.js";
import { runtime } from "./runtime.js";
import { session } from "./session.js";
import { shapes } from "./shapes.js";
import { sheet } from "./sheet.js";
import { solving } from "./solving.js";
import { state } from "./state.js";
import { syntax } from "./syntax.js";
import { table } from "./table.js";
import { time } from "./time.js";
import { types } from "./types.js";
import { units } from "./units.js";
import { unknowns } from "./unknowns.js";

/** Every message, in ICU MessageFormat. Other languages fall back to these. */
export const messages = [
  assist,
  chatter,
  common,
  damage,
  dates,
  domains,
  library,
  limits,
  nouns,
  numbers,
  operands,
  phrases,
  places,
  present,
  program,
  reading,
  runtime,
  session,
  shapes,
  sheet,
  solving,
  state,
  syntax,
  table,
  time,
  types,
  units,
  unknowns,
] as const;

type CodesOf<Topic> = Topic extends () => infer Wordings ? keyof Wordings : never;

/** The name of a message, which is the same in every language. */
export type Code = CodesOf<(typeof messages)[number]>;
