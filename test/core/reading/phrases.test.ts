import { describe, expect, test } from "vitest";
import { answers, ask } from "../../support/session.js";

describe("the amount said last", () => {
  answers(`
    miles to km 10 => 16.09344 km | reads 10 miles
    convert km/h to m/s, 36 => 10 m/s
    usd to eur 100 => €80.00
    celsius to fahrenheit -40 => -40 °F
    c to f 20 => 68 °F
    K to C 300 => 26.85 °C
    hours to minutes 1 1/2 => 90 min
    f to c 212 => 100 °C
    f = 2 ;; f to c 212 => error type
    F to mF => 1,000 mF
    f to c => error type how much
    A to B: 15 km => 15 km
    kg to lbs: 80 => ≈ 176.37 lb
    5 km to miles 15 => error syntax
    km to miles 15 + 5 => error syntax
    eur to $100 => error syntax
    days in month 2 => error syntax
    m to ft and in 1.8 => error type Put the amount first
    x = 3 km ;; x to miles 15 => error syntax
  `);

  test("a meaning that was not taken is not noted as taken", () => {
    expect(ask("C to F 20")).toMatchObject({ text: "68 °F", notes: [] });
  });
});

describe("rounding", () => {
  answers(`
    2.561 rounded up to 2 dp => 2.57
    round 2.567 down to 1 decimal place => 2.5
    round up 2.561 km to 1 dp => 2.6 km
    2.567 rounded down to 2 sf => error type decimal places or a step
    round up 17.2 to the nearest whole number => 18
    round 1234 to hundreds => 1,200
    1.2345 rounded to the hundredths => 1.23
    round 17.6 cm to inches => 7 in
    half to 2 decimal places => 0.50
    a quarter to 2 dp => 0.25
  `);
});

describe("interest", () => {
  answers(`
    interest on $1000 at 10% for 2 years => $210.00
    10% interest on $1000 for 2 years => $210.00
    $1000 with 10% interest for 2 years => $1,210.00
    interest on $1000 at 10% => $100.00
    $1000 at 10% for 2 years simple interest => $1,200.00
    $1000 at 10% for 10 years continuously => $2,718.28
    $1000 at 10% over 2 => $1,210.00 | note to be in years
    $100 a month at 10% for 2 years => $2,644.69 | note at the end of each month
    $1000 for 2 years at 1% per month => error type for a year
    $120000 mortgage at 5% for 30 years interest only => $500.00
    total payments on $10000 at 6% for 5 years => $11,599.68
    $10000 loan at 6% for 5 years total interest => $1,599.68
  `);
});

describe("the sum of a run of numbers", () => {
  answers(`
    sum of 1 to 100 => 5,050
    sum of 1.5 to 3 => error runtime whole numbers
  `);
});
