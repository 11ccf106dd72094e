import { valueFunctionServices } from './value-functions.js';
import { plots } from './plots.js';
// prettier-ignore
export const utar = [
  ...plots,
  ...valueFunctionServices,
] as const;
