import type { Message } from '../../model/message.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import type { DirectedProblem } from '../common/problem.js';
import { shares } from '../numerics/statistics.js';
import { cilosWeights } from './cilos-weights.js';
import { entropyWeights } from './entropy-weights.js';
import type { Weighting } from './importance.js';

export interface IdocriwResult extends Weighting {
  readonly entropyWeights: Vector;
  readonly cilosWeights: Vector;
  readonly messages: readonly Message[];
}

/** IDOCRIW (Zavadskas and Podvezko 2016): the product of the entropy and the CILOS weights. */
export function idocriwWeights(problem: DirectedProblem, options?: NoOptions): IdocriwResult {
  settle({}, options);
  const cilos = cilosWeights(problem).weights;
  const { weights: entropy, messages } = entropyWeights(problem);
  const products = cilos.numbers.map((weight, j) => weight * entropy.numbers[j]);
  return { weights: new Vector(cilos.ids, shares(products)), entropyWeights: entropy, cilosWeights: cilos, messages };
}
