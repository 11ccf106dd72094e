import alternatives from './alternatives.js';
import criteria from './criteria.js';
import performanceTable from './performance-table.js';

export const random = [alternatives, criteria, performanceTable] as const;
