import { concordance, outranking, robustness } from './relations.js';
import stableSorting from './stable-sorting.js';
import thresholdsSensitivity from './thresholds-sensitivity.js';
import weightsFromCondorcet from './weights-from-condorcet.js';

export const rubis = [
  concordance,
  outranking,
  robustness,
  stableSorting,
  thresholdsSensitivity,
  weightsFromCondorcet,
] as const;
