export const median = (values) => [...values].sort((one, other) => one - other)[Math.floor(values.length / 2)];

/** The processor time of this process so far, in µs. Unlike the clock, it does not count waiting for a busy machine. */
export function processorTime() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** In milliseconds. */
export function timeOf(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Five of arithmetic and four conversions. `n` is different every time. */
export const EVERYDAY = [
  (n) => `${n} + 17 * 3`,
  (n) => `(${n} - 4.5) / 8`,
  (n) => `${n} * 1.08 + 250 / 4`,
  (n) => `2^10 + ${n}^2`,
  (n) => `abs(12 - ${n}) + floor(${n} / 7)`,
  (n) => `${n} km to mile`,
  (n) => `${n} kg to lb`,
  (n) => `${n} km/h to m/s`,
  (n) => `${n} m + 30 cm to ft`,
];
