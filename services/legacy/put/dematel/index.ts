import influences from './influences.js';
import relation from './relation.js';

export const putDematel = [influences, relation] as const;
