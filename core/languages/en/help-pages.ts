import type { Help, HelpPage } from "../help-page.js";

const examples: Help["examples"] = [
  ["5 ft 11 in to cm", "180.34 cm"],
  ["$80 + 15%", "$92.00"],
  ["120 km / 1.5 h in mph", "≈ 49.7097 mph"],
  ["rent = $1,400", "$1,400.00"],
  ["sqrt(2) * 10", "≈ 14.1421356237"],
];

const pages: readonly HelpPage[] = [
  {
    words: "numbers, math, maths, basics, operators, calculate, examples",
    says: "Write numbers and operators as signs or as words. Results are exact unless they are marked ≈.",
    examples: [
      ["0.1 + 0.2", "0.3"],
      ["3 x 1 1/2", "4.5"],
      ["2.5 million / 40k", "62.5"],
      ["twelve times seven", "84"],
      ["2^64", "18,446,744,073,709,551,616"],
      ["square root of 144", "12"],
      ["17 mod 5", "2"],
    ],
    more: "“set locale de-DE” gives you the decimal comma.",
  },
  {
    words: "units, convert, conversions, converting, measurements",
    says: "Amounts keep their units. Convert with “in”, “to” or “->”.",
    examples: [
      ["5 km in miles", "≈ 3.10686 mi"],
      ["180 cm in ft and in", "5 ft 10.8661 in"],
      ["72 F in C", "≈ 22.2222 °C"],
      ["2 cups in ml", "473.176473 mL"],
      ["4 GB / 50 Mbps in minutes", "≈ 10.6667 min"],
      ["30 mpg in L/100km", "≈ 7.84049 L/100 km"],
      ["unit crate = 24 kg", "crate"],
      ["3 crate in kg", "72 kg"],
    ],
    more: "Gallons, pints and tons follow your locale. “list units” shows them all, and “info mile” one.",
  },
  {
    words: "percentages, percent, %, discounts, tips, tax, vat",
    says: "Adding or subtracting a percentage changes an amount by that share of itself.",
    examples: [
      ["15% of 80", "12"],
      ["$80 + 15%", "$92.00"],
      ["20% off $45", "$36.00"],
      ["30 as a % of 120", "25%"],
      ["percent change from 80 to 100", "25%"],
      ["12 is 15% of what", "80"],
    ],
  },
  {
    words: "money, currencies, exchange, exchange rates, rates, prices, crypto",
    says: "Write a currency's sign, code or name, and convert as in “100 USD in EUR”. The answer names its rate's source and date.",
    examples: [
      ["$19.99 * 3", "$59.97"],
      ["$25/hour * 40 hours", "$1,000.00"],
      ["€120 split 4 ways", "€30.00"],
      ["$1000 at 5% for 10 years", "$1,628.89"],
    ],
    more: "“set currency CAD” says what $ means. “list currencies” shows them all, and “help loans” covers interest.",
  },
  {
    words: "dates, time, days, calendar, holidays, workdays, durations",
    says: "Write a date as you would say it: “tomorrow”, “next Friday”, “days until Christmas”.",
    examples: [
      ["2027-02-10 + 3 weeks", "Wednesday, Mar 3, 2027"],
      ["days between 1 Jan 2027 and 1 March 2027", "59 days"],
      ["Jan 8 2027 + 5 workdays", "Friday, Jan 15, 2027"],
      ["Easter 2028", "Sunday, Apr 16, 2028"],
      ["9:15am to 5:30pm", "8 h 15 min"],
    ],
    more: "Your locale decides whether 3/4/2027 is in March or April. “help zones” covers time zones.",
  },
  {
    words: "zones, time zones, timezones, tz, utc",
    says: "A zone is a city, a country, an abbreviation or an offset: “time in Tokyo”, “3pm PST in Berlin”.",
    examples: [
      ["2027-02-10 3pm Tokyo in Berlin", "7:00 AM CET"],
      ["2027-07-01 9:00 New York in London", "2:00 PM BST"],
      ["2027-02-10 12:00 UTC in UTC+5:30", "5:30 PM UTC+5:30"],
      ["1700000000 as date", "Nov 14, 2023"],
    ],
    more: "“set timezone Berlin” says where you are.",
  },
  {
    words: "rounding, round, decimals, fractions, precision, format, significant figures",
    says: "Say how to show an answer after it.",
    examples: [
      ["pi to 4 dp", "3.1416"],
      ["1234.5 to 3 sf", "1,230"],
      ["0.375 as a fraction", "3/8"],
      ["1234 to the nearest 50", "1,250"],
      ["$2500000 in millions", "$2.5 million"],
    ],
    more: "“set digits 4” and “set notation scientific” apply to every answer.",
  },
  {
    words: "variables, names, let, define",
    says: "Give a value a name, of one word or several. It is kept until you forget it.",
    examples: [
      ["monthly rent = $1,400", "$1,400.00"],
      ["monthly rent += $50", "$1,450.00"],
      ["monthly rent * 12", "$17,400.00"],
      ["forget monthly rent", "Forgot monthly rent."],
    ],
  },
  {
    words: "answers, history, ans, prev, totals",
    says: "“ans” is the last answer, and a line that begins with an operator or “in” carries on from it. “total” and “average” cover the latest answers of one kind.",
    examples: [
      ["4 km", "4 km"],
      ["* 2", "8 km"],
      ["total", "12 km"],
      ["in m", "12,000 m"],
    ],
  },
  {
    words: "functions, fn, formulas",
    says: "Call a function with brackets, or define your own.",
    examples: [
      ["max(3, 8, 5)", "8"],
      ["bmi(weight, height) = weight / height^2", "bmi"],
      ["bmi(81 kg, 1.8 m)", "25 kg/m²"],
      ["[1, 4, 9] |> map(sqrt)", "[1, 2, 3]"],
    ],
    more: "“list functions” shows the built-in ones, and “info sqrt” describes one.",
  },
  {
    words: "solve, equations, solving, unknowns",
    says: "“solve” finds one unknown: exactly in a linear or quadratic equation, and otherwise by a numeric search.",
    examples: [
      ["solve 2x + 3 = 11", "4"],
      ["solve x^2 - 5x + 6 = 0", "[2, 3]"],
      ["solve 60 km/h * t = 150 km", "2.5 h"],
      ["solve 2 pi r = 1 m for r", "≈ 0.159155 m"],
      ["solve cos(x) = x", "≈ 0.739085133215"],
    ],
  },
  {
    words: "plots, graphs, charts, draw",
    says: "“plot” draws one curve or several over a range, or a list as bars.",
    examples: [
      ["plot sin(x) from 0 to 2 pi", "Plot of sin(x) for x from 0 to 2π"],
      ["plot x^2, 2x from 0 to 3", "Plot of x^2, 2x for x from 0 to 3"],
      ["plot [3, 5, 2]", "Bar chart of 3 values"],
    ],
  },
  {
    words: "programming, programmers, hex, hexadecimal, binary, octal, bitwise",
    says: "Whole numbers can be written and shown in other bases, at any size.",
    examples: [
      ["255 in hex", "0xff"],
      ["0b1010 + 0o17", "25"],
      ["0xf0 | 0x0f", "255"],
      ["1 << 10", "1,024"],
      ["1 GiB in MB", "1,073.741824 MB"],
    ],
    more: "“help bases” and “help bits” list the functions.",
  },
  {
    words: "language, types, numbat, structs, dimensions, conditions, if, syntax",
    says: "Reckoner runs Numbat programs. Dimensions are checked before anything runs.",
    examples: [
      ["let distance: Length = 42 km", "42 km"],
      ["fn pace(t: Time) -> Time / Length = t / distance", "pace"],
      ["pace(210 min)", "5 min/km"],
      ['if distance > 10 mi then "far" else "near"', "far"],
      ["struct Box { width: Length, weight: Mass }", "Box"],
      ["Box { width: 2 m, weight: 5 kg }.weight", "5 kg"],
    ],
    more: "“set strict on” reads input as Numbat does, with no guessing.",
  },
];

export const help: Help = { examples, pages };
