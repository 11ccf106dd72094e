import cutRelation from './cut-relation.js';
import distillation from './distillation.js';

export const ittb = [cutRelation, distillation] as const;
