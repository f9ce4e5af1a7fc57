export const dates = () => ({});
