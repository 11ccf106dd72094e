import borda from './borda.js';
import copeland from './copeland.js';

export const groups = [copeland, borda] as const;
