export const reading = {
  "passed-over": "Passed over {words}.",
} as const;
