import { electre4 } from '../../src/methods/outranking/electre/electre4.js';
import { defineService, directedTable, selection } from '../../src/engine/declare.js';
import { offersWithThresholds as offers } from './examples.js';
import { criteriaThresholds, pairsOutput, partialRankingOutputs } from './ports.js';
import { AFFINE, NOISE, THRESHOLDS, TWO_ORDERS } from './reference.js';
import { hasseDiagram } from './presentation.js';

export default defineService({
  name: 'electre4',
  purpose: 'rank',
  summary: 'Ranks without weights, by counting the criteria on which each alternative leads.',
  description: `ELECTRE IV (Roy and Hugonnard 1982). Of the \`m\` criteria, \`a\` leads \`b\` on \`P\` by more than \`p\`, on \`Q\` others by more than \`q\`,
and on \`I\` others by less. \`P′\`, \`Q′\` and \`I′\` count the leads of \`b\`. The credibility is that of the first dominance that holds, or 0:

| dominance | credibility | condition |
| --- | --- | --- |
| quasi | 1 | \`P′ = Q′ = 0\`, \`I′ < P + Q + I\` |
| canonical | 0.8 | \`P′ = 0\`, \`Q′ ≤ P\`, \`Q′ + I′ < P + Q + I\` |
| pseudo | 0.6 | \`P′ = 0\`, \`Q′ ≤ P + Q\` |
| sub | 0.4 | \`P′ = 0\` |
| veto | 0.2 | \`P′ = 1\`, \`P ≥ m / 2\`, and no lead of \`b\` beyond \`v\` |

${THRESHOLDS} ${AFFINE} ${NOISE}

The two distillations are those of \`electre3\`, with \`s = 0.1\`. ${TWO_ORDERS}`,
  inputs: { ...directedTable, criteriaThresholds, ...selection },
  parameters: {},
  outputs: {
    ...partialRankingOutputs,
    credibility: pairsOutput('The credibility of the dominance of the row over the column.'),
  },
  pictures: [hasseDiagram],
  example: {
    performanceTable: offers.performanceTable,
    criteriaScales: offers.criteriaScales,
    criteriaThresholds: offers.criteriaThresholds,
  },
  cost: 'quadraticMemory',
  solve: electre4,
});
