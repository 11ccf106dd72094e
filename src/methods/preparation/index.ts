export { normalizePerformanceTable } from './normalize-performance-table.js';
