import { isConstant } from '../../../../src/methods/numerics/statistics.js';
import { compromiseOf, rankByBlend, vikorParameters } from '../../../../src/methods/scoring/vikor.js';
import { refuse } from '../../../../src/model/errors.js';
import { input, output } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { amountsFor, byValue } from '../../values.js';
import { put } from '../provider.js';

export default put.service({
  name: 'VIKOR_ranking-PUT',
  purpose: 'rank',
  summary: 'The second step of VIKOR: the index Q and the compromise.',
  description: `The scores and the compromise of \`vikor\`, from given \`s\` and \`r\`. Unlike there, it is an error if a measure that counts is
the same for all, and so is a single alternative.`,
  legacy: {
    version: '2.2.2',
    successor: 'vikor',
    parametersPort: 'v',
    differences: '`v` has a default. Tied alternatives enter the compromise together; the original chose by id.',
  },
  inputs: {
    alternatives: alternativesInput,
    s: input('alternativesValues', 'The sum of the gaps, 0 or more.'),
    r: input('alternativesValues', 'The largest gap, 0 or more.'),
  },
  parameters: { v: vikorParameters.v },
  outputs: {
    compromise_solution: output('alternatives', 'The compromise, the best first.'),
    q: output('alternativesValues', 'From 0 to 1, the lowest and best first.'),
  },
  diviz: {
    versions: ['1.0.0'],
    inputs: ['alternatives', 's', 'r', 'v'],
    forms: { v: [{ name: 'v', type: 'real' }] },
  },
  example: {
    alternatives: flats.alternatives,
    s: { harbour: 0.375, centre: 0.6, suburb: 0.4 },
    r: { harbour: 0.225, centre: 0.6, suburb: 0.4 },
  },
  solve({ alternatives: ids, ...measures }, { v }) {
    const [s, r] = (['s', 'r'] as const).map((port) => amountsFor(ids, measures[port], port));
    const flat = v > 0 && isConstant(s) ? 's' : v < 1 && isConstant(r) && 'r';
    if (flat) refuse(flat, 'all alternatives have the same value, so Q divides by zero.');
    const result = rankByBlend(ids, s, r, v);
    const q = byValue(result.scores, 'increasing');
    const compromise = new Set(compromiseOf(result, s, r).compromise);
    const members = [...q.keys()].filter((id) => compromise.has(id));
    return { compromise_solution: members.map((id) => ({ id, type: 'real', active: true }) as const), q };
  },
});
