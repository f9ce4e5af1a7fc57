import { describe, expect, test } from "vitest";
import { answers, ask, open } from "../../support/session.js";

describe("a shape that cannot be worked with is refused by name", () => {
  answers(`
    9.81 +- 0.02 => error type Tolerances
    9.81+-0.02 => error type Tolerances
    5 kg ± 2 g => error type Tolerances
    100 +/- 5% => error type Tolerances
    10 plus or minus 2 => error type Tolerances
    4d6kh3 => error type “4d6kh3” cannot be rolled
    4d6d1 + 2 => error type “4d6d1” cannot be rolled
    d20 with advantage => error type cannot be rolled
    average of 8d6 => error type averages of dice
    172.16.254.100 => error syntax IP address
    10.0.0.0/8 => error syntax IP address
    2.14.1 => error syntax version
    555-867-5309 => error type phone number
    (555) 867-5309 => error type phone number
    2:3:5 => error type is a ratio
    $100 in 1990 dollars => error type inflation
  `);
  answers("120.200.100.200 / 2 => 60.100.050.100", { locale: "de-DE" });
});

describe("a doubtful shape is a question", () => {
  test.each([
    ["$40-$60", ["[$40.00, $60.00]", "-$20.00"]],
    ["0xA5 ^ 0x3", ["166", "4,492,125"]],
    ["20% margin on $100", ["$125.00", "$20.00"]],
  ])("%s", (input, texts) => {
    const { error } = ask(input);
    expect(error.choices.map(({ text }) => text)).toEqual(texts);
  });
});

describe("the note on a guess gives input that selects the other reading", () => {
  test.each([
    ["$40-60", "[$40.00, $60.00]", "-$20.00"],
    ["~40 * 3", "120", "-123"],
    ["1 / 4*10^2", "25", "0.0025"],
    ["8.0*10^4 / 4.0*10^2", "200", "2,000,000"],
    ["1 / 2 kg", "0.5 kg", "0.5 kg⁻¹"],
    ["120 / 2 min", "60 min⁻¹", "60 min"],
    ["1/2%", "0.5%", "50"],
    ["12 divided by 1 / 2", "6", "24"],
    ["100 km / 50 km / h", "2 h", "2 h⁻¹"],
    ["growth from 80 to 100", "25%", "20"],
  ])("%s", (input, taken, other) => {
    const answer = ask(input);
    const { alternative } = answer.notes.find(({ kind }) => kind === "guess");
    expect([answer.text, ask(alternative.input).text]).toEqual([taken, other]);
  });
});

test("d% rolls from 1 to 100", () => {
  expect(ask("d%").reading).toBe("1d100");
});

test("shares of money add up to the whole", () => {
  const session = open();
  for (const whole of ["$0.01", "$10", "$99.99", "-$100"])
    for (const ratio of ["1:1:1", "7/11/13", "1:0:2"])
      expect(session.preview(`sum(${whole} split ${ratio}) == ${whole}`).text, `${whole} ${ratio}`).toBe("true");
});

describe("a person's names are not taken for shapes", () => {
  answers(`
    m = 4 ;; 10-m => 6
    x = 2 ;; 3-5x => -7
    log_2 = 5 ;; log_2 * 2 => 10
  `);
});
