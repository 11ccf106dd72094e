export { electreTriMultiEvaluator } from './electre-tri-multi-evaluator.js';
export { electreTri } from './electre-tri.js';
export { mrSort } from './mr-sort.js';
