import { csv } from './csv/index.js';
import { electreTriInference } from './electre-tri-inference.js';
import { random } from './random/index.js';
import { rubis } from './rubis/index.js';
import weightedSum from './weighted-sum.js';

export const pyxmcda = [...csv, ...electreTriInference, ...random, ...rubis, weightedSum] as const;
