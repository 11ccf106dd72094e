import { positionsOf } from '../../../../src/model/ids.js';
import { parameter } from '../../../../src/model/parameter.js';
import type { Entry } from '../../../../src/model/value.js';
import { output, scoresOutput, valuedRelation, wholeNumbers } from '../../../../src/engine/declare.js';
import { atPort } from '../../../../src/engine/refusal.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { electreStep, sortedById } from './family.js';

export default electreStep.service({
  name: 'ElectreNFSOutranking-PUT',
  purpose: 'rank',
  summary: 'Scores each alternative by its net flow in an outranking, and in a non-outranking if there is one.',
  description: `The strength of \`a\` sums \`outranking\` from it and \`nonoutranking\` to it; its weakness sums the reverse. Both include the pair of
\`a\` with itself. A pair that is absent counts as 0, and one without a value as 1. With \`crisp_outranking\` every listed pair counts as 1.`,
  inputs: {
    alternatives: alternativesInput,
    outranking: relationInput('outranking', 'How far the first of each pair outranks the second.'),
    nonoutranking: relationInput('nonoutranking', 'How far it does not.').optional(),
  },
  parameters: { crisp_outranking: parameter.boolean('Whether to count pairs, and not sum values.').default(false) },
  outputs: {
    nfs: scoresOutput('Strength less weakness, sorted by id; higher is better.'),
    strength: output('alternativesValues', 'What speaks for the alternative, sorted by id.'),
    weakness: output('alternativesValues', 'What speaks against it, sorted by id.'),
  },
  diviz: {
    versions: ['0.1.0', '0.2.0'],
    inputs: ['alternatives', 'outranking', 'nonoutranking', 'method_parameters'],
    forms: { method_parameters: [{ name: 'crisp_outranking', type: 'boolean', default: '1' }] },
  },
  example: {
    alternatives: flats.alternatives,
    outranking: flats.credibility,
    method_parameters: { crisp_outranking: false },
  },
  solve(problem, { crisp_outranking: isCrisp }) {
    const { alternatives: ids } = problem;
    const rows = positionsOf(ids);
    const [strength, weakness] = [0, 1].map(() => new Float64Array(ids.length));
    for (const port of ['outranking', 'nonoutranking'] as const) {
      const [from, to] = port === 'outranking' ? [strength, weakness] : [weakness, strength];
      const pairs = (problem[port]?.among(ids) ?? []).map((pair) =>
        isCrisp ? { row: pair.row, column: pair.column } : pair,
      );
      for (const { row, column, value } of atPort(port, () => valuedRelation(pairs))) {
        from[rows.get(row) as number] += value;
        to[rows.get(column) as number] += value;
      }
    }
    const written = (numbers: Float64Array): ReadonlyMap<string, Entry> =>
      isCrisp ? wholeNumbers(sortedById(ids, numbers)) : sortedById(ids, numbers);
    return {
      nfs: written(strength.map((one, a) => one - weakness[a])),
      strength: written(strength),
      weakness: written(weakness),
      messages: isCrisp ? [problem.outranking, problem.nonoutranking].flatMap((one) => one?.zeroWarnings() ?? []) : [],
    };
  },
});
