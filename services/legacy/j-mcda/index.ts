import cutRelation from './cut-relation.js';
import concordance from './electre-concordance.js';
import discordances from './electre-discordances.js';
import outranking from './electre-outranking.js';
import triExploitation from './electre-tri-exploitation.js';
import flows from './promethee-flows.js';
import preference from './promethee-preference.js';
import profiles from './promethee-profiles.js';

export const jMcda = [
  cutRelation,
  concordance,
  discordances,
  outranking,
  triExploitation,
  flows,
  preference,
  profiles,
] as const;
