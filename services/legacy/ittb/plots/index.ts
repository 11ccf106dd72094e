import alternativesValues from './alternatives-values.js';
import numericPerformanceTable from './numeric-performance-table.js';

export const plots = [alternativesValues, numericPerformanceTable] as const;
