// Spends the whole chat budget on one kind of operation at a time, to check what each is charged. Build first.
import { createSession } from "../dist/index.js";
import { median } from "./measure.mjs";

const rates = { base: "EUR", date: "2026-12-18", source: "Benchmark", rates: { USD: 1.1234, GBP: 0.8571 } };

const DEFINITIONS = `let xs = range(1, 3000); let roots = map(sqrt, range(1, 500))
let text = str_repeat(50000, "a"); let long = 3^20000; let other = 7^11000`;

/** Each is worked out for one `n` after another. */
const OPERATIONS = [
  "n",
  "n m + 3 ft",
  "n kg * 3 m / 2 s^2 -> lbf",
  "n USD + 3 GBP",
  "n °C -> °F",
  "sin(n)",
  "asin(1 / (n + 1))",
  "ln(n + 0.5)",
  "1.1^(n / 7)",
  "pi^1000000",
  "gamma(n + 0.3)",
  "(n + 3000)!",
  "sin(1e2000 + n)",
  "sqrt(n + 0.3)",
  "exp(n / 7)",
  "ln(n + 1.5) to 300 dp",
  "atan(n + 0.3) to 1000 dp",
  "3^20000",
  "(long + n) / other",
  "long / other * n + 1/3",
  "cbrt(long + n)",
  "gcd(long + n, other)",
  "base(7, long)",
  '"{long}"',
  '"{n / 7} {pi kg}"',
  "binom(20000 + n, 10000)",
  "is_prime(2^521 - 1)",
  "prime_factors((2^61 - 1) * (2^89 - 1))",
  "len(range(1, 50000))",
  "len(sort(roots))",
  "stdev(xs)",
  '"{xs}"',
  'len(split(text, ""))',
  "vec_length(vec(1 m, 2 m, n m))",
];

function millisecondsToRefuse(operation) {
  const session = createSession({ rates, transient: true });
  session.evaluate(
    `${DEFINITIONS}\nfn burst(n) = if n < 1 then 0 else len([${operation}]) + burst(n - 1) + burst(n - 1)`,
  );
  const before = process.cpuUsage();
  const { error } = session.evaluate("burst(60)");
  const { user, system } = process.cpuUsage(before);
  if (!error?.message.includes("more work"))
    throw new Error(`${operation} did not run out of steps: ${error?.message}`);
  return Math.round((user + system) / 1000);
}

const times = OPERATIONS.map((operation) => {
  const time = millisecondsToRefuse(operation);
  console.log(`${String(time).padStart(6)} ms  ${operation}`);
  return time;
});
console.log(`Median ${median(times)} ms, most ${Math.max(...times)} ms`);
