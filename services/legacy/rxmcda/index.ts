import additiveValueFunctions from './additive-value-functions.js';
import { plots } from './plots/index.js';
import descriptiveStatistics from './descriptive-statistics.js';
import distillation from './distillation.js';
import invertAlternativesRanks from './invert-alternatives-ranks.js';
import kendall from './kendall.js';
import promethee1Ranking from './promethee1-ranking.js';
import qualification from './qualification.js';
import rankAlternativesValues from './rank-alternatives-values.js';
import ranksToComparisons from './ranks-to-comparisons.js';

export const rxmcda = [
  descriptiveStatistics,
  distillation,
  invertAlternativesRanks,
  kendall,
  promethee1Ranking,
  qualification,
  rankAlternativesValues,
  ranksToComparisons,
  ...plots,
  additiveValueFunctions,
] as const;
