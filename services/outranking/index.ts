import electre1 from './electre1.js';
import electre1s from './electre1s.js';
import electre1v from './electre1v.js';
import electre2 from './electre2.js';
import electre3 from './electre3.js';
import electre4 from './electre4.js';
import gaia from './gaia.js';
import promethee1 from './promethee1.js';
import promethee2 from './promethee2.js';
import promethee3 from './promethee3.js';
import promethee5 from './promethee5.js';
import srmp from './srmp.js';

export const outranking = [
  electre1,
  electre1v,
  electre1s,
  electre2,
  electre3,
  electre4,
  promethee1,
  promethee2,
  srmp,
  promethee3,
  promethee5,
  gaia,
] as const;
