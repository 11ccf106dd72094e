import { jMcda } from './j-mcda/index.js';
import { putElectre } from './put-electre/index.js';

export const legacy = [...jMcda, ...putElectre] as const;
