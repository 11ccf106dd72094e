import generalWeightedSum from './general-weighted-sum.js';
import normalisedTable from './normalised-table.js';
import { plots } from './plots.js';
import { valueFunctionServices } from './value-functions.js';

export const utar = [generalWeightedSum, normalisedTable, ...plots, ...valueFunctionServices] as const;
