import dea from './dea.js';

export const efficiency = [dea] as const;
