import { rxmcda } from '../provider.js';

export const rxmcdaPlot = rxmcda.with({ laterFamilies: [] });
