import ahp from './ahp.js';
import bestWorstWeights from './best-worst-weights.js';
import cilosWeights from './cilos-weights.js';
import criticWeights from './critic-weights.js';
import dematel from './dematel.js';
import entropyWeights from './entropy-weights.js';
import idocriwWeights from './idocriw-weights.js';
import lopcowWeights from './lopcow-weights.js';
import merecWeights from './merec-weights.js';
import sdWeights from './sd-weights.js';

export const weighting = [
  ahp,
  bestWorstWeights,
  dematel,
  entropyWeights,
  criticWeights,
  sdWeights,
  merecWeights,
  lopcowWeights,
  cilosWeights,
  idocriwWeights,
] as const;
