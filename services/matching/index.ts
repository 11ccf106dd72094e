import normalizePerformanceTable from './normalize-performance-table.js';
import profileMatching from './profile-matching.js';

export const matching = [profileMatching, normalizePerformanceTable] as const;
