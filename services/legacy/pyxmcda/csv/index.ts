import alternativesValues from './alternatives-values.js';
import categoriesProfiles from './categories-profiles.js';
import criteriaScales from './criteria-scales.js';
import criteriaThresholds from './criteria-thresholds.js';
import criteriaValues from './criteria-values.js';
import performanceTable from './performance-table.js';
import valueFunctions from './value-functions.js';

export const csv = [
  performanceTable,
  alternativesValues,
  criteriaValues,
  criteriaThresholds,
  criteriaScales,
  valueFunctions,
  categoriesProfiles,
] as const;
