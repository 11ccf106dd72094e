export { electre1 } from './electre/electre1.js';
export { electre1s } from './electre/electre1s.js';
export { electre1v } from './electre/electre1v.js';
export { electre2 } from './electre/electre2.js';
export { electre3 } from './electre/electre3.js';
export { electre4 } from './electre/electre4.js';
export { promethee1, promethee2 } from './promethee/promethee.js';
export { srmp } from './srmp.js';
