import type { Pack } from "../pack.js";
import { commands } from "./commands.js";
import { dates } from "./dates.js";
import { help } from "./help-pages.js";
import { messages } from "./messages/index.js";
import { phrases } from "./phrases.js";
import { sheets } from "./sheets.js";
import { tables } from "./tables.js";
import { unknowns } from "./unknowns.js";

export const german: Pack = { messages, topics: [commands, dates, phrases, sheets, tables, unknowns], help };
