export { electreTriMultiEvaluator } from './electre-tri-multi-evaluator.js';
export { electreTriC } from './electre-tri-c.js';
export { electreTri } from './electre-tri.js';
export { flowSort } from './flow-sort.js';
export { mrSort } from './mr-sort.js';
export { promSort } from './prom-sort.js';
export { orderedClustering } from './clustering/ordered-clustering.js';
