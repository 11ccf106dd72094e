import electreTri from './electre-tri.js';
import electreTriC from './electre-tri-c.js';
import electreTriMultiEvaluator from './electre-tri-multi-evaluator.js';
import flowSort from './flow-sort.js';
import mrSort from './mr-sort.js';
import orderedClustering from './ordered-clustering.js';
import promSort from './prom-sort.js';

export const sorting = [
  electreTri,
  electreTriC,
  electreTriMultiEvaluator,
  mrSort,
  flowSort,
  promSort,
  orderedClustering,
] as const;
