import borda from './borda.js';
import copeland from './copeland.js';
import saw from './saw.js';
import topsis from './topsis.js';

export const scoring = [saw, topsis, copeland, borda] as const;
