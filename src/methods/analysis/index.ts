export { breakEven } from './break-even.js';
export { categoryAcceptability } from './category-acceptability.js';
export { compareMethods } from './compare-methods.js';
export { explainPair } from './explain-pair.js';
export type { Ranker } from './outcome.js';
export { rankAcceptability } from './rank-acceptability.js';
export { rankReversal } from './rank-reversal.js';
export { weightStability } from './weight-stability.js';
