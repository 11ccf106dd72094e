export { normalizePerformanceTable } from './normalize-performance-table.js';
export { fillGaps } from './fill-gaps.js';
export { screen } from './screen.js';
