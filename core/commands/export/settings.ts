import { settingLine } from "../../assist/listings.js";
import type { Budget } from "../../model/budget.js";
import type { Style } from "../../model/scope.js";
import type { World } from "../../program/evaluation-context.js";
import { type OwnSettings, preferencesOf, SETTINGS } from "../../state/settings.js";
import { tokenize } from "../../syntax/lexer.js";
import { measureWordsOf } from "../../units/foreign-words.js";
import { meaningsOf } from "../../units/lookup.js";

/** `1,500` and `3/4/2027` are read by the locale. */
const LOCAL_NUMERAL = /\d[.,]\d{3}(?!\d)|\d\/\d+\/\d/;

/** The settings without which a text would mean something else to a reader who has other defaults. */
function decisiveFor(text: string, { dialect }: Style, budget: Budget): Set<keyof OwnSettings> {
  const keys = new Set<keyof OwnSettings>();
  if (dialect.strict) return keys;
  if (LOCAL_NUMERAL.test(text)) keys.add("locale");
  for (const token of tokenize(text, false, budget)) {
    const unit = token.type === "word" ? meaningsOf(token.text, dialect)[0]?.unit : undefined;
    if (dialect.locale && measureWordsOf(dialect.locale).has(token.lower)) keys.add("locale");
    if (unit?.regional) keys.add("locale");
    if (unit?.currencies.length && token.text !== unit.id) keys.add("currency");
  }
  return keys;
}

/** Writes the `set` lines of an export, and follows what they have set so far. */
export class SettingsScript {
  private own: OwnSettings = {};
  private inForce: OwnSettings;

  constructor(
    private readonly lines: string[],
    private readonly world: World,
  ) {
    this.inForce = preferencesOf(this.own, world.options).settings;
  }

  /** Leaves exactly these as the person's own. */
  become(wanted: OwnSettings): void {
    for (const [name, { key }] of SETTINGS) if (this.own[key] !== wanted[key]) this.set(name, key, wanted);
  }

  /** Sets what a definition was read under. A literal has no style, and needs only everyday reading. */
  suit(text: string, style: Style | undefined): void {
    const { dialect, ...rest } = style ?? { dialect: { strict: false, currency: undefined } };
    const wanted: OwnSettings = { ...rest, strict: dialect.strict, currency: dialect.currency };
    const decisive = style && decisiveFor(text, style, this.world.budget);
    for (const [name, { key }] of SETTINGS) {
      if (wanted[key] === undefined) continue;
      const current = decisive?.has(key) ? this.own : this.inForce;
      if (current[key] !== wanted[key]) this.set(name, key, wanted);
    }
  }

  private set(name: string, key: keyof OwnSettings, wanted: OwnSettings): void {
    this.own = { ...this.own, [key]: wanted[key] };
    const preferences = preferencesOf(this.own, this.world.options);
    this.inForce = preferences.settings;
    this.lines.push(`set ${wanted[key] === undefined ? `${name} default` : settingLine(name, { preferences })}`);
  }
}
