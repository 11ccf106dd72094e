import { alternativesComparisons, criteriaComparisons } from './comparisons.js';
import gaiaPlane from './gaia-plane.js';
import numericPerformanceTable from './numeric-performance-table.js';
import { alternativesPreorder, criteriaPreorder } from './preorders.js';
import { alternativesValues, criteriaValues } from './values.js';

export const plots = [
  alternativesValues,
  criteriaValues,
  alternativesPreorder,
  criteriaPreorder,
  alternativesComparisons,
  criteriaComparisons,
  numericPerformanceTable,
  gaiaPlane,
] as const;
