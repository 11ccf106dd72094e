import { ittb } from './ittb/index.js';
import { jMcda } from './j-mcda/index.js';
import smaa2 from './jsmaa/smaa2.js';
import { plots } from './plots/index.js';
import { putElectre } from './put/electre/index.js';
import { putTopsis } from './put/topsis/index.js';
import { rxmcda } from './rxmcda/index.js';
import weightedSum from './pyxmcda/weighted-sum.js';

export const legacy = [
  ...jMcda,
  ...putElectre,
  ...putTopsis,
  ...rxmcda,
  ...ittb,
  ...plots,
  weightedSum,
  smaa2,
] as const;
