import additiveValueFunctions from './additive-value-functions.js';
import descriptiveStatistics from './descriptive-statistics.js';
import distillation from './distillation.js';
import invertAlternativesRanks from './invert-alternatives-ranks.js';
import kendall from './kendall.js';
import multipleKendalls from './multiple-kendalls.js';
import { plots } from './plots/index.js';
import promethee1Ranking from './promethee1-ranking.js';
import qualification from './qualification.js';
import { random } from './random.js';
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
  ...random,
  multipleKendalls,
] as const;
