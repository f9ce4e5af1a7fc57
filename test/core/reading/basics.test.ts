import { describe } from "vitest";
import { answers } from "../../support/session.js";

describe("arithmetic", () => {
  answers(`
    7 + 6 * 3 => 25
    2**3**2 => 512
    -5^2 => -25
    4^-2 => 0.0625
    2⁴ + 2⁻² => 16.25
    0.1 + 0.7 == 0.8 => true
    2/3 => ≈ 0.666666666667
    2^64 + 1 => 18,446,744,073,709,551,617
    20! => 2,432,902,008,176,640,000
    9 - 3e1 => -21
    14 % 4 => 2
    -1 mod 5 => 4
    0b11 + 0o17 + 0xA => 28
    cos(pi/2) => 0
    sqrt(3)^2 == 3 => true
    log(1e6) => 6
    log 1000 + 1 => 4
    abs -9 => 9
    √81 => 9
    3 * PI => ≈ 9.42477796077
    6 plus 4 times 2 => 14
    90 divided by 4 minus 1 => 21.5
    7k + 3M => 3,007,000
    2b / 4 million => 500
    3 + 3 # six => 6
    3 + 3 // that makes six => 6
    9 // 2 + 1 => 9 | note as a comment
    12/3(1+1) => 2 | note 12/3 * (1+1)
    sin(30) => ≈ -0.988031624093 | note sin(30°)
    set angle degrees ;; asin(0.5) => 30°
  `);
});

describe("units", () => {
  answers(`
    2 km - 5m => 1,995 m
    8 km / (1 h + 20 min) => 6 km/h
    100 km / 50 km/h => 2 h
    60 mph * 2 h => 120 mi
    300 miles / 30 mpg => 10 gal
    5 V * 20 mA => 0.1 W
    2 kW * 3 h => 6 kWh
    3000 mAh * 3.7 V => 11.1 Wh
    10 kg * 9.8 m/s^2 => 98 N
    100 lb * 10 mg/kg => 453.59237 mg
    4 GB / 50 Mbps => 640 s
    1 / 50 Hz => 0.02 s
    sqrt(1 ha) => 100 m
    25 cm / 2 m => 0.125
    3 km2 in ha => 300 ha
    7 in in cm => 17.78 cm
    1 yd in in => 36 in
    1 turn in degrees => 360°
    60 rpm in Hz => 1 Hz
    60 rpm in rad/s => ≈ 6.28319 rad/s
    3 KILOMETRES IN METRES => 3,000 m
    3 kilo grams in g => 3,000 g
    1 chain in hands => 198 hands
    5 km in => error syntax Expected a unit
  `);
});

describe("temperatures", () => {
  answers(`
    37 celsius in fahrenheit => 98.6 °F
    -40 °C in °F => -40 °F
    30 °C - 20 °C => 10 Δ°C
    (30 °C - 20 °C) in °F => 18 Δ°F
    20 °C + 9 °F => 25 °C
    20 °C > 60 °F => true
    mean(10 °C, 68 °F) => 15 °C
    6 °C/km * 2 km => 12 Δ°C
    2 J/K * 0 °C => 546.3 J | note as kelvin
  `);
});

describe("money", () => {
  answers(`
    100 USD in EUR => €80.00 | reads 100 USD → EUR | note Test bank, 2026-12-18
    £8 to yen => ¥1,600
    $10 + €10 => $22.50
    $0.15/kWh * 1500 W * 2 h => $0.45
    1 euro in bitcoin => ₿0.00001000
    $5 - $10 => -$5.00
    10 NOK in USD => error runtime no exchange rate for NOK
  `);
  answers("1 USD in EUR => €0.80 | note stale: 10 days", { now: () => new Date("2026-12-28T01:00:00Z") });
  answers("1 USD in EUR => error runtime No exchange rates\n$1 + $2 => $3.00", { rates: undefined });
});

describe("percentages", () => {
  answers(`
    15% of $200 => $30.00
    80 + 25% => 100 | reads 80 × (1 + 25%)
    80 - 25% - 50% => 30
    4 + 80 * 25% => 24
    100 / 10% of 50 => 20
    2% + 3% => 5%
    1 - 10% - 5% => 0.85
    vat = 20% ;; €50 + vat => €60.00
  `);
});

describe("refusals", () => {
  answers(`
    4 kg + 2 s => error type Cannot add a mass (kg) and an amount of time (s)
    5 km/h in kg => error type a speed (km/h) to a mass (kg)
    3 kilgrams in lb => error name Did you mean “kilograms”?
    sqtr(4) => error name Did you mean “sqrt”?
    (4 + 1 => error syntax never closed
    4 + 1) => error syntax closes nothing
    4 4 => error syntax side by side
    5 / (2 - 2) => error runtime Division by zero
    ln(0) => error runtime above zero
    (-4)^0.5 => error runtime not real
    hasOwnProperty + 1 => error name
  `);
});
