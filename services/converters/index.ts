import convertXMCDA from './convert-xmcda.js';
import csvAlternativesValues from './csv-alternatives-values.js';
import csvCriteriaThresholds from './csv-criteria-thresholds.js';
import csvCriteriaValues from './csv-criteria-values.js';
import csvPerformanceTable from './csv-performance-table.js';
import csvTable from './csv-table.js';

export const converters = [
  convertXMCDA,
  csvTable,
  csvPerformanceTable,
  csvAlternativesValues,
  csvCriteriaValues,
  csvCriteriaThresholds,
] as const;
