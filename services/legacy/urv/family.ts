// The weights of the places, which come as a list or as an orness.
import { input } from '../../../src/engine/declare.js';
import { quantifierWeights } from '../../../src/methods/capacities/owa.js';
import { sum } from '../../../src/methods/numerics/statistics.js';
import { TOLERANCE } from '../../../src/methods/numerics/tolerance.js';
import { InvalidInputError, refuse } from '../../../src/model/errors.js';
import { parameter } from '../../../src/model/parameter.js';
import { describeEntry, numberOf, valuesOf } from '../../../src/model/value.js';

export const placeWeightsInput = input(
  'criteriaSetsValues',
  'The values of its first entry are the weights, from that of the highest value down. Its set is not read.',
).map(([first]) => {
  if (!first) throw new InvalidInputError('it holds no weights.');
  const weights = Float64Array.from(valuesOf(first.value), (value, p) => {
    const weight = numberOf(value) ?? NaN;
    if (weight >= 0) return weight;
    throw new InvalidInputError(`weight ${p + 1} is ${describeEntry(value)}; expected a number of at least 0.`);
  });
  if (Math.abs(sum(weights) - 1) > TOLERANCE)
    throw new InvalidInputError(`the weights sum to ${sum(weights)}; expected 1.`);
  return weights;
});

/** The orness, if it is active. */
export const ornessInput = input(
  'programParameters',
  'Both `active`, true or false, and `orness`, from 0 to 1. An active orness stands in for the weights.',
)
  .map((all) => {
    const valueOf = (key: string): (typeof all)[number]['value'] | undefined =>
      all.find(({ id, name }) => id === key || name === key)?.value;
    const isActive = parameter.boolean('').read('active', valueOf('active'));
    const orness = parameter.real('', { minimum: 0, maximum: 1 }).read('orness', valueOf('orness'));
    return isActive ? orness : undefined;
  })
  .optional();

export function placeWeights(
  port: string,
  given: Float64Array | undefined,
  orness: number | undefined,
  n: number,
): Float64Array {
  if (orness !== undefined) {
    return given
      ? refuse(port, 'there are weights, and an active orness too; expected one of them.')
      : quantifierWeights(orness, n);
  }
  if (!given) refuse(port, 'there are no weights; expected them here, or an active orness on programParameters.');
  return given.length === n
    ? given
    : refuse(port, `there are ${given.length} weights; expected ${n}, as many as there are criteria.`);
}

export const FROM_ORNESS = 'An orness gives the weights that `owa` makes under `weighting` `quantifier`.';

export const WEIGHT_CHECKS =
  'We refuse a negative weight, and accept a sum within 1e-9 of 1, where the original demanded exactly 1.';

export const weightsExample = (criteria: readonly string[]): object => [{ criteria, value: [0.2, 0.3, 0.5] }];
