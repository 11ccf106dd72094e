import normalizePerformanceTable from './normalize-performance-table.js';

export const preparation = [normalizePerformanceTable] as const;
