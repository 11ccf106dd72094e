import { dea, deaParameters } from '../../src/methods/efficiency/dea.js';
import { defineService, output, ports, selection } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';

export default defineService({
  name: 'dea',
  purpose: 'rank',
  summary: 'Ranks by how efficiently each alternative turns inputs into outputs.',
  description: `Data envelopment analysis (Charnes, Cooper and Rhodes 1978; Banker, Charnes and Cooper 1984), input-oriented.
The min criteria are inputs, above 0, and the max criteria outputs, 0 or more.
The score of an alternative is the least \`θ\` for which a mix of the alternatives, in amounts \`λ ≥ 0\`, yields at least its
outputs from at most \`θ\` times its inputs. Higher is better, 1 is efficient, and scores within 1e-6 are tied.
\`returnsToScale\` \`constant\` is the CCR model; \`variable\` is the BCC model, in which \`Σλ = 1\`.

Each score is proved to within 1e-8 by a bound from either side. Where several \`λ\` are optimal, one of them is given; an
alternative that scores 1 is its own reference. Slacks are not maximised, so such an alternative may still waste some input.

JMcDM has only constant returns and a single output, for which the scores are the same.`,
  inputs: {
    performanceTable: ports.performanceTable,
    criteriaScales: ports.criteriaScales.with({ description: 'min for an input, max for an output.' }),
    ...selection,
  },
  parameters: deaParameters,
  outputs: {
    ...scoresAndRanks('The efficiency θ, from 0 to 1', 'higher'),
    references: output('alternativesMatrix', 'The λ of the alternative of each row, zeros included.').pairwise(),
    peers: output('alternativesMatrix', 'The λ above 0 alone: a few for each row.').step(),
    targets: step.table('The inputs and outputs of the mix with which each one is compared.'),
  },
  example: {
    performanceTable: {
      columns: ['staff', 'floorArea', 'sales', 'visitors'],
      rows: {
        north: [12, 300, 940, 410],
        south: [18, 420, 1100, 480],
        east: [9, 350, 820, 300],
        west: [15, 280, 760, 520],
        airport: [20, 500, 1350, 450],
      },
    },
    criteriaScales: { staff: 'min', floorArea: 'min', sales: 'max', visitors: 'max' },
  },
  cost: 'quadratic',
  solve: dea,
});
