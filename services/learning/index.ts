import mrSortInference from './mr-sort-inference.js';
import robustRanking from './robust-ranking.js';
import robustSorting from './robust-sorting.js';
import srmpInference from './srmp-inference.js';
import uta from './uta.js';
import utadis from './utadis.js';

export const learning = [uta, utadis, srmpInference, robustRanking, robustSorting, mrSortInference] as const;
