export const program = {
  "in-module": "In {name}, line {line}: {problem}",
} as const;
