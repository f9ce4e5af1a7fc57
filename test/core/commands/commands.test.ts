import { describe, expect, test } from "vitest";
import { answers, ask, open } from "../../support/session.js";

describe("variables and history", () => {
  answers(`
    x = 2 km ;; x + 5 m => 2,005 m
    x = 1/7 ;; x * 7 == 1 => true
    x = 3 ;; x = x * x ;; x => 9
    4 ;; 6 ;; prev * 2 => 12
    4 ;; 6 ;; y = 1 ;; prev ;; sum ;; total => 10 | note last 2 answers
    1 kg ;; 4 m ;; 6 m ;; average => 5 m
    4⏎6⏎sum => 10
    $4 ;; $6 ;; sum ;; in EUR => €8.00
    total = 7 ;; 1 ;; total => 7
    x = 1 ;; x = 2⏎1/0 ;; x => 1
    ans => error name no earlier answer
    sum => error name no earlier amounts
  `);
});

describe("commands", () => {
  answers(`
    x = 1 ;; f(a) = a + x ;; vars => x = 1⏎f(a) = a + x
    1 + 1 ;; 1/3 ;; history => 1 + 1 = 2⏎1/3 ≈ 0.333333333333
    x = 1 ;; x = 2 ;; undo ;; x => 1
    4 ;; 6 ;; undo ;; 1 ;; sum => 5
    undo => error runtime nothing to undo
    1⏎undo => error runtime
    x = 1 ;; forget x ;; x + 1 => error name
    speed = 1 ;; forget sped => error name Did you mean “speed”?
    struct Parcel { w: Mass } ;; forget Parcle => error name Did you mean “Parcel”?
    x = 1 ;; forget x, => Forgot x.
    x = 1 ;; forget x, x => Forgot x.
    x = 1 ;; forget  me  for good ;; x + 1 => error name
    4 ;; History All => 4 = 4
    4 ;; history 0 => error runtime one answer or more
    4 ;; Clear History ;; history => The history is empty.
    set locale zh_Hant_TW => Set locale zh-Hant-TW.
    x = 1 ;; 4 ;; clear ;; history => The history is empty.
    x = 1 ;; 4 ;; clear ;; x => 1
    4 ;; clear ;; undo ;; ans => 4
    x = 1 ;; set digits 3 ;; 4 ;; reset ;; export => Nothing is stored for you.
    x = 1 ;; set digits 3 ;; 4 ;; reset ;; undo ;; export => set digits 3⏎x = 1⏎# 4 = 4
    set digits 3 ;; pi => ≈ 3.14
    set digits 3 ;; set digits default ;; pi => ≈ 3.14159265359
    set locale de-DE ;; 1.500 + 0,25 => 1.500,25
    set currency CAD ;; $16 in EUR => €10.00
    set notation compact ;; 2500 * 1000 => 2.5M
    set strict on⏎100 + 10% => 100.1
    set digits many => error runtime a number from 1 to 30
    set colour red => error name no setting
    history = 5 ;; history => 5
    x = 1 ;; forget me ;; x => 1
    x = 1 ;; forget me for good ;; undo => error runtime nothing to undo
  `);

  test("a confirmed erasure tells the host", () => {
    expect(ask("forget me").erased).toBeUndefined();
    expect(ask("forget me for good").erased).toBe(true);
  });
});

test("a preview changes nothing", () => {
  const session = open();
  session.evaluate("x = 1");
  const before = JSON.stringify(session.save());
  for (const input of ["x = 2", "5", "reset", "undo", "forget me for good", "set digits 3"]) {
    expect(session.preview(input).ok).toBe(true);
  }
  expect(JSON.stringify(session.save())).toBe(before);
  expect(session.revision).toBe(1);
});

test("an error points at its cause", () => {
  const input = "1 +\u200b 3 miels in km";
  const { error } = ask(input);
  expect(input.slice(error.start, error.end)).toBe("miels");
});
