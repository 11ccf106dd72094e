import cutRelation from './cut-relation.js';
import distillation from './distillation.js';
import { plots } from './plots/index.js';
import sortValues from './sort-values.js';
import { tables } from './tables/index.js';
import { transitiveReductions } from './transitive-reductions.js';
import uta from './uta.js';

export const ittb = [cutRelation, distillation, ...plots, sortValues, ...tables, ...transitiveReductions, uta] as const;
