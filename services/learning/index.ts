import uta from './uta.js';
import utadis from './utadis.js';

export const learning = [uta, utadis] as const;
