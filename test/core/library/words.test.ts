import { describe } from "vitest";
import { answers } from "../../support/session.js";

describe("the library's names leave ordinary words alone", () => {
  answers(`
    3 red apples + 2 green apples => 5 | reads 3 red apples + 2 green apples
    $5 value => $5.00
    $30 product => $30.00
    10% error => 10%
    20 c in f => 68 °F
    2 c => 599,584,916 m/s | note degrees Celsius
    y + 1 => error name
    100 split 4 ways => 25
    split("a b", " ") => ["a", "b"]
    5 ;; mod(17, 4) => 1
    cyan -> color_hex => #00ffff
  `);
});
