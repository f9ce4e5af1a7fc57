// How the states in test/fixtures/released are opened, both when they are recorded and when they are checked.

const RATES = {
  base: "EUR",
  date: "2026-12-18",
  source: "Test bank",
  rates: { USD: 1.25, GBP: 0.8, JPY: 160, CHF: 0.95, CAD: 1.6, AUD: 2, INR: 100, BRL: 6, NPR: 150, BTC: 0.00001 },
};

/** What may have changed between saving a function and calling it. */
export const CIRCUMSTANCES = {
  elsewhere: { locale: "es-MX", timeZone: "America/Mexico_City", currency: "CAD", angle: "degrees", strict: false },
  later: { now: "2029-08-09T12:00:00Z" },
};

export const openIn = (createSession, { now = "2026-12-21T12:00:00Z", ...options }, state) =>
  createSession({ ...options, now: () => new Date(now), random: () => 0.4, rates: RATES, state });

/** An answer in a form that no locale affects, where it has one. Numbers keep the digits that every release gets right. */
export function resultOf(answer) {
  if (!answer.ok) return `${answer.error.kind} error`;
  const value = answer.valueType === "number" ? Number(Number(answer.value).toPrecision(14)) : answer.value;
  return [value ?? answer.text, answer.unit ?? []].flat().join(" ");
}
