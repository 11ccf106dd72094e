import extremeAlternatives from './extreme-alternatives.js';
import normalizationAndWeighting from './normalization-and-weighting.js';
import ranking from './ranking.js';
import whole from './whole.js';

export const putTopsis = [normalizationAndWeighting, extremeAlternatives, ranking, whole] as const;
