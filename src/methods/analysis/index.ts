export { compareMethods } from './compare-methods.js';
export { rankAcceptability } from './rank-acceptability.js';
export { rankReversal } from './rank-reversal.js';
export type { Ranker } from './variations.js';
export { weightStability } from './weight-stability.js';
