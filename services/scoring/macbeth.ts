import { macbeth, macbethParameters } from '../../src/methods/scoring/macbeth/macbeth.js';
import { defineService, fragmentsInput, output, ports, selection } from '../../src/engine/declare.js';
import { byId } from '../by-id.js';
import { scoresAndRanks, step } from '../ports.js';

export default defineService({
  name: 'macbeth',
  purpose: 'rank',
  summary: 'Builds a value scale from judgements, in words, of how much more attractive one option is than another.',
  description: `MACBETH (Bana e Costa and Vansnick 1994). An entry of \`judgements\` rates the difference by which its row is more attractive than
its column: \`no\`, \`very weak\`, \`weak\`, \`moderate\`, \`strong\`, \`very strong\` or \`extreme\`, or the numbers 0 to 6. A judge who
hesitates gives a list of two, such as \`[weak, strong]\`, or \`positive\` for any difference. Pairs may be left out, as long as the
rest link all options.

A linear programme finds the shortest scale from 0 on which \`no\` is no difference, \`very weak\` at least 1, and every
difference exceeds by 1 or more all those of a lower category. If there is none, the refusal lists judgements that contradict
each other, and that no longer do when any one is dropped. Where the shortest scale leaves values open, each option in the order
of the ids takes the middle of what is left to it; other programs may choose otherwise. The scores stretch this \`basicScale\` from 0 at
\`neutral\` to 100 at \`good\`, and are all 0 if nothing differs. Higher is better.

With \`weights\`, send a matrix for each criterion, under its id. The score is then the weighted sum of their scales. To find those
weights, first judge the swings of the criteria from neutral to good against each other and against one neutral option.

What pyDecision and RMCDA call MACBETH takes no judgements: it is \`saw\` with \`minMax\`. The programme of drugis's
mcda-elicitation-web ignores a judgement that spans two categories; here it counts.`,
  inputs: {
    judgements: fragmentsInput(
      'alternativesMatrix',
      'By how much the row is more attractive than the column; with weights, a matrix for each criterion, with its id.',
    )
      .with({ takesWords: true, each: 'criterion' })
      .map((matrices) =>
        matrices.length === 1 && matrices[0].id === undefined ? matrices[0].content : byId(matrices, 'criterion'),
      ),
    weights: ports.weights.optional(),
    ...selection,
  },
  parameters: macbethParameters,
  outputs: {
    ...scoresAndRanks('The value, 0 at neutral and 100 at good', 'higher'),
    basicScale: output(
      'alternativesValues',
      'Without weights, the shortest scale that meets the judgements.',
    ).optional(),
    values: output('performanceTable', 'With weights, the value of each option on each criterion.').optional(),
    basicScales: step.table('With weights, the basic scale of each criterion.').optional(),
    weighted: step.table('The values times the weights.').optional(),
  },
  example: {
    judgements: {
      columns: ['park', 'centre', 'suburb'],
      rows: {
        harbour: ['weak', 'strong', 'extreme'],
        park: [null, 'moderate', ['strong', 'very strong']],
        centre: [null, null, 'weak'],
      },
    },
  },
  cost: 'open',
  solve: macbeth,
});
