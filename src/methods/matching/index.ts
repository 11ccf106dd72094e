export { normalizePerformanceTable } from './normalize-performance-table.js';
export { profileMatching } from './profile-matching.js';
