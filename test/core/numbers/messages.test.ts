import { expect, test } from "vitest";
import { createSession } from "../../../core/index.js";

test.each([
  ["(-3)!", "factorial-of-negative", "A negative number has no", "Eine negative Zahl hat keine"],
  ["exp(1e20)", "result-too-large", "too large", "zu groß"],
  ["exp(-1e20)", "result-too-small", "too close to zero", "zu nah an null"],
  ["round(pi, 20000)", "rounding-too-long", "at most 10,000 digits", "höchstens 10.000 Stellen"],
  ["sin(1e20000)", "angle-too-large", "The angle is too large", "Der Winkel ist so groß"],
])("%s is refused as %s, in the person's language", (input, code, en, de) => {
  for (const [language, words] of Object.entries({ en, de }))
    expect(createSession({ language }).evaluate(input).error).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
});
