import { message } from "../errors.js";
import type { SavedState } from "../model/contract.js";
import type { Style } from "../model/scope.js";
import { DEFINITION_KINDS, type Definition, withDependencies } from "./definition.js";
import { asArray, asCount, asNumber, asRecord, asString, damaged, type Json, UnreadableState } from "./json.js";
import { NameTable } from "./name-table.js";
import { encodeValue } from "./saved-value.js";
import { type OwnSettings, SETTINGS, styleOf } from "./settings.js";
import type { Outline, Remembered, State } from "./state.js";

/** Raise it with every change to the saved form, add a migration in `loadState`, and keep a fixture of the old one. */
export const FORMAT = 2;

/** A larger answer stays in the history as text only. */
const LARGEST_SAVED_ANSWER = 8192;

/** All of a definition that counts towards a person's room. */
export function saveTyped({ id, kind, name, uses, source, decorators, stored, type }: Definition): {
  [key: string]: Json;
} {
  return {
    id,
    kind,
    name,
    ...(uses.size > 0 && { uses: [...uses].map(([key, used]) => [key, used.id]) }),
    ...(source && { source: source.text, at: source.at }),
    ...(decorators && { decorators }),
    ...(stored !== undefined && { stored }),
    ...(type !== undefined && { type }),
  };
}

/** Most definitions share their settings, so each set of them is saved once. */
function saveDefinitions(all: readonly Definition[]): { definitions: Json[]; styles: Json[] } {
  const styles: Json[] = [];
  const byText = new Map<string, number>();
  const byIdentity = new Map<Style, number>();
  const placeOf = (style: Style): number => {
    const { dialect, locale, language, timeZone, angle } = style;
    const saved = { strict: dialect.strict, currency: dialect.currency, locale, language, timeZone, angle };
    const text = JSON.stringify(saved);
    const place = byText.get(text) ?? styles.push(saved) - 1;
    byText.set(text, place);
    byIdentity.set(style, place);
    return place;
  };
  const definitions = all.map((definition) => {
    const { source, understood } = definition;
    const saved = saveTyped(definition);
    if (source) saved.style = byIdentity.get(source.style) ?? placeOf(source.style);
    if (understood !== undefined) saved.understood = understood;
    return saved;
  });
  return { definitions, styles };
}

function saveOutline({ settings, from, next, shown }: Outline): { [key: string]: Json } {
  return { settings: { ...settings }, from, next, ...(shown && { shown }) };
}

function saveAnswer(answer: Remembered): Remembered {
  const { seq, input, text, value } = answer;
  answer.stored ??= (value && encodeValue(value, LARGEST_SAVED_ANSWER)) ?? null;
  return { seq, input, text, stored: answer.stored };
}

export function definitionsIn({ names, undo }: Pick<State, "names" | "undo">): Definition[] {
  const undone = undo.flatMap((step) => step.names.flatMap(([, before]) => before ?? []));
  return withDependencies([...names.values(), ...undone]);
}

export function saveState(state: State): SavedState {
  const { outline, names, history, first, undo, nextId } = state;
  const { definitions, styles } = saveDefinitions(definitionsIn(state));
  const saved = {
    format: FORMAT,
    outline: saveOutline(outline),
    names: [...names].map(([key, { id }]) => [key, id]),
    definitions,
    styles,
    nextId,
    undo: undo.map((step) => ({
      input: step.input,
      ...saveOutline(step.outline),
      ...(step.names.length > 0 && { names: step.names.map(([key, before]) => [key, before?.id ?? null]) }),
    })),
    log: { first, next: outline.next },
    history: history.filter(({ seq }) => seq >= first).map(saveAnswer),
  };
  return saved;
}

/** Zones and locales are only checked to be text: asking `Intl` would slow every start. */
function loadSettings(json: Json | undefined): OwnSettings {
  const settings: Record<string, Json> = {};
  const saved = asRecord(json);
  for (const { key, read } of SETTINGS.values()) {
    const value = saved[key];
    if (value === undefined) continue;
    const isValid = key === "timeZone" || key === "locale" ? typeof value === "string" : read(String(value)) === value;
    settings[key] = isValid ? value : damaged("damaged-setting", { key });
  }
  return settings as OwnSettings;
}

function loadOutline(json: Json | undefined): Outline {
  const { settings, from, next, shown } = asRecord(json);
  if (asCount(from) > asCount(next)) damaged("damaged-history-bounds");
  return {
    settings: loadSettings(settings),
    from: asCount(from),
    next: asCount(next),
    shown: shown === undefined ? shown : asString(shown),
  };
}

function loadStyle(json: Json | undefined): Style {
  // Format 1 names no language, since it knew only English.
  const { strict = false, angle = "radians", language = "en", locale, currency, timeZone } = loadSettings(json);
  return styleOf({
    strict,
    angle,
    language,
    locale: asString(locale),
    currency: asString(currency),
    timeZone: asString(timeZone),
  });
}

type StyleFinder = (saved: Json | undefined) => Style;

/** Format 1 has a copy of the settings in each definition, and format 2 their place in `styles`. */
function stylesOf({ format, styles }: ReturnType<typeof asRecord>): StyleFinder {
  if (format === 1) return loadStyle;
  const loaded = asArray(styles).map(loadStyle);
  return (place) => loaded[asCount(place)] ?? damaged("damaged-style");
}

/** Each definition is saved after those it uses, so there can be no cycle. */
function loadDefinitions(json: Json | undefined, findStyle: StyleFinder): (id: Json | undefined) => Definition {
  const byId = new Map<string, Definition>();
  const find = (id: Json | undefined): Definition => byId.get(asString(id)) ?? damaged("damaged-name");
  for (const record of asArray(json).map(asRecord)) {
    const kind = DEFINITION_KINDS.find((one) => one === record.kind) ?? damaged("damaged-definition");
    const uses = new Map(
      asArray(record.uses ?? [])
        .map(asArray)
        .map(([key, id]) => [asString(key), find(id)]),
    );
    const id = asString(record.id);
    if (byId.has(id)) damaged("damaged-ids");
    const source =
      kind === "variable"
        ? undefined
        : { text: asString(record.source), style: findStyle(record.style), at: asNumber(record.at) };
    const decorators = record.decorators === undefined ? undefined : asString(record.decorators);
    byId.set(id, {
      id,
      kind,
      name: asString(record.name),
      uses,
      source,
      understood: record.understood === undefined ? undefined : asString(record.understood),
      decorators,
      stored: record.stored,
      type: record.type,
    });
  }
  return find;
}

function loadHistory(json: Json | undefined, first: number, next: number): Remembered[] {
  const history = asArray(json)
    .map(asRecord)
    .map(({ seq, input, text, stored = null }) => {
      return { seq: asCount(seq), input: asString(input), text: asString(text), stored };
    });
  const isInOrder = history.every(({ seq }, index) => seq >= first && seq === next - history.length + index);
  return isInOrder && first <= next ? history : damaged("damaged-history");
}

export function loadState(saved: unknown): State {
  const { format, outline: savedOutline, names, definitions, nextId, undo, log, history } = asRecord(saved);
  if (asCount(format) > FORMAT)
    throw new UnreadableState("newer", message("newer-format", { format: asCount(format), newest: FORMAT }));
  if (format === 0) damaged("damaged-format");
  const find = loadDefinitions(definitions, stylesOf(asRecord(saved)));
  const outline = loadOutline(savedOutline);
  const first = asCount(asRecord(log).first);
  return {
    outline,
    names: new NameTable(
      asArray(names)
        .map(asArray)
        .map(([key, id]) => [asString(key), find(id)]),
    ),
    history: loadHistory(history, first, outline.next),
    first,
    undo: asArray(undo)
      .map(asRecord)
      .map((step) => ({
        input: asString(step.input),
        outline: loadOutline(step),
        names: asArray(step.names ?? [])
          .map(asArray)
          .map(([key, id]) => [asString(key), id === null ? undefined : find(id)] as const),
      })),
    nextId: asCount(nextId),
  };
}
