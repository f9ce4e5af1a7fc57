export const unknowns = () => ({});
