import fillGaps from './fill-gaps.js';
import screen from './screen.js';
import normalizePerformanceTable from './normalize-performance-table.js';

export const preparation = [normalizePerformanceTable, screen, fillGaps] as const;
