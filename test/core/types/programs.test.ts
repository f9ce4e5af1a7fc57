import { describe, expect, test } from "vitest";
import { createPrelude } from "../../../core/index.js";
import { answers, open, reopened } from "../../support/session.js";

describe.each([{ strict: false }, { strict: true }])("programs, with strict $strict", (options) => {
  describe("inference", () => {
    answers(
      `
      fn energy(mass, speed) = mass speed² / 2 => fn energy<A: Dim, B: Dim>(mass: A, speed: B) -> A × B²
      fn later(x) = x + 1 s => fn later(x: Time) -> Time
      fn both(x, y) = sqrt(x) + y => fn both<A: Dim>(x: A², y: A) -> A
      fn again(f, x) = f(f(x)) => fn again<A>(f: Fn[(A) -> A], x: A) -> A
      fn chain(f, k, x) = f(k(x)) ;; chain(sqrt, sqr, -3 m) => 3 m
      fn size(xs) = if is_empty(xs) then 0 else 1 + size(tail(xs)) ;; size(["a", "b"]) => 2
      fn added(xs) = if is_empty(xs) then 0 else head(xs) + added(tail(xs)) ;; added([1 m, 2 m]) => 3 m
      fn pick(first) = if first then sqrt else abs ;; pick(true)(9) => 3
      (if true then cos else sin)(0) => 1
      fn bad<T>(x: T) -> T = x + 1 => error type
      fn bad<A: Dim, B: Dim>(x: A, y: B) = x + y => error type
      fn bad(x) = x(x) => error type
      fn bad(x, n) = if n < 1 then x else bad(x x, n - 1) * 1 m => error type
      print("early")⏎if true then 1 m else 1 s => error type
    `,
      options,
    );
  });

  describe("a bare zero", () => {
    answers(
      `
      fn swept(x: Length) = x * 2 s ;; swept(0) + 3 m s => 3 m·s
      fn swept(x: Length) = x * 2 s ;; swept(0) < 3 m s => true
      fn swept(x: Length) = x * 2 s ;; mod(swept(0), 3 m s) => 0 m·s
      fn pace(x: Length) = x / 2 s ;; let v = pace(0) ;; v => 0 m/s
      let gap: Length = 0 ;; gap + 1 s => error type
      sum([]) + 2 kg => 2 kg
      let nothing = 0 ;; nothing + 1 m => 1 m
      let change = 1 - 1 ;; change + 1 m => error type
      let owed: Money = 0 ;; owed + 1 m => error type
      let laps: List<Length> = [] ;; cons(1 s, laps) => error type
      struct Pair { x: Scalar, ok: Bool } ;; let pairs: List<Pair> = [] ;; is_empty(pairs) || head(pairs).ok => true
      struct Pair { x: Scalar, ok: Bool } ;; let p = Pair { x: 0, ok: true } ;; p.x + 1 m => error type
      let root: Fn[(Area) -> Length] = sqrt ;; root(4) => error type
      fn per_gram(x: Mass) = x / 1 g ;; 2 > per_gram(0) => true
      fn swept(x: Length) = x * 2 s ;; 3 m s -> swept(0) => 3 m·s
    `,
      options,
    );
  });

  describe("an error says what is missing", () => {
    answers(
      `
      let v: Velocity = 3 m => error type must be Velocity (Length / Time), not Length. Did you mean to divide it by some Time?
      let y = sin(3 m) => error type divide it by some Length
      let p: Pressure = 2 kg m^3/s^5 => error type multiply it by some Time³ / Length⁴
      let y = sqrt("a") => error type must be a quantity, not String
      let y = head(3) => error type must be List<A>
      fn f(x: Scalar) -> Scalar => error syntax Expected “=”
      let push: Force = 2 kg * ? => error type is Acceleration (Length / Time²). These fit: gravity.
      let lap = 80 s ;; 400 m / ? -> km/h => error type These fit: lap
      fn words(xs: List<Scalar>) -> List<String> = map(?, xs) => error type is Fn[(Scalar) -> String]
    `,
      options,
    );
  });

  describe("parse gives the dimension that is needed, or stops", () => {
    answers(
      `
      parse("1_0.5e+1") + 1 => 106
      let v: Velocity = parse("80 km / h") => 80 km/h
      let heat: SpecificHeatCapacity = parse("4 J/kg K") => 4 J/(kg·K)
      fn side(text) -> Length = parse(text) ;; side("3 m²/m") => 3 m
      let xs: List<Length> = map(parse, ["1 m", "2 s"]) => error runtime found ${options.strict ? "Time where Length" : "an amount of time (s) where a length"} is needed
      parse("3 m") => error runtime let x: Length
      parse("3 /") => error runtime optional unit
      fn any<D: Dim>(text: String) -> D = parse(text) => error type one known dimension
      let p = parse => error runtime cannot be kept
    `,
      options,
    );
  });

  describe("conversions and base units", () => {
    answers(
      `
      6 hours -> 45 min => 8 × 45 min
      let slots = 6 hours -> 45 min ;; slots => 8 × 45 min
      6 hours -> 45 min ;; ans + 1 min => 361 min
      60 mL / km -> L / (100 km) => 6 × 0.01 L/km
      let limit = 50 km/h ;; 3 m/s -> limit => 10.8 km/h
      unit second: Time ;; 120 second -> min => 2 min
      unit span: Length ;; 3 span * 2 m => 6 span·m
      unit span: Length ;; 3 span -> m => error runtime without a size
      (25 degree_celsius -> kelvin) => 298.15 K
      fn grow(t: Time, n: Mass) = n / 1 s ;; element_at(20, dsolve_runge_kutta(grow, 0 s, 1 s, 1 kg, 21).ys) => ≈ 2.71828 kg
    `,
      options,
    );
  });

  describe("structs", () => {
    answers(
      `
      struct Two<A, B> { a: A, b: B } ;; fn swap<A, B>(p: Two<A, B>) = Two { a: p.b, b: p.a } => fn swap<A, B>(p: Two<A, B>) -> Two<B, A>
      struct Two<A, B> { a: A, b: B } ;; let p = Two { b: "x", a: [Two { a: 1 m, b: true }] } ;; head(p.a).a => 1 m
      struct V<D: Dim> { x: D } ;; let a: V<Length> = V { x: 1 s } => error type
      struct V<D: Dim> { x: D } ;; V { x: "text" } => error type
      struct One { x: Scalar } ;; struct Other { x: Scalar } ;; One { x: 1 } == Other { x: 1 } => error type
    `,
      options,
    );
  });

  describe("layout and names", () => {
    answers(
      `
      let xs: List<List<Length>>= [[1 m]] => [[1 m]]
      fn big(x: Length)->Bool= x>=1 km ;; big(2 km) => true
      fn cost(n) =⏎  # per head⏎  if n < 5⏎    then small⏎    else small / 2⏎  where unit_price = 4⏎    and small: Scalar = n * unit_price⏎cost(6) => 12
      [⏎  1,⏎  2,⏎]⏎  |> map(sqr)⏎  |> sum => 5
      let Δθ₁ = 3; let 速度 = 2 m/s ;; Δθ₁ × 速度 => 6 m/s
      @name("Twice")⏎@description("Doubles.")⏎@example("two(1)")⏎fn two(x) = 2 x ;; two(4) => 8
      @aliases(tariff)⏎let fee = 3 ;; tariff => 3
      @binary_prefixes⏎@aliases(bk: short)⏎unit blok ;; 1 Kibk / blok => ${options.strict ? "1024" : "1,024"}
      @metric_prefixes⏎let x = 1 => error syntax
    `,
      options,
    );
  });

  describe("a definition keeps its meaning across reloads", () => {
    const cases = [
      ["let k1 = 2", "fn f(x) = k1 x", "let k1 = 3", "k1", "f(5)", "10"],
      ["fn inner(x) = x + 1", "fn f(x) = 2 inner(x)", "fn inner(x) = 0", "inner", "f(5)", "12"],
      ["fn inner(x) = x + 1", "let f = [inner]", "fn inner(x) = 0", "inner", "head(f)(5)", "6"],
      ["let k1 = 2 m", "unit stride = k1", "let k1 = 1 s", "k1", "3 stride -> m", "6 m"],
      ["unit stride = 2 m", "unit lap = 10 stride", "unit stride = 1 kg", "stride", "1 lap -> m", "20 m"],
      ["unit stride = 2 m", "let walk = 3 stride", "unit stride = 5 m", "stride", "walk -> m", "6 m"],
      ["dimension Load = Mass", "fn f(x: Load) = x", "dimension Load = Time", "Load", "f(1 kg)", "1 kg"],
      [
        "dimension Load = Mass",
        "dimension Rate = Load / Time",
        "dimension Load",
        "Load",
        "let r: Rate = 1 g/s",
        "1 g/s",
      ],
      ["dimension Load = Mass", "struct Bag { w: Load }", "dimension Load", "Load", "Bag { w: 1 g }.w", "1 g"],
      ["struct Bag { w: Mass }", "fn f(x) = Bag { w: x }", "struct Bag { n: Bool }", "Bag", "f(1 g).w", "1 g"],
    ];
    for (const [used, user, redefinition, name, question, answer] of cases) {
      test.each([redefinition, `forget ${name}`])(`${user}, after %s`, (change) => {
        let session = open(options);
        for (const input of [used, user, change]) {
          expect(session.evaluate(input).error).toBeUndefined();
          session = reopened(session, options);
        }
        expect(session.evaluate(question).text).toBe(answer);
      });
    }
  });
});

describe("modules from the host", () => {
  const sources = new Map([
    ["shop::tax", "use shop::rates\nfn taxed(x) = x * (1 + vat)\nlet natural = log(e)"],
    ["shop::rates", "use shop::tax\nlet vat = 20%"],
    ["shop::broken", "let fine = 1\nlet wrong = 1 m + 1 s"],
  ]);
  const modules = (name) => sources.get(name);

  test("are read strictly, may use each other, and outlive their source", () => {
    const session = open({ modules });
    expect(session.evaluate("use shop::tax\nnatural").text).toBe("1");
    expect(reopened(session).evaluate("taxed(10 kg)").text).toBe("12 kg");
  });

  test("a fault names the module and line, and defines nothing", () => {
    const session = open({ modules });
    expect(session.evaluate("use shop::broken").error.message).toContain("In shop::broken, line 2");
    expect(session.definitions()).toEqual([]);
  });

  test("without a host, only the built-in ones exist", () => {
    expect(open().evaluate("use extra::color; use numerics::solve; 1").text).toBe("1");
    expect(open().evaluate("use shop::tax").error.kind).toBe("name");
  });
});

test("a prelude lies beneath a person's names, and what they built on it keeps its meaning", () => {
  const { prelude } = createPrelude("let fee = 2\nunit crate = 12 kg");
  const session = open({ prelude });
  session.evaluate("fn load(n) = n * fee crate -> kg");
  const later = reopened(session, { prelude: createPrelude("let fee = 5").prelude });
  expect(["load(1)", "fee", "fee = 7", "fee"].map((input) => later.evaluate(input).text)).toEqual([
    "24 kg",
    "5",
    "7",
    "7",
  ]);
  expect(createPrelude("let x = 1 m + 1 s").error.kind).toBe("type");
});

test("a strict program sees its arguments", () => {
  const session = open({ strict: true, args: ["trip.nbt", "3 km"] });
  expect(session.evaluate("parse(element_at(1, args())) -> m").text).toBe("3000 m");
});

test("an exact currency code has no rival in another letter case", () => {
  expect(
    open()
      .evaluate("10 EUR -> GBP")
      .notes.filter(({ kind }) => kind === "guess"),
  ).toEqual([]);
});

test.each(["3 hours -> 20 min", "1 hour -> (1/3) hour", "7 m -> sqrt(2 m²)"])("an export gives back %s", (input) => {
  const [session, other] = [open(), open()];
  const { text } = session.evaluate(`slots = ${input}`);
  other.evaluate(session.evaluate("export").text);
  expect(text).toContain(" × ");
  expect(other.evaluate("slots").text).toBe(text);
});
