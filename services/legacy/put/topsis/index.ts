import extremeAlternatives from './extreme-alternatives.js';
import normalizationAndWeighting from './normalization-and-weighting.js';
import ranking from './ranking.js';

export const putTopsis = [normalizationAndWeighting, extremeAlternatives, ranking] as const;
