import hasseDiagram from './plots/hasse-diagram.js';
import { putElectre } from './electre/index.js';
import { putTopsis } from './topsis/index.js';

// prettier-ignore
export const put = [
  ...putElectre,
  ...putTopsis,
  hasseDiagram,
] as const;
