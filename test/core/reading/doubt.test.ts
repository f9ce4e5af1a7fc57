import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculation, runs } from "../../support/inputs.js";
import { QUERY_FILES } from "../../support/queries.js";
import { answers, ask, open } from "../../support/session.js";

const isFlagged = ({ notes }) => notes.some(({ kind }) => kind === "guess" || kind === "warning");

describe("an ordinary noun or name is a label", () => {
  answers(`
    5 devs * 40 hours => 200 h | reads 5 devs × 40 hours
    8 cores * $30 => $240.00
    2.5 FTE * $140k => $350,000.00
    2 large pizzas * $12 => $24.00
    6 shelves * 3 strawberries => 18
    $25/hour * 14 hours of work => $350.00
    $15 Netflix + $10 Spotify => $25.00
    team lunch $45 + taxi $20 => $65.00 | reads team lunch 45 USD + taxi 20 USD
    5 bags * 20 kg/bag => 100 kg
    135 * $92 per head => $12,420.00
    45 lb bar + 2 * 45 lb => 135 lb
    $100 + 10% tip => $110.00 | reads (1 + 10% tip)
    rent: 1200 => 1,200 | reads rent: 1,200
    2M requests per day in requests per second => ≈ 23.1481 s⁻¹
    loan = $280,000 ;; monthly payment on loan at 4.5% for 25 years => $1,556.33
  `);

  test("it is dimmed in the reading, and has no note", () => {
    const { notes, readingSpans } = ask("3 apples + 4 oranges");
    expect(notes).toEqual([]);
    expect(readingSpans.filter(({ role }) => role === "comment").map(({ text }) => text)).toEqual([
      " apples",
      " oranges",
    ]);
  });
});

describe("any other word is read or refused", () => {
  answers(`
    1234 reversed => error syntax cannot read “reversed”
    100 chairs weekly => error syntax cannot read “weekly”
    3 Millionen / 12 => error syntax cannot read “Millionen”
    5 miels in km => error name Did you mean “miles”?
    12 zorbs * 3 => error name zorbs
    apples = 3 ;; 2 aples => error name Did you mean “apples”?
    $100 - $10 discount => $90.00
    $100 + $10 coupon => error syntax cannot read “coupon”
    120 sq ft + 10% waste => 132 ft²
    $15 monthly * 12 months => $180.00
    £280k at 4.5% for 25 years monthly payment => £1,556.33
    100 km/time => error type
    molar mass of carbon => error name mass
    $10 ;; $20 ;; line 1 + line 2 => error name line
  `);
  answers("3 Äpfel * 2 => error name Äpfel", { locale: "de-DE" });

  const WORDS = `monthly weekly annually less more fewer margin advantage squared cubed doubled halved half twice not
    except without minus per reversed dozen million thousand quarter percent discount negative average root inverse
    every before after ago double triple gross net`.split(/\s+/);
  const everyday = QUERY_FILES.flatMap(([, queries]) => queries.filter(({ locale }) => locale === "en-US"));
  const accepted = fc.oneof(calculation, fc.constantFrom(...everyday.map(({ input }) => input)));

  test("a word of meaning that is added to an input is never passed over in silence", () => {
    const session = open();
    fc.assert(
      fc.property(accepted, fc.constantFrom(...WORDS), fc.nat(), (input, word, place) => {
        const before = session.preview(input);
        fc.pre(before.ok && !input.includes(":") && !input.includes(" ;; "));
        const words = input.split(" ");
        const longer = words.toSpliced(place % (words.length + 1), 0, word).join(" ");
        const after = session.preview(longer);
        const isUnchanged = after.ok && after.text === before.text && after.value === before.value;
        const isPassedOver =
          after.ok && after.readingSpans.some(({ role, text }) => role === "comment" && text.includes(word));
        // A word that was read may leave the answer as it was: "monthly" in "payment on a loan", or "1 squared".
        expect(isUnchanged && isPassedOver && !isFlagged(after), longer).toBe(false);
      }),
      runs(1500),
    );
  });
});

describe("a number in a label stays there", () => {
  answers(`
    $700 rent for 5/2027 => $700.00
    Invoice 1043 - $450 => $450.00
    taxi 10/2 $45 => $45.00
    taxi 10/2 => error name taxi
    price = 30 (was 45) => 30 | note Left out (was 45)
    $300 (hotel) + $50 (in cash) => $350.00
    $300 (3 nights) => $300.00 | note $300 × (3 nights)
    forty-five (45) => 45
    2 (3) => 6
    9.8 m/s^2 (2 s) => 19.6 m/s
  `);

  test("an amount of the same kind in brackets is a question", () => {
    const { error } = ask("9am-5pm (30 min lunch)");
    expect(error.kind).toBe("ambiguous");
    expect(error.choices.map(({ text }) => text)).toEqual(["7 h 30 min", "8 h 30 min", "8 h"]);
  });
});

describe("a result must make sense", () => {
  answers(`
    5 kg * g => 49.03325 N
    sqrt(2 * g * 20 m) => ≈ 19.8057 m/s
    h * 5e14 Hz => 3.313035075e-19 J
    5 kW * h => 5 kWh
    50 bps of $2M => $10,000.00
    2m / 180k => ≈ 11.1111111111 | note 2 meters / 180k
    2 mil + 500k => 2,500,000
    5 mil to mm => 0.127 mm
    5k + 400m => 5,400 m
    2.4M / 180k a month => ≈ 13.3333 months
    3 days * $120 => $360.00 | note per day
    $100 * 3 days / 6 days => $50.00
    $6,000/yr per month => $500.00/month
    $60k a year per month => $5,000.00/month
    9 m/s per second => 9 m/s²
    5 kg apples * 3 kg => error type a unit that nobody uses
    5 kg * 3 kg => 15 kg²
    2 kg m^2 * 3 kg => 6 kg²·m²
  `);
});

describe("as it is said", () => {
  answers(`
    200 ;; add 10% => 220
    154 lbs, in kg => 69.85322498 kg
    10 + 5, then * 2 => 30
    $80 with 25% off then another 10% off => $54.00
    was $200 now $150 what percent off => 25%
    $1000 growing 10% a month for 2 months => $1,210.00
    $1000 depreciating 10% a year for 2 years => $810.00
    CAGR from $100 to $121 over 2 years => 10%
    $340k mortgage 15 yrs 5.75% => $2,823.39
    payment on $24000 loan, 60 months, 5.9% APR => $462.87
    $25000 at 4.5% compounded monthly for 3 years => $28,606.20
    invest $500 monthly for 30 years at 7% => $609,985.50
    45 mins * 8 people in hours => 6 h
    7 hours 30 minutes in decimal hours => 7.5 h
    12.34 in to the nearest eighth of an inch => 12.375 in
    $5000 loan + $200 => $5,200.00
    m = 4 ;; $2m => $2,000,000.00
    £1000 @ 10% in 2 years compounding daily => £1,221.37
    3 tickets for $45 each => $135.00
    12 bags 25 kg each => 300 kg
    3 packs of 12 => 36
    2 pairs of shoes at $50 => $100.00
    5k run in 25 min => 12 km/h
    12 x 14 ft => 168 ft² | note 12 * 14 ft
    12 x 8 ft boards => 96 ft
    5% + 2 percentage points => 7%
    $25/hr to yearly => $52,000.00/year | note $25/hr to yearly nonstop
    $25/hr to yearly nonstop => $219,145.50/year
    $52k/year salary in per hour => $25.00/h | note working time
    $30/h in USD/month => $5,200.00/month
    $0.50/hr to daily => $12.00/day | note $0.50/hr to daily fulltime
    $0.50/hr to daily fulltime => $4.00/day
    fifteen 40-lb bags => 600 lb
    68 nm at 4 kts, how long => 17 h
    3 kg, how long => error type do not come to a length of time
    I'm 5 foot 7, in cm? => 170.18 cm
    rent is 520 euros a month, whats that per year => €6,240.00/year
    lounge 4 m x 5 m => 20 m²
    half of 27 damage, rounded down => 13
    one-third of $900, less $40 costs => $260.00
    7,200 split between five players => 1,440
    7 skeins @ 11.50 ea => 80.5
    2% salt on 12 kg in grams => 240 g
    £200 plus VAT at 20% => £240.00
    3 1/3 ÷ 1 1/4 => ≈ 2.66666666667
    0.004567 to 2 s.f. => 0.0046
    round 209 up to a multiple of 4 => 212
    is 52 lbs under 23 kg => false
    256 samples at 32kHz in ms => 8 ms
    2,700 words at 150 wpm => 18 min
    €45 per 1,000 words for 18k words => €810.00
    0.2mg/kg for a 4.5kg cat => 0.9 mg
    150 lb per acre on 80 acres => 12,000 lb
    54 minutes at 1.5x speed => 36 min
    how many 2.5L tins for 11 litres => 5 | note Rounded up
    how many full 200 ml glasses in 750 ml => 3
    400m warm-up + 800m => 1,200 m
    1500m at 1:40 per 100m => 25 min
    3:45 + 4:12 (song lengths) => 7 min 57 s
    2 km in m (cold fill) => 2,000 m
    set locale en-CA ;; 152°F less 4 degrees => 148 °F
    hours from 1845 to 0715 => 12 h 30 min
    1 kn/kg => 1 kn/kg
    $4 a dozen * 60 => $20.00
    $18 a case of 24 => error syntax
    5 ml 3 times a day for 2 days => 30 mL
    500mg twice a day for 7 days => 7,000 mg
    250 mg x 3 x 7 days => 5,250 mg | note per day
    $1000 * 5% * 3 years => $150.00
    $45 per person for 6 => $270.00
    1000 + 10% a month for 2 months => 1,210
    5% on 1000 for 2 years => error syntax
    500mm x 500mm tiles in 20 m2 => 80
    20 m2 / 500x500mm => 80
    15 miles each way => error syntax cannot read “way”
    4.5TB egress @ 9c/GB in USD => $405.00
    1/4" per foot over 18 feet => 4.5 in
    60 m/s over 6 s => 10 m/s²
    7/12 pitch in degrees => error syntax cannot read “pitch”
    $50 20% => error syntax Is an operator missing
    72 in3 x 0.25 lb/in3 => 18 lb
    floor 3.5 by 2 metres => 7 m²
    round 209 up to the nearest multiple of 4 => 212
    34" plus two 5/8" seams => error syntax side by side
    3 lbs at 2 lbs for $5 => $7.50
    2 burgers $14 each, 3 beers $7 each => $49.00
    9'-4 1/2" / 15 risers in inches => 7.5 in
    1930 hrs + 6 hours => error ambiguous
    11.5# grain x 2 => error syntax For pounds
    06:52 + 12h25m => Monday, Dec 21, 2026, 7:17 PM UTC
    375mg at 250mg/5ml => 7.5 mL
    16h30 + 2h45 => 19 h 15 min
    12 feet 40 cables in m => error syntax has no unit
    70g per sq m over 18 sq m => 1,260 g
    400km at 2.5L/100km at $2/L => $20.00
    $0.25/hr 24/7 for a week => $42.00
    $900 less a third => $600.00
    tip: 18% on $100 => $18.00
    5 packets at £2.49, 10% off the lot => error syntax
    £465 between 28 kids, up to the nearest 50p => error syntax
    85% of 315 lbs to the nearest 5 => 270 lb
  `);
});
