import { learnMrSort } from './learn-mr-sort.js';

export const oso = [...learnMrSort] as const;
