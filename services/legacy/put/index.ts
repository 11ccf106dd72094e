import { rorutadis } from './rorutadis/index.js';
import { roruta } from './roruta/index.js';
import { putDea } from './dea/index.js';
import { putVikor } from './vikor/index.js';
import { putDematel } from './dematel/index.js';
import { putAhp } from './ahp/index.js';
import hasseDiagram from './plots/hasse-diagram.js';
import { putElectre } from './electre/index.js';
import { putPromethee } from './promethee/index.js';
import { putTopsis } from './topsis/index.js';

// prettier-ignore
export const put = [
  ...putElectre,
  ...putTopsis,
  hasseDiagram,
  ...roruta,
  ...rorutadis,
  ...putDea,
  ...putAhp,
  ...putDematel,
  ...putVikor,
  ...putPromethee,
] as const;
