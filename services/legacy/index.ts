import { jMcda } from './j-mcda/index.js';
import { putElectre } from './put-electre/index.js';
import { plots } from './plots/index.js';

export const legacy = [...jMcda, ...putElectre, ...plots] as const;
