export const units = () => ({
  "unit-exponent-too-large": "A unit's exponent can be a million at most.",
  "unit-exponent-not-simple": "A unit's exponent must be a whole number or a simple fraction.",
});
