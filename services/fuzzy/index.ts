import defuzzify from './defuzzify.js';
import fuzzyAhp from './fuzzy-ahp.js';
import fuzzyBestWorstWeights from './fuzzy-best-worst-weights.js';
import fuzzyCocoso from './fuzzy-cocoso.js';
import fuzzyDematel from './fuzzy-dematel.js';
import fuzzyEdas from './fuzzy-edas.js';
import fuzzySaw from './fuzzy-saw.js';
import fuzzyTopsis from './fuzzy-topsis.js';
import fuzzyVikor from './fuzzy-vikor.js';

export const fuzzy = [
  fuzzyTopsis,
  fuzzySaw,
  fuzzyVikor,
  fuzzyEdas,
  fuzzyCocoso,
  fuzzyAhp,
  fuzzyBestWorstWeights,
  fuzzyDematel,
  defuzzify,
] as const;
