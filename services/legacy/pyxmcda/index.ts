import { csv } from './csv/index.js';
import { electreTriInference } from './electre-tri-inference.js';
import { random } from './random/index.js';
import { rubis } from './rubis/index.js';
import weightedSum from './weighted-sum.js';

// prettier-ignore
export const pyxmcda = [
  ...csv,
  weightedSum,
  ...electreTriInference,
  ...random,
  ...rubis,
] as const;
