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
