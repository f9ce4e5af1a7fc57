import { expect, test } from "vitest";
import { wordOf } from "../../../core/model/wording.js";
import { findZone, offsetAt, zoneLabel, zoneNames } from "../../../core/time/zones.js";

test.each([
  ["tokyo", "Asia/Tokyo"],
  ["São Paulo", "America/Sao_Paulo"],
  ["sao paulo", "America/Sao_Paulo"],
  ["europe/berlin", "Europe/Berlin"],
  ["US/Eastern", "US/Eastern"],
  ["Nepal", "Asia/Kathmandu"],
  ["Texas", "America/Chicago"],
  ["Portland, Maine", "America/New_York"],
  ["Paris, France", "Europe/Paris"],
  ["Perth Australia", "Australia/Perth"],
  ["Pacific Standard Time", "America/Los_Angeles"],
  ["gmt+5:30", "UTC+5:30"],
  ["-0600", "UTC-6"],
  ["Etc/GMT+5", "Etc/GMT+5"],
  ["Atlantis", undefined],
  ["UTC+25", undefined],
  ["constructor", undefined],
])("%s is %s", (name, zone) => {
  expect(findZone(name)?.zone).toBe(zone);
});

test("a shared name says which meaning it took", () => {
  expect(findZone("IST")?.zone).toBe("Asia/Kolkata");
  expect(wordOf(findZone("IST").note, "en")).toBe("Took it as India time.");
  expect(wordOf(findZone("Portland").note, "en")).toContain("Oregon");
});

test("every listed name is found, and every zone's label reads back as its offset in both seasons", () => {
  const zones = new Set(zoneNames().map((name) => findZone(name).zone));
  expect(zones.size).toBeGreaterThan(400);
  const known = new Set(Intl.supportedValuesOf("timeZone"));
  for (const zone of [...zones].filter((one) => known.has(one))) {
    for (const time of [Date.UTC(2027, 0, 15), Date.UTC(2027, 6, 15)]) {
      expect(offsetAt(findZone(zoneLabel(zone, time)).zone, time), zone).toBe(offsetAt(zone, time));
    }
  }
});
