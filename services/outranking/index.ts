export const outranking = [] as const;
