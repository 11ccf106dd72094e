import electreTri from './electre-tri.js';
import electreTriMultiEvaluator from './electre-tri-multi-evaluator.js';
import mrSort from './mr-sort.js';

export const sorting = [electreTri, electreTriMultiEvaluator, mrSort] as const;
