import { Color, Icon, type Image, type List } from "@raycast/api";
import type { Note } from "../engine.js";
import { oneLine } from "../lib/text.js";

const NOTE_ICONS: Record<Note["kind"], Image.ImageLike> = {
  guess: { source: Icon.QuestionMarkCircle, tintColor: Color.Orange },
  warning: { source: Icon.Warning, tintColor: Color.Orange },
  info: Icon.Info,
  rates: Icon.BankNote,
};

export const ERROR_ICON = { source: Icon.XMarkCircle, tintColor: Color.Red };

export const accessoriesOf = (notes: readonly Note[]): List.Item.Accessory[] =>
  notes.map((note) => ({ icon: NOTE_ICONS[note.kind], tooltip: oneLine(note.message) }));
