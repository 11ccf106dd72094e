import { putAhp } from './ahp/index.js';
import { putDea } from './dea/index.js';
import { putDematel } from './dematel/index.js';
import { putElectre } from './electre/index.js';
import hasseDiagram from './plots/hasse-diagram.js';
import { putPromethee } from './promethee/index.js';
import { roruta } from './roruta/index.js';
import { rorutadis } from './rorutadis/index.js';
import { putTopsis } from './topsis/index.js';
import { putVikor } from './vikor/index.js';

export const put = [
  ...putAhp,
  ...putDea,
  ...putDematel,
  ...putElectre,
  hasseDiagram,
  ...putPromethee,
  ...roruta,
  ...rorutadis,
  ...putTopsis,
  ...putVikor,
] as const;
