import { numbersFor } from '../../../../../src/methods/common/problem.js';
import { extremes } from '../../../../../src/methods/numerics/statistics.js';
import { bestPortfolio, constraintRows } from '../../../../../src/methods/outranking/promethee/portfolio.js';
import { refuse } from '../../../../../src/model/errors.js';
import { Vector } from '../../../../../src/model/vector.js';
import { input, output } from '../../../../../src/engine/declare.js';
import { activeAmong, membersInput } from '../../../ports.js';
import * as flats from '../examples.js';
import { flowStep } from './family.js';

export default flowStep.service({
  name: 'PROMETHEE-V-PUT',
  purpose: 'choose',
  summary: 'Chooses the alternatives with the largest sum of flows that meet linear constraints.',
  description: `In a constraint, an alternative stands for 1 if it is chosen and for 0 if not. Where several choices are best, one of them
is given.`,
  legacy: {
    successor: 'promethee5',
    differences: 'An inactive alternative is never chosen; the original took no notice of the mark.',
  },
  inputs: {
    alternatives: membersInput('alternatives'),
    flows: input('alternativesValues', 'The net flows.'),
    constraints: input('alternativesLinearConstraints', 'The conditions on the choice.'),
  },
  outputs: { result: output('alternativesValues', '1 for a chosen alternative, and 0 for another.') },
  diviz: { versions: ['1.0'], inputs: ['alternatives', 'constraints', 'flows'] },
  example: {
    alternatives: flats.alternatives,
    flows: flats.flows,
    constraints: [{ coefficients: { harbour: 950, centre: 1200, suburb: 800 }, operator: 'leq', rhs: 1500 }],
  },
  cost: 'open',
  async solve({ alternatives, flows, constraints }, _, context) {
    const ids = activeAmong(alternatives);
    const rows = constraintRows(constraints, ids, new Set([...alternatives.map(({ id }) => id), ...flows.keys()]));
    const values = numbersFor(ids, flows, 'flows', 'flow');
    // The solver expects numbers of the order of 1, and these may be any scores.
    const unit = extremes(values.map(Math.abs)).max || 1;
    const chosen = await bestPortfolio(
      values.map((value) => value / unit),
      rows,
      context,
    );
    return {
      result: new Vector(
        ids,
        chosen ?? refuse('constraints', 'no portfolio of the active alternatives meets them all.'),
      ),
    };
  },
});
