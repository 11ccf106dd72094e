export const converters = [] as const;
