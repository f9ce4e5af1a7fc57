export const present = {
  "plot-partly-left-out": "Part of {label} is left out.",
} as const;
