import srmpInference from './srmp-inference.js';
import uta from './uta.js';
import utadis from './utadis.js';

export const learning = [uta, utadis, srmpInference] as const;
