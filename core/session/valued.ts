import type { Answer } from "../model/answer.js";
import type { Value } from "../model/value.js";

/** Its subclasses add their fields to an object that already exists. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is the class's whole purpose
    return object;
  }
}

/** Hides the value behind an answer in a private field of it. A WeakMap would do, but slows every calculation. */
export class Valued extends Existing {
  #value: Value;

  constructor(answer: Answer, value: Value) {
    super(answer);
    this.#value = value;
  }

  static valueBehind(answer: Answer): Value | undefined {
    return #value in answer ? answer.#value : undefined;
  }
}
