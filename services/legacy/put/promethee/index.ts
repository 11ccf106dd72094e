import { means, medians, partition } from './clusterings.js';
import alternativesProfiles from './flows/alternatives-profiles.js';
import groupFlows from './flows/group-flows.js';
import { netFlowRanking, netFlowScores } from './flows/net-flow.js';
import outrankingFlows from './flows/outranking-flows.js';
import promethee1 from './flows/promethee1.js';
import promethee2 from './flows/promethee2.js';
import promethee3 from './flows/promethee3.js';
import promethee5 from './flows/promethee5.js';
import discordance from './indices/discordance.js';
import interactions from './indices/interactions.js';
import preferenceDiscordance from './indices/preference-discordance.js';
import preference from './indices/preference.js';
import reinforcedPreference from './indices/reinforced-preference.js';
import veto from './indices/veto.js';
import { assignmentsPicture, assignmentsTable } from './plots/assignments.js';
import gaiaPlane from './plots/gaia-plane.js';
import rankingComparison from './plots/ranking-comparison.js';
import selectedAlternatives from './plots/selected-alternatives.js';
import flowSort1 from './sorting/flow-sort1.js';
import flowSort2 from './sorting/flow-sort2.js';
import groupAcceptabilities from './sorting/group-acceptabilities.js';
import groupFlowSort from './sorting/group-flow-sort.js';
import promSort from './sorting/prom-sort.js';
import tri from './sorting/tri.js';
import { srf, surrogate } from './weights.js';

export const putPromethee = [
  preference,
  reinforcedPreference,
  interactions,
  veto,
  discordance,
  preferenceDiscordance,
  alternativesProfiles,
  outrankingFlows,
  promethee1,
  promethee2,
  promethee3,
  groupFlows,
  netFlowScores,
  netFlowRanking,
  promethee5,
  flowSort2,
  flowSort1,
  promSort,
  tri,
  groupFlowSort,
  groupAcceptabilities,
  partition,
  means,
  medians,
  srf,
  surrogate,
  gaiaPlane,
  rankingComparison,
  selectedAlternatives,
  assignmentsPicture,
  assignmentsTable,
] as const;
