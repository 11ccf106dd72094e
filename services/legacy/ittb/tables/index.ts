import filter from './filter.js';
import transformation from './transformation.js';
import numeric from './numeric.js';
import statistics from './statistics.js';

export const tables = [filter, transformation, numeric, statistics] as const;
