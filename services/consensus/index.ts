import borda from './borda.js';
import copeland from './copeland.js';

export const consensus = [copeland, borda] as const;
