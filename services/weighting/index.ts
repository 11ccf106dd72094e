import ahp from './ahp.js';
import anp from './anp.js';
import bestWorstWeights from './best-worst-weights.js';
import cilosWeights from './cilos-weights.js';
import criticWeights from './critic-weights.js';
import dematel from './dematel.js';
import entropyWeights from './entropy-weights.js';
import fucomWeights from './fucom-weights.js';
import giniWeights from './gini-weights.js';
import idocriwWeights from './idocriw-weights.js';
import lopcowWeights from './lopcow-weights.js';
import merecWeights from './merec-weights.js';
import opa from './opa.js';
import rancomWeights from './rancom-weights.js';
import rankOrderWeights from './rank-order-weights.js';
import sdWeights from './sd-weights.js';
import srfWeights from './srf-weights.js';
import swaraWeights from './swara-weights.js';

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
  anp,
  fucomWeights,
  swaraWeights,
  giniWeights,
  rancomWeights,
  opa,
  srfWeights,
  rankOrderWeights,
] as const;
