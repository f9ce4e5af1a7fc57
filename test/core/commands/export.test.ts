import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createPrelude, listUnits } from "../../../core/index.js";
import { answers, open, reopened } from "../../support/session.js";

const seen = (answer) => (answer.ok ? [answer.text, answer.value, answer.unit] : answer.error.kind);
const byName = (session) =>
  session
    .definitions()
    .map(({ kind, name, text }) => `${kind} ${name}: ${text}`)
    .sort();

/** Pastes one session's export into a fresh one. */
function copyOf(session, options = {}) {
  const { text, notes } = reopened(session, options).evaluate("export");
  expect(notes).toEqual([]);
  const copy = open(options);
  expect(copy.evaluate(text).error?.message, text).toBeUndefined();
  return [copy, text];
}

function expectSame(session, probes, options) {
  const [copy, text] = copyOf(session, options);
  expect(copy.settings(), text).toEqual(session.settings());
  expect(byName(copy), text).toEqual(byName(session));
  for (const probe of [...probes, ...session.definitions().map(({ name }) => name)])
    expect(seen(copy.preview(probe)), `${probe} after\n${text}`).toEqual(seen(session.preview(probe)));
}

function having(inputs, options) {
  const session = open(options);
  for (const input of inputs) expect(session.evaluate(input).error?.message, input.slice(0, 200)).toBeUndefined();
  return session;
}

describe("what export writes", () => {
  answers(`
    monthly rent = $1,400 ;; f(x) = 2 x ;; export => monthly rent = 1400 USD⏎f(x) = 2 x
    x = 1/3 ;; y = 1.234 km ;; export => x = (1/3)⏎y = 1.2340 km
    a = 1 ;; f(x) = x + a ;; a = 2 ;; export => a = 1⏎f(x) = x + a⏎a = 2
    a = 1 ;; f(x) = x + a ;; forget a ;; export => a = 1⏎f(x) = x + a⏎forget a
    let l: List<Length> = [] ;; z = 5 - 5 ;; export => let l: List<Length> = []⏎let z: Scalar = 0
  `);

  test.each(["\n", "\r", "\r\n", "\u2028"])("no part of the history runs again, after the line end %j", (end) => {
    expectSame(having(["x = 2", `1 +${end}x`]), []);
  });

  test("what cannot be written is named", () => {
    const inputs = ["unit foo: Length", "unit pair = 2 foo", "x = 3 pair", "forget pair", "forget foo"];
    const { text, notes } = having(inputs).evaluate("export");
    expect(text).toContain("# “x” is left out");
    expect(notes[0].kind).toBe("warning");
  });
});

describe("pasted back in, it gives the same state", () => {
  test.each(
    `
    a = 2/7; b = 1e-300; c = -12345678901234567890.5; d = 2^200; z = 0; i = inf m ?? a * 7 == 2
    r = sqrt(2); p = pi km; h = -e^1000 ?? r^2 == 2 ?? p == pi km
    m = 4; s = 2; v = (1/3) meter/second^2; w = 2 meter^(1/2); k = 5 meter * 3 cm ?? v * 3
    t = -40 °F; u = (1/3) °C; d = 30 °C - 20 °C; vat = 19% ?? t in K ?? u + d ?? 100 + vat
    h = 180 cm in ft and in; q = 0.375 as fraction; n = pi to 2 dp; b = $2500000 in millions; l = 1 mile in km, m
    fuel = 30 mpg in L/100km; price = $0.125/kWh ?? fuel in mpg ?? price * 3 kWh
    s = "a \\"b\\" {{c}}\\n#d"; yes = true; none = []; l = [[1.5, 2], [100, 200]]
    unit box = 6 kg; x = 2 box; unit box = 7 kg; y = 2 box ?? x in kg ?? y in kg ?? 1 box in kg
    @metric_prefixes @aliases(wg: short, widgets) unit widget; x = 3 kwg ?? x in wg ?? 2 widgets
    unit foo; unit pair = 2 foo; x = 3 pair; y = 1 foo; forget pair; forget foo ?? x / y ?? 1 foo
    unit tick = 3 degree; unit fee = $3/h; x = 2 tick; y = 2 fee; forget tick, fee ?? x in degree ?? y * 2 h
    dimension Joy; unit smile: Joy; x = 2 smile; forget smile; forget Joy ?? x * 2
    struct P { x: Length }; p = P { x: 1 m }; struct P { y: Mass }; q = P { y: 2 kg } ?? p.x ?? q.y
    f(x) = x + 1; g = f; f(x) = x + 2; h = g; b = base(2); r = sqrt ?? g(1) ?? h(1) ?? f(1) ?? b(5) ?? r(4)
    pi = 3; f(r) = pi r; forget pi; g(r) = pi r ?? f(1) ?? g(1)
    f(x) = x + 1; fn f(x) = f2(x) where f2 = sqrt ?? f(4)
    5; f(x) = x * ans; 6; g(x) = x * ans ?? f(1) ?? g(1)
    set angle degrees; f(x) = sin(x); set angle radians; g(x) = sin(x) ?? f(30) ?? g(30)
    set strict on; fn f(x) = log(x); let y = 2 ?? f(100)
    set locale de-DE; x = 1,234; f(y) = y + 1.500; set locale en-GB; g(y) = y gallon; set digits 4 ?? f(0) ?? g(1) in L
    day = 2027-02-10; call = 2027-07-01 9:00:01.5 Tokyo; both = [now(), now() -> tz("UTC+5:30")]; n = 7/4 as a mixed number ?? day + 1 day
    @name("Rent") @aliases(r) let rent = 5 ?? r ?? info rent
    let d: Length = 0; z = 5 - 5; any = 0; let a: Fn[(Length) -> Length] = abs ?? z + 1 m ?? any + 1 m ?? a(1 s) ?? a(-1 m)
    let l: List<List<Length>> = [[]]; let k: List<Money / Time^(1/2)> = []; @name("N") let n: List<DateTime> = [] ?? info l ?? info k ?? info n
    unit foo; let z: Foo = 0; dimension Joy; let j: List<Joy> = []; forget Joy ?? z + 1 m ?? z + 1 foo ?? info j
    my list = tail([1 m]); typed_my_list = 1; no change = 5 - 5 ?? info my list ?? no change + 1 m
    struct P<D: Dim> { x: D }; let l: List<P<Length>> = []; p = P { x: 5 - 5 } ?? cons(P { x: 1 s }, l) ?? cons(P { x: 1 m }, l) ?? p.x + 1 m
    struct P { x: Length }; let l: List<P> = []; struct P { y: Mass }; let e: List<ChemicalElement> = [] ?? head(l).x + 1 s ?? head(l).x + 1 m ?? info e
    inexact(a) = a * 2; x = sqrt(2); y(a) = inexact(a) ?? x to 6 dp ?? inexact(1) ?? y(2)
    tz = 5; datetime(a) = a; t = now() ?? t ?? tz
    struct U<T> { x: Length }; let l: List<U<Time>> = [] ?? head(l).x + 1 s
  `
      .trim()
      .split(/\n\s+/),
  )("%s", (line) => {
    const [inputs, ...probes] = line.split(" ?? ");
    expectSame(having(inputs.split("; ")), probes);
  });

  test.each(["de-DE", "pt-BR", "pl", "hr"])("for an amount of every unit, read in %s", (locale) => {
    const options = { limits: "local", transient: true };
    const inputs = listUnits().map(({ symbol }, index) => `x${index} = 2.125 ${symbol}`);
    const session = having([inputs.join("\n")], options);
    const copy = having([session.evaluate("export").text], { ...options, locale });
    copy.evaluate("set locale en-US");
    expect(copy.definitions()).toEqual(session.definitions());
  });

  test("for a reader with other defaults", () => {
    const { text } = having(["x = [1.5, 2.125]", "f(n) = n * 1,500 gallon", "g(n) = $5 * n"]).evaluate("export");
    const copy = having([text, "set locale en-US"], { locale: "de-DE", currency: "CAD" });
    expect(
      ["x", "f(1) in US gallon", "g(1) in USD"].map((probe) => copy.evaluate(probe).value ?? copy.preview(probe).text),
    ).toEqual(["[1.5, 2.125]", "1500", "5"]);
  });

  test("without repeating what is shared", () => {
    const { prelude } = createPrelude("fee = 3");
    const [copy, text] = copyOf(having(["f(x) = x + fee"], { prelude }), { prelude });
    expect(text).toBe("f(x) = x + fee");
    expect(copy.evaluate("f(1)").text).toBe("4");
  });

  const STEPS =
    `a = 1|a = 2.5 km|a = a * 3|b = sqrt(a * a + a * a)|e = 3|f(x) = x * a|f(x) = x * e|g(x) = f(x) * b|g(x) = f(x) * a
    |h = f|h = g|k(x) = h(x) * e|unit box = 6|unit box = 2 a|b = 3 box|f(x) = x box|struct P { v: Length }|p = P { v: a }|struct P { v: Scalar }
    |forget a|forget e|forget f|forget box|forget P|undo|7|f(x) = x * ans|set angle degrees|k(x) = sin(x)|set locale de-DE|set locale default`
      .split("|")
      .map((step) => step.trim());

  test("after any run of definitions", () => {
    const property = fc.property(fc.array(fc.constantFrom(...STEPS), { minLength: 8, maxLength: 24 }), (steps) => {
      const session = open();
      for (const step of ["a = 2", ...steps, "last = 1"]) session.evaluate(step);
      expectSame(session, ["f(2)", "g(2)", "h(2)", "k(2)", "1 box", "p.v", "e"]);
    });
    fc.assert(property, { seed: 11, numRuns: 40 });
  });
});
