import type { Pack } from "../pack.js";
import { arithmetic } from "./arithmetic.js";
import { chatter } from "./chatter.js";
import { clauses } from "./clauses.js";
import { commands } from "./commands.js";
import { conversions } from "./conversions.js";
import { counting } from "./counting.js";
import { dates } from "./dates/index.js";
import { help } from "./help-pages.js";
import { labels } from "./labels.js";
import { messages } from "./messages/index.js";
import { money } from "./money.js";
import { numbers } from "./numbers.js";
import { percentages } from "./percentages.js";
import { questions } from "./questions.js";
import { ranges } from "./ranges.js";
import { rates } from "./rates.js";
import { sentences } from "./sentences.js";
import { shapes } from "./shapes.js";
import { sheets } from "./sheets.js";
import { spoken } from "./spoken.js";
import { tables } from "./tables.js";
import { unknowns } from "./unknowns.js";
import { vocabulary } from "./vocabulary/index.js";
import { wordings } from "./wordings.js";
import { words } from "./words.js";

export const english = {
  messages,
  vocabulary,
  topics: [
    arithmetic,
    chatter,
    clauses,
    commands,
    conversions,
    counting,
    ...dates,
    labels,
    money,
    numbers,
    percentages,
    questions,
    ranges,
    rates,
    sentences,
    shapes,
    sheets,
    spoken,
    tables,
    wordings,
    unknowns,
    words,
  ],
  nestedTopics: dates,
  help,
} satisfies Pack;
