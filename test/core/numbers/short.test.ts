// Short fractions are worked in floats. Around 2^53, where that must stop, the answers are compared with BigInt's.
import fc from "fast-check";
import { expect, test } from "vitest";
import { digitsToPlace } from "../../../core/numbers/digits.js";
import { runs } from "../../support/inputs.js";
import { N } from "./support.js";

const near = (...centres: bigint[]) =>
  fc.tuple(fc.constantFrom(...centres), fc.bigInt(0n, 6n)).map(([centre, step]) => centre - 3n + step);
const size = fc.oneof(
  fc.bigInt(1n, 100n),
  fc.bigInt(1n, 2n ** 54n),
  near(94906265n, 10n ** 9n, 10n ** 15n, 2n ** 52n, 2n ** 53n),
);
const parts = fc.tuple(fc.constantFrom(1n, -1n), size, fc.oneof(fc.constant(1n), size));
const fraction = parts.map(([sign, n, d]) => [sign * n, d]);

function lowest(n, d) {
  let [common, rest] = [n, d];
  while (rest !== 0n) [common, rest] = [rest, common % rest];
  if (common < 0n !== d < 0n) common = -common;
  return d === common ? `${n / common}` : `${n / common}/${d / common}`;
}

test("the four operations lose no digit", () => {
  const property = fc.property(fraction, fraction, ([a, b], [c, d]) => {
    const [x, y] = [N.fraction(a, b), N.fraction(c, d)];
    expect([N.add, N.sub, N.mul, N.div].map((operate) => N.encode(operate(x, y)))).toEqual([
      lowest(a * d + c * b, b * d),
      lowest(a * d - c * b, b * d),
      lowest(a * c, b * d),
      lowest(a * d, b * c),
    ]);
    expect(N.equal(x, y)).toBe(a * d === c * b);
  });
  fc.assert(property, runs(3000));
});

test("digits are rounded half away from zero", () => {
  const property = fc.property(fraction, fc.integer({ min: 0, max: 17 }), ([n, d], places) => {
    const scaled = (n < 0n ? -n : n) * 10n ** BigInt(places);
    const digits = String((2n * scaled + d) / (2n * d)).replace(/0+$/, "");
    expect(digitsToPlace(N.fraction(n, d), places)).toMatchObject({ digits, rounded: scaled % d !== 0n });
  });
  fc.assert(property, runs(3000));
});

test("a square has an exact root, and its neighbour has none", () => {
  const property = fc.property(size, (root) => {
    expect(N.encode(N.sqrt(N.of(root * root)))).toBe(String(root));
    expect(N.isExact(N.sqrt(N.of(root * root + 1n)))).toBe(false);
  });
  fc.assert(property, runs(500));
});
