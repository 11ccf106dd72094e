export { uta } from './uta.js';
export { utadis } from './utadis.js';
export { srmpInference } from './srmp/srmp-inference.js';
export { robustRanking } from './robust/robust-ranking.js';
export { robustSorting } from './robust/robust-sorting.js';
export { mrSortInference } from './mr-sort/mr-sort-inference.js';
