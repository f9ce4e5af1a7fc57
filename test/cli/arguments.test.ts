import { expect, test } from "vitest";
import { expressionOf, parseArguments } from "../../cli/arguments.js";
import { chooseLocale, chooseTimeZone } from "../../cli/system.js";

test.each([
  [["-5 + 3"], "-5 + 3"],
  [["-40", "°F", "in", "°C", "--json"], "-40 °F in °C"],
  [["-pi", "-", "--5", "->", "x"], "-pi - --5 -> x"],
  [["--tz", "UTC", "--rate=EUR:1", "1"], "1"],
  [["-e", "x = 2", "-e", "-x", "+", "1"], "x = 2\n-x + 1"],
  [["--", "-e", "--json"], "-e --json"],
  [["--json"], undefined],
])("reads %j as %j", (argv, expression) => {
  expect(expressionOf(parseArguments(argv))).toBe(expression);
});

test.each([
  [["--jsno"], "no option --jsno"],
  [["--tz"], "followed by ZONE"],
  [["--json=no"], "takes no value"],
])("refuses %j", (argv, message) => {
  expect(() => parseArguments(argv)).toThrow(message);
});

test("the locale comes from the flag, then the system", () => {
  expect(chooseLocale("fr_fr", { LANG: "de_DE.UTF-8" })).toBe("fr-FR");
  expect(chooseLocale(undefined, { LANG: "en_GB.UTF-8", LC_NUMERIC: "de_DE@euro" })).toBe("de-DE");
  expect(chooseLocale(undefined, { LC_ALL: "en_US@rg=auzzzz-u-hc-h23" })).toBe("en-AU");
  for (const LC_ALL of ["C", "C.UTF-8", "POSIX"]) expect(chooseLocale(undefined, { LC_ALL })).toBe("en-US");
  for (const flag of ["german", "zz", ""]) expect(() => chooseLocale(flag)).toThrow("not a locale");
});

test("a time zone must exist", () => {
  expect(chooseTimeZone("europe/berlin")).toBe("Europe/Berlin");
  expect(chooseTimeZone(undefined, { TZ: "Etc/UTC" })).toBe("UTC");
  expect(() => chooseTimeZone("Mars/Olympus")).toThrow("not a time zone");
});
