import { alsoNamed } from '../../provider.js';
import assignments from './assignments.js';
import { alternativesComparisons, criteriaComparisons } from './comparisons.js';
import numericPerformanceTable from './numeric-performance-table.js';
import { alternativesPreorder, criteriaPreorder } from './preorders.js';
import stars from './stars.js';
import valueFunctions from './value-functions.js';
import { alternativesValues, criteriaValues } from './values.js';

export const plots = [
  alternativesValues,
  criteriaValues,
  numericPerformanceTable,
  stars,
  alternativesPreorder,
  criteriaPreorder,
  alternativesComparisons,
  criteriaComparisons,
  assignments,
  alsoNamed('plotAlternativesAffectations-ITTB', assignments),
  valueFunctions,
] as const;
