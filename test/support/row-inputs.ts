// Makes inputs from the patterns of rows, so that a new row is tried though nobody has written an example of it.
import { Refusal, resultOrRefusal } from "../../core/errors.js";
import { Level } from "../../core/model/tree.js";
import { pick, seededRandom } from "../../scripts/compare/random.mjs";
import { partsOf } from "./matcher.js";

/** A hole that is code gets those of these that it takes whole. */
const FILLINGS = [
  ...[
    "2",
    "3",
    "12",
    "25",
    "2027",
    "1800000000",
    "2.5",
    "½",
    "1/2",
    "0x1f",
    "five",
    "15%",
    "5 km",
    "3 days",
    "2 hours",
    "$20",
  ],
  ...["km", "kg", "days", "hours", "usd", "$", "%", "x", "f", "own", "apples", "7f", "4, 8 and 15", "2x = 8"],
  ...["(2 + 3)", "[0, 5]", "(0 to 5)", "10:30", "2027-02-10", "3/4/2027", "today", "3pm", "Tokyo", "UTC", "+"],
];

/** Most holes get one of these, with which more rows make sense. */
const PLAINEST = ["2", "12", "15%", "x", "km"];
/** Many rows look at what stands beside them. */
const BEFORE = ["", "", "8 "];
const AFTER = ["", "", "", " 5", " km", " + 2", " in hex"];

const DEEPEST_NESTING = 5;

const isSound = (result) => result !== undefined && result !== false && !(result instanceof Refusal);

function takesWhole(kind, reader, isLeft) {
  if (kind.sort === "stretch") return reader.items.every(kind.admits);
  if (isLeft) return kind.accepts(reader.whole(), reader);
  if (kind.sort === "reading") return kind.read(reader, Level.sum) !== undefined && reader.done;
  const [item, second] = reader.items;
  return !second && kind.types.includes(item.type) && kind.value(item, reader) !== undefined;
}

/** Gives a function from a pattern to its inputs. The pattern's own words begin after the text `before`. */
export function inputMaker(book, readerOf) {
  const known = [new Map(), new Map()];
  function fillingsOf(kind, isLeft) {
    const fillings = known[Number(isLeft)];
    const fits = (text) => isSound(resultOrRefusal(() => takesWhole(kind, readerOf(text), isLeft)));
    if (!fillings.has(kind)) fillings.set(kind, FILLINGS.filter(fits));
    return fillings.get(kind);
  }

  function fillingOf(kind, isLeft, random) {
    const all = fillingsOf(kind, isLeft);
    const plain = all.filter((text) => PLAINEST.includes(text));
    return pick(plain.length > 0 && random() < 0.5 ? plain : all, random) ?? "";
  }

  function textOfHole({ kind }, random, depth) {
    if (kind.sort === "condition" || kind.sort === "hint") return "";
    if (kind.sort === "words") {
      // English leaves some lists empty, for other languages to fill.
      const { words, exactly } = pick([...kind.byFirstWord.values()].flat(), random) ?? { words: [""] };
      return [exactly ?? words[0], ...words.slice(1)].join(" ");
    }
    if (kind.sort !== "rows") return fillingOf(kind, false, random);
    const inner = book.patterns(kind.name).filter(({ left }) => !left);
    return depth < DEEPEST_NESTING ? textOf(pick(inner, random), random, depth + 1).trim() : "";
  }

  function textOf(pattern, random, depth) {
    const parts = partsOf(pattern).slice(pattern.start);
    const texts = parts.map(({ holes, optional, touches, look }) => {
      // What is looked at is either written out or left to the next part.
      const isLeftOut = look ? !look.wanted || look.ahead < 0 || random() < 0.5 : optional && random() < 0.5;
      const text = isLeftOut ? "" : textOfHole(pick(holes, random), random, depth);
      return text && !touches ? ` ${text}` : text;
    });
    return texts.join("");
  }

  function lookedBackAt(pattern, random) {
    const { look, holes } = pattern.part(0);
    return look?.wanted && look.ahead < 0 ? `8 ${textOfHole(pick(holes, random), random, 0)}` : pick(BEFORE, random);
  }

  return (pattern, count) => {
    const random = seededRandom(pattern.text);
    const hints = partsOf(pattern).flatMap(({ holes, look }) =>
      look?.wanted === false ? [] : holes.flatMap(({ kind }) => kind.hint?.slice(1) ?? []),
    );
    const draws = Array.from({ length: count }, () => {
      const before = pattern.left ? fillingOf(pattern.left.kind, true, random) : lookedBackAt(pattern, random);
      const input = before + textOf(pattern, random, 0) + pick(AFTER, random);
      return { before, input, hints: hints.length > 0 ? `+${hints.join("")}` : "" };
    });
    return [...new Map(draws.map((draw) => [draw.input, draw])).values()];
  };
}
