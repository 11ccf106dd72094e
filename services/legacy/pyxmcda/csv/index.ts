import alternativesValues from './alternatives-values.js';
import criteriaThresholds from './criteria-thresholds.js';
import criteriaValues from './criteria-values.js';
import performanceTable from './performance-table.js';

export const csv = [performanceTable, alternativesValues, criteriaValues, criteriaThresholds] as const;
