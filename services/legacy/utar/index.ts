// prettier-ignore
export const utar = [
] as const;
