import { createHash } from "node:crypto";

export const digestOf = (text) => createHash("sha1").update(text).digest("base64url").slice(0, 16);

/** Numbers in [0, 1) that depend only on `seed`, so that adding one input leaves the others as they were. */
export function seededRandom(seed) {
  let state = createHash("sha1").update(seed).digest().readUInt32BE() || 1;
  return () => {
    // Marsaglia's xorshift.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export const pick = (items, random) => items[Math.floor(random() * items.length)];
