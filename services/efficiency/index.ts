import dea from './dea.js';
import robustDea from './robust-dea.js';

export const efficiency = [dea, robustDea] as const;
