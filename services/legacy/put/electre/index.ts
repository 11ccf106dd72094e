import cutRelation from './cut-relation-crisp.js';
import concordance from './electre-concordance.js';
import credibility from './electre-credibility.js';
import discordance from './electre-discordance.js';
import distillationRank from './electre-distillation-rank.js';
import distillation from './electre-distillation.js';
import findKernel from './electre-is-find-kernel.js';
import classAssignments from './electre-tri-class-assignments.js';

export const putElectre = [
  concordance,
  discordance,
  credibility,
  cutRelation,
  classAssignments,
  findKernel,
  distillation,
  distillationRank,
] as const;
