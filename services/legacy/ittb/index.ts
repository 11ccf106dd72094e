import uta from './uta.js';
import cutRelation from './cut-relation.js';
import distillation from './distillation.js';
import { plots } from './plots/index.js';

// prettier-ignore
export const ittb = [
  cutRelation,
  distillation,
  ...plots,
  uta,
] as const;
