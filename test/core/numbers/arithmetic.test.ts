import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gcd, integerRoot } from "../../../core/numbers/integers.js";
import { N, n, refusalOf, seeded, text } from "./support.js";

const euclid = (a, b) => {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y) [x, y] = [y, x % y];
  return x;
};
const integers = fc.oneof(...[2n, 15n, 17n, 40n, 700n].map((size) => fc.bigInt(-(10n ** size), 10n ** size)));
const positive = integers.map((value) => (value < 0n ? -value : value + 1n));
const lowest = (top, bottom) => {
  const common = euclid(top, bottom) * (bottom < 0n ? -1n : 1n);
  return [top / common, bottom / common];
};
const root2 = N.sqrt(n("2"));
const noisyTwo = N.mul(root2, root2);
const call = (name, args) => N[name](...args.split(" ").map(n));

describe("exact numbers", () => {
  it("finds the gcd that Euclid does", () => {
    const check = (a, b, common) => gcd(a * common, b * common) === euclid(a * common, b * common);
    fc.assert(fc.property(integers, integers, positive, check), seeded(500));
  });

  it("finds whole roots", () => {
    const check = (value, degree) => {
      const root = integerRoot(value, degree);
      return root ** BigInt(degree) <= value && (root + 1n) ** BigInt(degree) > value;
    };
    fc.assert(fc.property(positive, fc.integer({ min: 2, max: 60 }), check), seeded(300));
  });

  it("follows the schoolbook rules, in lowest terms", () => {
    const check = (a, b, c, d) => {
      const [x, y] = [N.fraction(a, b), N.fraction(c, d)];
      expect(N.toFraction(N.add(x, y))).toEqual(lowest(a * d + c * b, b * d));
      expect(N.toFraction(N.mul(x, y))).toEqual(lowest(a * c, b * d));
      expect(N.compare(x, y)).toBe(Math.sign(Number(a * d - c * b)));
      if (c === 0n) return;
      expect(N.toFraction(N.div(x, y))).toEqual(lowest(a * d, b * c));
      expect(N.mod(x, y)).toEqual(N.sub(x, N.mul(y, N.floor(N.div(x, y)))));
    };
    fc.assert(fc.property(integers, positive, integers, positive, check), seeded(200));
  });

  it.each([
    ["add", "0.1 0.2", "3/10"],
    ["sqrt", "9/4", "3/2"],
    ["pow", "8 1/3", "2"],
    ["pow", "-8 1/3", "-2"],
    ["pow", "-8 -2/3", "1/4"],
    ["pow", "0 0", "1"],
    ["pow", "-1 1e100", "1"],
    ["cbrt", "-27e300", "-3e100"],
    ["log10", "0.001", "-3"],
    ["log2", "1024", "10"],
    ["log", "8 4", "3/2"],
    ["ln", "1", "0"],
    ["exp", "0", "1"],
    ["gamma", "5", "24"],
    ["factorial", "0", "1"],
    ["cos", "0", "1"],
    ["cosh", "0", "1"],
    ["acos", "1", "0"],
    ["mod", "-7 3", "2"],
    ["mod", "7.5 -2", "-0.5"],
    ["round", "-2.5", "-3"],
    ["floor", "-1e-999999999", "-1"],
    ["ceil", "-2.5", "-2"],
    ["trunc", "-2.7", "-2"],
  ])("%s(%s) is exactly %s", (name, args, expected) => {
    expect(N.encode(call(name, args))).toBe(N.encode(n(expected)));
  });

  it("rounds to places and digits", () => {
    expect(N.roundToPlaces(n("1.005"), 2)).toEqual(n("1.01"));
    expect(N.roundToPlaces(n("1250"), -2)).toEqual(n("1300"));
    expect(N.roundToPlaces(N.pi(), 4)).toEqual(n("3.1416"));
    expect(N.roundToDigits(n("-0.0009995"), 3)).toEqual(n("-0.001"));
    expect(refusalOf(() => N.roundToPlaces(N.pi(), 1e9))).toBe("limit");
  });

  it("turns approximate past 10,000 digits", () => {
    expect(N.isExact(call("pow", "10 9999"))).toBe(true);
    expect(N.isExact(call("pow", "10 10000"))).toBe(false);
    expect(N.isExact(N.factorial(n("3248")))).toBe(true);
    expect(N.isExact(N.factorial(n("3249")))).toBe(false);
    expect(N.factorial(n("7"), 2)).toEqual(n("105"));
  });

  it("finds the nearest fraction", () => {
    expect(N.nearestFraction(N.pi(), 1000n)).toEqual([355n, 113n]);
    expect(N.nearestFraction(N.neg(N.pi()), 100n)).toEqual([-311n, 99n]);
    expect(N.nearestFraction(N.div(noisyTwo, n("6")), 10n ** 9n)).toEqual([1n, 3n]);
    expect(N.nearestFraction(n("1e-999999999"), 10n)).toEqual([0n, 1n]);
  });

  it("charges more for longer numbers, and most for a long gcd", () => {
    const [a, b] = [call("pow", "3 9000"), call("pow", "7 5000")];
    expect(N.cost(n("22/7"))).toBe(1);
    expect(N.cost(a)).toBeGreaterThan(50);
    expect(N.cost(N.div(a, b))).toBeGreaterThan(10 * N.cost(a));
    expect(N.divisionCost(a, b)).toBeGreaterThan(10 * N.cost(a));
  });
});

describe("noise", () => {
  it("never shows", () => {
    expect(text(N.sin(N.pi()))).toBe("0");
    expect(text(N.sin(N.mul(N.pi(), n("1e20"))))).toBe("0");
    expect(text(N.cos(N.div(N.pi(), n("2"))))).toBe("0");
    expect(text(N.tan(N.div(N.pi(), n("2"))))).toBe("Infinity");
    expect(text(N.sub(noisyTwo, n("2")))).toBe("0");
    expect(text(N.acos(N.div(noisyTwo, n("2"))))).toBe("0");
    expect(text(N.mod(N.mul(N.pi(), n("6")), N.pi()))).toBe("0");
    expect(N.floor(noisyTwo)).toEqual(n("2"));
    expect(N.ceil(noisyTwo)).toEqual(n("2"));
    expect(N.round(N.div(noisyTwo, n("4")))).toEqual(N.ONE);
    expect(N.toBigInt(noisyTwo)).toBe(2n);
    expect(N.equal(noisyTwo, n("2"))).toBe(true);
  });

  it("is not confused with a small result", () => {
    expect(text(N.sin(n("1e-50")))).toBe("1e-50");
    expect(text(N.sub(N.exp(n("1e-70")), N.ONE))).toBe("1e-70");
    expect(text(N.sub(N.ONE, N.cos(n("1e-40"))))).toBe("5e-81");
    expect(text(N.sub(N.add(n("1e60"), N.pi()), n("1e60")))).toBe(text(N.pi()));
    expect(text(N.sub(N.sqrt(N.add(n("1e100"), N.ONE)), n("1e50")))).toBe("5e-51");
    expect(text(N.sub(N.add(N.approximate(N.ONE), n("1e-70")), N.ONE))).toBe("1e-70");
    expect(N.compare(N.add(noisyTwo, n("1e-40")), n("2"))).toBe(1);
  });

  it("does not build up in a stable loop", () => {
    let [decay, newton] = [N.pi(), N.pi()];
    for (let i = 0; i < 2000; i++) {
      decay = N.sub(decay, N.div(decay, n("2")));
      newton = N.sub(newton, N.div(N.sub(N.mul(newton, newton), n("2")), N.add(newton, newton)));
    }
    expect(text(N.mul(decay, call("pow", "2 2000")))).toBe(text(N.pi()));
    expect(text(newton)).toBe(text(root2));
  });

  it("lets a difference shrink to nothing without a refusal", () => {
    for (let power = 40; power < 60; power++) {
      const difference = N.sub(N.add(root2, n(`1e-${power}`)), root2);
      expect(["0", `1e-${power}`]).toContain(text(difference));
    }
  });
});

describe("edges", () => {
  it.each([
    ["div", "1 0", "Infinity"],
    ["div", "0 0", "NaN"],
    ["div", "1 inf", "0"],
    ["sub", "inf inf", "NaN"],
    ["mul", "0 inf", "NaN"],
    ["mod", "1 0", "NaN"],
    ["sqrt", "-1", "NaN"],
    ["pow", "-4 0.5", "NaN"],
    ["pow", "0 -1", "Infinity"],
    ["pow", "0.5 inf", "0"],
    ["ln", "0", "-Infinity"],
    ["log", "5 1", "NaN"],
    ["asin", "1.1", "NaN"],
    ["atanh", "-1", "-Infinity"],
    ["gamma", "-2", "NaN"],
    ["add", "1e999999999 1", "1e999999999"],
    ["log10", "1e999999999", "999999999"],
  ])("%s(%s) is %s", (name, args, expected) => {
    expect(text(call(name, args))).toBe(expected);
  });

  it("refuses what it cannot get right", () => {
    const huge = call("pow", "2 40000");
    const works = [
      () => N.pow(n("9"), N.pow(n("9"), call("pow", "9 9"))),
      () => N.exp(n("-1e20")),
      () => call("pow", "0.1 1e18"),
      () => N.factorial(n("1e20")),
      () => n("1e99999999999999999999"),
      () => N.sin(n("1e999999999")),
      () => N.sin(N.mul(root2, n("1e60"))),
      () => N.sub(N.add(huge, N.ONE), huge),
      () => N.sub(N.exp(n("1e-300")), N.ONE),
      () => N.mod(huge, n("7")),
      () => N.toBigInt(n("1e999999999")),
      () => N.toBigInt(N.mul(N.pi(), n("1e100"))),
    ];
    expect(works.map(refusalOf)).toEqual(works.map(() => "limit"));
    expect(refusalOf(() => N.factorial(n("-1")))).toBe("runtime");
    expect(refusalOf(() => N.factorial(n("1.5")))).toBe("runtime");
  });

  it("answers or refuses for every pair of awkward values", () => {
    const values = "0 1 -1 0.5 -7/3 1e300 1e-300 1e9999 1e999999999 -1e-999999999 inf -inf NaN".split(" ").map(n);
    values.push(N.pi(), N.sin(N.pi()), noisyTwo, N.mul(root2, n("-1e60")), N.sub(N.add(root2, n("1e-49")), root2));
    const unary = `floor round factorial sqrt cbrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh
      atanh gamma`.split(/\s+/);
    const survives = (work) =>
      refusalOf(() => {
        const result = work();
        const reopened = N.decode(N.encode(result));
        expect(reopened).toEqual({ ...result, accuracy: expect.closeTo(result.accuracy, 3) });
        expect(N.encode(reopened)).toBe(N.encode(result));
        expect(Number.isNaN(Number(text(result)))).toBe(N.isNaN(result));
      });
    for (const a of values) {
      for (const name of unary) survives(() => N[name](a));
      for (const b of values) {
        for (const name of ["add", "sub", "mul", "div", "mod", "pow", "log", "atan2"]) survives(() => N[name](a, b));
      }
    }
  });
});
