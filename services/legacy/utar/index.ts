import { plots } from './plots.js';
// prettier-ignore
export const utar = [
  ...plots,
] as const;
