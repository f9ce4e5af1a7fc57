// Somebody's message, as its reader wants it.

import { failureOf } from "../../commands/run-input.js";
import { type Message, message, Refusal, type Remark, resultOrRefusal } from "../../errors.js";
import type { Answer, Finding, Note, Success } from "../../model/answer.js";
import { noteOf } from "../../model/wording.js";
import { plain } from "../../present/spans.js";
import { ASSUMED_ZONE } from "../../time/moment.js";
import { converted } from "./amounts.js";
import { type Match, Search } from "./search.js";
import type { StretchReader } from "./stretch-reader.js";
import { standsAlone } from "./whole-message.js";

function quoted(matches: readonly Match[], lacking: "zone" | "day"): Message[] {
  const texts = matches.flatMap(({ lacks, stretch }) => (lacks?.includes(lacking) ? stretch.text : []));
  return [...new Set(texts)].map((text) => message("quoted", { text }));
}

/** One note for all the times that lack the same thing. */
function remarksOnTimes({ matches, hasDay }: Search, reader: StretchReader): Remark[] {
  const [zoneless, dayless] = [quoted(matches, "zone"), quoted(matches, "day")];
  const remarks: Remark[] = [];
  if (zoneless.length > 0) {
    const [zone, whose] = [reader.assumedZone, reader.writersZone ? "writer" : "reader"];
    remarks.push({ kind: "guess", message: message("scan-zone-assumed", { times: zoneless, zone, whose }) });
  }
  // The day that is named elsewhere may lie beyond a change of the clocks.
  if (dayless.length > 0 && hasDay)
    remarks.push({ kind: "info", message: message("scan-day-assumed", { times: dayless }) });
  if (reader.preferences.zoneIsAssumed && matches.some(({ kind }) => kind === "time")) remarks.push(ASSUMED_ZONE);
  return remarks;
}

function findingOf({ stretch: { text: input, start, end }, notes, lacks, ...found }: Match): Finding {
  const isInDoubt = notes.some(({ kind }) => kind === "guess") || (lacks?.includes("zone") ?? false);
  return { ...found, input, start, end, isInDoubt };
}

function answerOf(matches: readonly Match[], all: readonly Note[]): Success {
  const findings = matches.map(findingOf);
  const text = findings.map((one) => `${one.input} → ${one.text || "?"}`).join("\n");
  const notes = all.filter((note, index) => all.findIndex((other) => other.message === note.message) === index);
  return {
    ok: true,
    kind: "value",
    text,
    spans: [plain(text)],
    reading: "",
    readingSpans: [],
    notes,
    printed: [],
    findings,
  };
}

/** A list in foreign money or units also gets its total in the reader's. */
function withOwnTotal(whole: Answer, reader: StretchReader): Answer {
  const total = whole.parts?.at(-1)?.answer;
  if (!whole.ok || !total?.ok || !total.notes.some(({ code }) => code === "sheet-covers")) return whole;
  const own = reader.budget.atMost(reader.budget.limits.steps, () => {
    const value = reader.read(total.text)?.value;
    return value && converted(value, reader);
  });
  if (!own?.text) return whole;
  const said = message("scan-own-total", { total: total.text, own: own.text });
  const note = noteOf({ kind: "info", message: said }, reader.preferences.settings.language);
  return { ...whole, notes: [note, ...whole.notes, ...own.notes] };
}

function searched(text: string, whole: Answer, reader: StretchReader): Answer {
  const { language } = reader.preferences.settings;
  if (text.length > reader.budget.limits.input) return whole;
  const search = new Search(text, reader);
  const stopped = resultOrRefusal(() => search.run());
  const isWanted = (match: Match): boolean => match.text !== "" || match.notes.length > 0;
  const matches = search.matches.filter(isWanted).filter((match, index, all) => {
    return all.findIndex((other) => other.stretch.text === match.stretch.text && other.text === match.text) === index;
  });
  if (standsAlone(text, whole, matches, reader)) return stopped ? whole : withOwnTotal(whole, reader);
  if (matches.length === 0)
    return failureOf(stopped ?? new Refusal("syntax", message("scan-nothing"), { start: 0, end: 0 }), text, language);

  const remarks = remarksOnTimes(search, reader);
  if (stopped) {
    const last = text.slice(0, search.reached).split(/\s+/).slice(-3).join(" ");
    remarks.push({ kind: "warning", message: message("scan-cut-short", { text: last }) });
  }
  const notes = [...remarks.map((remark) => noteOf(remark, language)), ...matches.flatMap((match) => match.notes)];
  return answerOf(matches, notes);
}

/** `whole` is what the message gives as one input. Never throws. */
export function scan(text: string, whole: Answer, reader: StretchReader): Answer {
  try {
    return searched(text, whole, reader);
  } catch (error) {
    return failureOf(error, text, reader.preferences.settings.language);
  }
}
