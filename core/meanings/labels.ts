import { numberIn } from "../model/tree.js";
import * as N from "../numbers/index.js";
import type { Scrutiny } from "./context.js";
import { type Meaning, type Meanings, meaning } from "./meaning.js";

const [DAYS, MONTHS] = [31, 12];

function label(scrutiny: Scrutiny): Meaning {
  return meaning({
    takes: { words: "item*" },
    gives: "present",
    build(_, context, at, placeOf) {
      context.passOver(at, scrutiny, placeOf("words"));
      return true;
    },
  });
}

export const LABELS: Meanings = {
  label: label("noun"),
  title: label("title"),
  purposeLabel: label("free"),
  remark: label("remark"),
  harmlessLabel: label("none"),
  likeDayAndMonth: meaning({
    takes: { a: "node", b: "node" },
    gives: "present",
    build({ a, b }) {
      const figures = [a, b].map((one) => N.toNumber(numberIn(one) ?? N.ZERO));
      return (Math.min(...figures) <= MONTHS && Math.max(...figures) <= DAYS) || undefined;
    },
  }),
};
