// Small changes to a sensible input, which reach the edges of each phrase.
import { pick } from "./random.mjs";
import { sampleOf } from "./templates.mjs";

/** Replaces one match of `pattern`, chosen at random. */
function changeOne(text, pattern, change, random) {
  const match = pick([...text.matchAll(pattern)], random);
  return match ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length) : text;
}

const MUTATIONS = [
  (text, random) => changeOne(text, / /g, () => "", random),
  (text, random) => changeOne(text, /\d(?=[^\d\s])|[^\d\s](?=\d)/g, (character) => `${character} `, random),
  (text) => text.replace(/ ?([-+*/%^=]) ?/g, (spaced, sign) => (spaced === sign ? ` ${sign} ` : sign)),
  (text, random) => (random() < 0.5 ? text.toUpperCase() : text.toLowerCase()),
  (text, random) => changeOne(text, /\b[a-z]/g, (letter) => letter.toUpperCase(), random),
  (text, random) => changeOne(text, /\S+ ?/g, () => "", random),
  (text, random) => changeOne(text, /\S+/g, (word) => `${word} ${sampleOf("stray word", random)}`, random),
  (text, random) => changeOne(text, /[a-z]+/gi, () => sampleOf("stray word", random), random),
  (text, random) => changeOne(text, /\S+ \S+/g, (pair) => pair.split(" ").reverse().join(" "), random),
  (text, random) => changeOne(text, /\d+/g, () => sampleOf("operand", random), random),
  (text, random) => changeOne(text, / .*?(?= |$)/g, () => "\0", random).split("\0")[0],
  (text, random) => `${text} ${sampleOf("joiner", random)} ${sampleOf("calculation", random)}`,
  (text, random) => `${sampleOf("calculation", random)} ${sampleOf("joiner", random)} ${text}`,
];

export const mutated = (text, random) => pick(MUTATIONS, random)(text, random);
