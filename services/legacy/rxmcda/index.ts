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
  additiveValueFunctions,
  descriptiveStatistics,
  distillation,
  invertAlternativesRanks,
  kendall,
  multipleKendalls,
  ...plots,
  promethee1Ranking,
  qualification,
  ...random,
  rankAlternativesValues,
  ranksToComparisons,
] as const;
