import srVectors from './sr-vectors.js';
import ranking from './ranking.js';

export const putVikor = [srVectors, ranking] as const;
