import { opa } from '../../src/methods/weighting/opa.js';
import { defineService, input, output, ports, selection } from '../../src/engine/declare.js';
import { tablesByMember } from '../by-id.js';
import { scoresAndRanks, step } from '../ports.js';
import { weightOrder, weights } from './ports.js';

export default defineService({
  name: 'opa',
  purpose: 'rank',
  summary: 'Weighs alternatives, criteria and the members of a group from rankings alone.',
  description: `The ordinal priority approach (Ataei et al. 2020). Every input is a ranking, in which **lower is better** and ties are allowed. One judge
sends \`performanceTable\`, whose columns rank the alternatives, and \`weightOrder\`. In a group, a member's entry in \`tablesByMember\` or
\`weightOrderByMember\` replaces the shared one, and \`memberOrder\` ranks the members, who otherwise count alike.

The places \`c\` of the criteria and \`p\` of the members are 1 or more, and are used as they are. In a column only the order counts: the
r-th of its L distinct values earns \`y = (1/r + … + 1/L) / (p · c)\`. Divided by their total, these solve the method's linear programme.
Their sums by alternative are the scores, by criterion the weights, and by member the voting weights. Higher is better.

Without ties, pyDecision gives the same figures. RMCDA gives the last alternative of a column 0, because one of its constraints is
turned round.`,
  inputs: {
    performanceTable: ports.performanceTable
      .optional()
      .with({ description: 'The place of each alternative on each criterion; lower is better.' }),
    weightOrder: weightOrder.optional(),
    tablesByMember: tablesByMember.optional(),
    weightOrderByMember: input('performanceTable', 'The places of the criteria, with a row for each member.')
      .with({ rows: 'member' })
      .optional(),
    memberOrder: input('alternativesValues', 'The place of each member, 1 being the most important.')
      .with({ rows: 'member' })
      .optional(),
    ...selection,
  },
  parameters: {},
  outputs: {
    ...scoresAndRanks('The weights of the alternatives, which sum to 1', 'higher'),
    weights,
    votingWeights: output('alternativesValues', 'In a group, the weight of each member; they sum to 1.')
      .by('member')
      .optional(),
    contributions: step.table('What each criterion adds to each score, over all members.'),
  },
  example: {
    performanceTable: {
      columns: ['rent', 'size', 'commute'],
      rows: { harbour: [1, 2, 2], centre: [3, 3, 1], park: [2, 1, 3] },
    },
    weightOrder: { rent: 1, size: 2, commute: 3 },
  },
  solve: opa,
});
