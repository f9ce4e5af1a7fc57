export const assist = {} as const;
