export { defuzzify } from './defuzzify.js';
export { fuzzyBestWorstWeights } from './fuzzy-best-worst-weights.js';
export { fuzzyCocoso } from './fuzzy-cocoso.js';
export { fuzzyDematel } from './fuzzy-dematel.js';
export { fuzzyEdas } from './fuzzy-edas.js';
export { fuzzySaw } from './fuzzy-saw.js';
export { fuzzyTopsis } from './fuzzy-topsis.js';
export { fuzzyVikor } from './fuzzy-vikor.js';
