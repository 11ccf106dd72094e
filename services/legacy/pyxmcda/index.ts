import { electreTriInference } from './electre-tri-inference.js';
import { csv } from './csv/index.js';
import weightedSum from './weighted-sum.js';

// prettier-ignore
export const pyxmcda = [
  ...csv,
  weightedSum,
  ...electreTriInference,
] as const;
