// Definitions that templates do not give. In each row the inputs come first and the calls to record after them.

export const PROGRAMS = [
  [
    ["rate = 2", "scaled(x) = rate x", "rate = 3", "again(x) = scaled(x) * rate"],
    ["scaled(10)", "again(10)", "rate"],
  ],
  [
    ["base(x) = x + 1", "outer(x) = 2 base(x)", "base(x) = x + 100", "newer(x) = base(outer(x))"],
    ["outer(1)", "newer(1)"],
  ],
  [["fee = $5", "inner(x) = x + fee", "outer(x) = inner(x) * 2", "forget fee", "forget inner"], ["outer($10)"]],
  [
    ["f(x) = x + 1", "g = f", "f(x) = x - 1", "undo", "h(x) = g(f(x))"],
    ["f(1)", "g(1)", "h(1)"],
  ],
  [["12 km", "ahead(x) = ans + x", "3 kg", "clear"], ["ahead(500 m)"]],
  [["vat = 20%", "monthly rent = 900 EUR", "due(n) = n * monthly rent + vat", "vat = 0.5"], ["due(3)"]],
  [
    ["before(x) = x * 5 m", "m = 4", "after(x) = x * m + 1", "still(x) = x * 5 m"],
    ["before(2)", "after(2)", "still(2)"],
  ],
  [
    ["early(x) = half of x", "half = 7", "late(x) = half * x", "of = 3", "odd(x) = x + of"],
    ["early(8)", "late(8)", "odd(8)"],
  ],
  [
    ["real(x) = sqrt(x)", "fn sqrt(x) = x + 1", "own(x) = sqrt(x) + square root of x"],
    ["real(16)", "own(16)"],
  ],
  [["may = 5", "today = 3", "london = 7", "f(x) = may * today + london + x", "forget may"], ["f(1)"]],
  [
    ["area(m, h) = m * h", "wait(days) = days * 2", "pay(t) = t * $25/hour"],
    ["area(2; 3)", "wait(4)", "pay(3 h)"],
  ],
  [
    ["twice(x) = 3 x", "calculate thrice(x) = 4 x", "what is g(x) = x + 1?", "k(x; y) = x - y"],
    ["twice(2)", "thrice(2)", "g(2)", "k(5; 2)"],
  ],
  [
    ["a(x) = 2 x; b(x) = a(x) + 1 # a remark", "fn c(x) =\n  b(x) +\n  1", "none() = 42"],
    ["b(2)", "c(2)", "none()"],
  ],
  [
    ["g(x) = x as a percentage of 120", "up(x) = x + 15%", "share(x) = x split 4 ways"],
    ["g(30)", "up($80)", "share($80)"],
  ],
  [
    ["fuel(x) = x gallons in L", "load(x) = x tons in kg", "cash(x) = x * $2", "big(x) = x * 1,250"],
    ["fuel(2)", "load(2)", "cash(2)", "big(2)"],
  ],
  [
    ["set locale de-DE", "de(x) = x * 1.250", "set locale en-US", "us(x) = x * 1.250"],
    ["de(2)", "us(2)"],
  ],
  [
    ["set angle degrees", "d(x) = sin(x) + 1", "inv(x) = asin(x)", "set angle radians", "r(x) = sin(x)"],
    ["d(30)", "inv(1)", "r(30)"],
  ],
  [["set timezone Asia/Tokyo", "start(x) = 2027-03-01 9am + x", "set timezone America/Denver"], ["start(2 h)"]],
  [
    ["set currency CAD", "cost(x) = x * $3", "set currency AUD", "swap(x) = x in EUR"],
    ["cost(2)", "swap(cost(2))"],
  ],
  [
    ["set strict on", "fn exact(x) = log(x) + 10%", "set strict off", "v(x) = log(x) + 10%"],
    ["exact(100)", "v(100)"],
  ],
  [
    ["there(t) = t in Tokyo", "gap(t) = days until t"],
    ["there(2027-03-01 9am)", "gap(2027-03-01)"],
  ],
  [
    ["f(x) = x^2 - 4", "line(t) = 3 t + 1", "found = solve line(t) = 10", "g(x) = x * found"],
    ["solve f(x) = 5 from 0 to 9", "g(2)"],
  ],
  [
    ["h(t) = 20 m/s * t", "k = 2", "p(x) = k x^2", "k = 9"],
    ["plot h from 0 s to 5 s", "plot p from 0 to 3", "solve h(t) = 100 m"],
  ],
  [
    ["roots = solve x^2 = 9", "nth(n) = element_at(n; roots)"],
    ["nth(0)", "nth(1)"],
  ],
  [["unit crate = 12 kg", "load(n) = n crate in kg", "unit crate = 20 kg", "forget crate"], ["load(3)"]],
  [
    ["unit shift = 7 h 30 min", "unit tipped = $10 + 15%", "week(n) = n shift in hours"],
    ["week(5)", "2 tipped in USD"],
  ],
];

/** These mean something in strict reading too. */
export const TYPED_PROGRAMS = [
  [
    ["fn f(x) = y + z where y = 2 x and z = y^2", "fn hides(m) = s where s = m * 2"],
    ["f(3)", "hides(4 kg)"],
  ],
  [
    ["fn fact(n) = if n < 2 then 1 else n * fact(n - 1)", "fn sq<T: Dim>(x: T) -> T^2 = x^2"],
    ["fact(20)", "sq(3 m)"],
  ],
  [
    ["fn apply(f: Fn[(Scalar) -> Scalar], x) = f(f(x))", "fn all(xs) = map(sqrt, xs) |> sum"],
    ["apply(sqrt, 16)", "all([4, 9])"],
  ],
  [
    ['fn say(x: Length) -> String = "{x -> cm:.1f} long"', "fn kind(x) = x > 0 && !(x == 5)"],
    ["say(2 m)", "kind(5)"],
  ],
  [
    ["fn lg_of(x) = log(x)", "fn p(x) = x + 10%", "fn q(x) = x * 1/2 m", "fn y(x) = x year -> days"],
    ["lg_of(100)", "p(100)", "q(4)", "y(1)"],
  ],
  [
    ["@metric_prefixes\n@aliases(paces)\nunit pace: Length = 0.8 m", "fn walk(n) = n kilopace -> m"],
    ["walk(2)", "5 paces -> m"],
  ],
  [
    ["unit widget", "fn each(x) = x / widget", "dimension Load = Mass / Length^2", "fn snow(x: Load) = x * 3 m^2"],
    ["each(4 kg) * 2 widget", "snow(2 kg/m^2)"],
  ],
  [
    ["dimension Effort", "unit story: Effort", "unit sprint = 30 story", "fn left(x: Effort) -> Effort = 1 sprint - x"],
    ["left(5 story)"],
  ],
  [
    ["struct Box { w: Length, d: Length }", "fn floor_of(b: Box) = b.w * b.d", "fn cube_of(s) = Box { w: s, d: s }"],
    ["floor_of(cube_of(2 m))", "cube_of(1 ft)"],
  ],
  [
    ["struct P { a: Scalar }", "let old = P { a: 1 }", "fn get(p: P) = p.a", "struct P { b: Length }"],
    ["get(old)", "P { b: 2 m }.b"],
  ],
  [
    ["struct Pair<T> { a: T, b: T }", "fn swap<T>(p: Pair<T>) = Pair { a: p.b, b: p.a }"],
    ["swap(Pair { a: 1 m, b: 2 m }).a"],
  ],
  [
    ['@name("Later")\n@description("A day on")\nfn later(t: DateTime) = t + 1 day', "fn clock() = now()"],
    ['later(datetime("2027-03-01 10:00 UTC"))', "clock()"],
  ],
];

/** Bodies that mean something else each day. */
export const FOLLOWING_THE_CLOCK = [
  ...["today + x days", "tomorrow + x days", "now + x hours", "3 days ago", "2 weeks from now", "3pm + x hours"],
  ...["next friday", "end of next month", "days until 2030-06-05", "days since 2020-01-01", "days left in this year"],
  ...["age of someone born 12 March 1990", "time in Tokyo", "9am Tokyo in London", "unix time", "5 June next year"],
  ...["1/1/47", "2027-06-05 3pm + x days", "easter 2030", "days in February 2028", "days left in March 2027"],
];

/** Bodies with a date that has no year, each beside the same with the year that it had when it was defined. */
export const WITHOUT_A_YEAR = [
  ["June 5 + x days", "June 5 2027 + x days"],
  ["March 1 at 3pm", "March 1 2027 at 3pm"],
  ["12/25 + 10 days", "2026-12-25 + 10 days"],
  ["christmas + x days", "christmas 2026 + x days"],
  ["easter", "easter 2027"],
  ["first Monday in September", "first Monday in September 2027"],
  ["days until June 5", "days until June 5 2027"],
  ["days since June 5", "days since June 5 2026"],
  ["days in February", "days in February 2027"],
  ["weekday of July 4", "weekday of July 4 2027"],
];
