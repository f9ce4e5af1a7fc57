/** Whole-number helpers that BigInt lacks. */

export const MAX_SAFE = 9007199254740991n;
const LOG10_OF_2 = Math.log10(2);
const CACHED_POWERS = 1300;
const powersOfTen = new Array<bigint | undefined>(CACHED_POWERS).fill(undefined);

export function powerOfTen(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) return 10n ** BigInt(exponent);
  powersOfTen[exponent] ??= 10n ** BigInt(exponent);
  return powersOfTen[exponent];
}

/** The powers of ten below 2^53. */
export const FLOAT_POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export function absolute(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The bit count of a positive number that is known to be at most `bound` bits long. */
function bitLength(n: bigint, bound: number): number {
  // Shifting nearly everything out is cheap, so walk down from the bound in strides a float can hold.
  for (let shift = bound - 900; shift > 0; shift -= 900) {
    const top = Number(n >> BigInt(shift));
    if (top > 0) return shift + Math.floor(Math.log2(top)) + 1;
  }
  return Math.floor(Math.log2(Number(n))) + 1;
}

/** log10 |n| as a float, for any size of `n`; -Infinity for zero. */
export function sizeOf(n: bigint, float = Number(n)): number {
  return Number.isFinite(float) ? Math.log10(Math.abs(float)) : sizeOfLong(n);
}

function sizeOfLong(n: bigint): number {
  const positive = absolute(n);
  let bound = 2048;
  while (BigInt.asUintN(bound, positive) !== positive) bound *= 2;
  const shift = bitLength(positive, bound) - 64;
  return Math.log10(Number(positive >> BigInt(shift))) + shift * LOG10_OF_2;
}

/** Lehmer's method: a run of Euclid's steps is worked out on the leading bits, then applied at once. */
function shrinkPair(larger: bigint, smaller: bigint): [bigint, bigint] {
  let a = larger;
  let b = smaller;
  let bits = Math.ceil(sizeOf(a) / LOG10_OF_2) + 1;
  while (b > MAX_SAFE) {
    bits = bitLength(a, bits + 1);
    const shift = BigInt(bits - 52);
    let x = Number(a >> shift);
    let y = Number(b >> shift);
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const step = Math.floor((x + p) / (y + r));
      if (step !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s] = [r, s, p - step * r, q - step * s];
      [x, y] = [y, x - step * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return [a, b];
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  if (a === 1n || b === 1n) return 1n;
  if (a < b) [a, b] = [b, a];
  if (b > MAX_SAFE) [a, b] = shrinkPair(a, b);
  if (b === 0n) return a;
  const common = floatGcd(Number(b), Number(a > MAX_SAFE ? a % b : a));
  return common === 1 ? 1n : BigInt(common);
}

/** For safe integers that are not negative. */
export function floatGcd(first: number, second: number): number {
  let x = first;
  let y = second;
  while (y !== 0) {
    // `%` on floats is a call into C. A quotient that was rounded up only changes the sign.
    const rest = Math.abs(x - Math.floor(x / y) * y);
    x = y;
    y = rest;
  }
  return x;
}

/** The floor of the `degree`th root of n >= 0. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  const size = sizeOf(n) / degree;
  if (size < 0.3) return 1n;
  // Newton's method falls to the root from a float estimate that is just too high.
  const scale = Math.max(0, Math.floor(size) - 15);
  let root = BigInt(Math.ceil(10 ** (size - scale) * (1 + 1e-10))) * powerOfTen(scale);
  const k = BigInt(degree);
  for (;;) {
    const next = degree === 2 ? (root + n / root) >> 1n : ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** The product of `count` terms that fall from `first` by `step`, multiplied in halves to keep the factors even. */
export function fallingProduct(first: bigint, step: bigint, count: number): bigint {
  if (count <= 1) return count === 1 ? first : 1n;
  const half = count >> 1;
  return fallingProduct(first, step, half) * fallingProduct(first - step * BigInt(half), step, count - half);
}
