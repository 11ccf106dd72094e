import clusters from './clusters.js';
import evaluation from './evaluation.js';
import preferenceRelation from './preference-relation.js';
import summary from './summary.js';

export const wsMcc = [preferenceRelation, clusters, summary, evaluation] as const;
