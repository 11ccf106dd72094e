import { cppxmcda } from './cppxmcda/index.js';
import { ittb } from './ittb/index.js';
import { jMcda } from './j-mcda/index.js';
import { jsmaa } from './jsmaa/index.js';
import { kappalab } from './kappalab/index.js';
import { oso } from './oso/index.js';
import { put } from './put/index.js';
import { pyxmcda } from './pyxmcda/index.js';
import { rxmcda } from './rxmcda/index.js';
import { urv } from './urv/index.js';
import { utar } from './utar/index.js';
import { wsMcc } from './ws-mcc/index.js';

export const legacy = [
  ...jMcda,
  ...put,
  ...rxmcda,
  ...ittb,
  ...utar,
  ...pyxmcda,
  ...jsmaa,
  ...oso,
  ...kappalab,
  ...urv,
  ...wsMcc,
  ...cppxmcda,
] as const;
