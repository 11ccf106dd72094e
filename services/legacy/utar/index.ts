import generalWeightedSum from './general-weighted-sum.js';
import normalisedTable from './normalised-table.js';
import { plots } from './plots.js';
import { valueFunctionServices } from './value-functions.js';

// prettier-ignore
export const utar = [
  ...plots,
  ...valueFunctionServices,
  generalWeightedSum,
  normalisedTable,
] as const;
