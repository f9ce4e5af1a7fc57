import type { Pack } from "../../pack.js";
import { assist } from "./assist.js";
import { chatter } from "./chatter.js";
import { common } from "./common.js";
import { dates } from "./dates.js";
import { domains } from "./domains.js";
import { library } from "./library.js";
import { limits } from "./limits.js";
import { nouns } from "./nouns.js";
import { numbers } from "./numbers.js";
import { operands } from "./operands.js";
import { places } from "./places.js";
import { present } from "./present.js";
import { program } from "./program.js";
import { reading } from "./reading.js";
import { runtime } from "./runtime.js";
import { session } from "./session.js";
import { sheet } from "./sheet.js";
import { solving } from "./solving.js";
import { state } from "./state.js";
import { syntax } from "./syntax.js";
import { table } from "./table.js";
import { time } from "./time.js";
import { types } from "./types.js";
import { units } from "./units.js";
import { unknowns } from "./unknowns.js";

/** Model-written, with no review by a native speaker. The typed language's own diagnostics stay English. */
export const messages: Pack["messages"] = [
  assist,
  chatter,
  common,
  dates,
  domains,
  library,
  limits,
  nouns,
  numbers,
  operands,
  places,
  present,
  program,
  reading,
  runtime,
  session,
  sheet,
  solving,
  state,
  syntax,
  table,
  time,
  types,
  units,
  unknowns,
];
