export const numbers = {
  "digits-lost": "This needs more digits of precision than are carried, so the answer would not be right.",
  "digits-not-all-known":
    "Not all the digits asked for are known. A stored number or a numeric solution has about 40, and a formula written out gives up to 1,000.",
} as const;
