import type { Node } from "../../model/tree.js";
import type { Reader } from "../reader.js";
import { fitsOutline } from "./outline.js";
import type { Pattern } from "./pattern.js";

/** Its type shows without a check, so a test of it costs less than an outline. */
const isSimple = ({ kind }: Node): boolean => kind === "literal" || kind === "quantity";

/** The patterns that the index offers at one place. Each one's outline is looked at once, and only if it matters. */
export class Offer {
  private readonly verdicts: (boolean | undefined)[];

  /** `ownName` is the word here, if it is one of the person's names, which win over the words that rows begin with. */
  constructor(
    private readonly patterns: readonly Pattern[],
    private readonly ownName?: string,
  ) {
    this.verdicts = new Array(patterns.length);
  }

  private stands(reader: Reader, place: number): boolean {
    const pattern = this.patterns[place] as Pattern;
    const { ownName } = this;
    this.verdicts[place] ??=
      !(ownName && !pattern.row.overNames && pattern.opensWith(ownName)) && fitsOutline(reader, pattern);
    return this.verdicts[place];
  }

  /** The most general patterns come last, and are the likeliest to stand. */
  hasAny(reader: Reader): boolean {
    for (let place = this.patterns.length - 1; place >= 0; place--) if (this.stands(reader, place)) return true;
    return false;
  }

  /** Those whose words stand here, the better first. Some that cannot go on from `left` are left out. */
  after(reader: Reader, left: Node | undefined): Pattern[] {
    const found: Pattern[] = [];
    for (let place = 0; place < this.patterns.length; place++) {
      const pattern = this.patterns[place] as Pattern;
      if (left && isSimple(left) && !pattern.goesOnFrom(left, reader)) continue;
      if (this.stands(reader, place)) found.push(pattern);
    }
    return found;
  }
}

export const NO_OFFER = new Offer([]);
