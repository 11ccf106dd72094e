import cutRelation from './cut-relation-crisp.js';
import concordance from './electre-concordance.js';
import credibility from './electre-credibility.js';
import discordance from './electre-discordance.js';
import distillationRank from './electre-distillation-rank.js';
import distillation from './electre-distillation.js';
import findKernel from './electre-is-find-kernel.js';
import classAssignments from './electre-tri-class-assignments.js';
import reinforcedConcordance from './electre-concordance-reinforced.js';
import interactingConcordance from './electre-concordance-interactions.js';
import counterVetoCredibility from './electre-credibility-counter-veto.js';
import binaryDiscordance from './electre-is-discordance-binary.js';
import electre4Credibility from './electre-iv-credibility.js';
import comprehensiveDiscordance from './electre-comprehensive-discordance.js';
import crispAggregation from './electre-crisp-aggregation.js';
import preorder from './electre-ii-preorder.js';
import netFlow from './electre-nfs-outranking.js';
import kernel from './electre-i-kernel.js';
import { triC, triRC } from './electre-tri-c-class-assignments.js';

export const putElectre = [
  concordance,
  discordance,
  credibility,
  cutRelation,
  classAssignments,
  findKernel,
  distillation,
  distillationRank,
  reinforcedConcordance,
  interactingConcordance,
  counterVetoCredibility,
  binaryDiscordance,
  electre4Credibility,
  comprehensiveDiscordance,
  crispAggregation,
  preorder,
  netFlow,
  kernel,
  triC,
  triRC,
] as const;
