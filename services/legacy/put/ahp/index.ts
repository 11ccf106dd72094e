import criteriaWeights from './criteria-weights.js';
import priorities from './priorities.js';

export const putAhp = [criteriaWeights, priorities] as const;
