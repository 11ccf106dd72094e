import { input, output } from '../../../src/engine/declare.js';
import { TOLERANCE } from '../../../src/methods/numerics/tolerance.js';
import { type Labelling, RELATIONS, reversed } from '../../../src/methods/sorting/clustering/relational.js';
import { quoteAll, refuse } from '../../../src/model/errors.js';
import type { Relation } from '../../../src/model/fragment.js';
import { info } from '../../../src/model/message.js';
import { describeEntry, labelOf } from '../../../src/model/value.js';
import { xmcda2 } from '../examples.js';
import { GivenRelation } from '../relations.js';
import { pairOf, partitionExample, partitionIn, partitionInputs } from './family.js';
import { mcc } from './provider.js';

function labellingOf(relation: Relation, names: readonly string[]): Labelling {
  const port = 'clustersRelations';
  const given = new GivenRelation(port, relation);
  function stated(x: number, y: number): number | undefined {
    const pair = given.find(names[x], names[y]);
    if (!pair) return undefined;
    const found = RELATIONS.findIndex((one) => one === labelOf(pair.value ?? null)?.trim());
    if (found >= 0) return found;
    return refuse(
      port,
      `the pair (${quoteAll([pair.row, pair.column])}) has ${describeEntry(pair.value ?? null)}; expected one of ${RELATIONS.join(', ')}.`,
    );
  }
  return (x, y) => {
    const [forth, back] = [stated(x, y), stated(y, x)];
    const fault = (cause: string): never => refuse(port, `the pair (${quoteAll([names[x], names[y]])}) ${cause}.`);
    if (back === undefined) return forth ?? fault('is missing');
    if (forth !== undefined && forth !== reversed(back))
      fault(`has ${RELATIONS[forth]}, which does not go with ${RELATIONS[back]} the other way`);
    return reversed(back);
  };
}

export default mcc.service({
  name: 'mccEvaluateClusters-ws-Mcc',
  purpose: 'analyse',
  summary: 'Measures how well clusters, and the relations between them, agree with those between alternatives.',
  description: `Four sentences, whose counts are rounded down:

1. Non-relational accordance: the \`i\` within clusters, and everything else between them, as a share of all pairs.
2. Relational accordance: the same, where between two clusters only the relation that they are labelled with counts.
3. The cycles of preference among three clusters.
4. Discordance: the lesser of \`p+\` and \`p-\` between two clusters, added up.`,
  legacy: { differences: 'We refuse labels that contradict each other, such as `p+` both ways.' },
  inputs: {
    ...partitionInputs,
    clustersRelations: input(
      'categoriesMatrix',
      'One of the labels i, p+, p- and j for each pair of clusters, one way or both.',
    ),
  },
  outputs: { results: output('programExecutionResult', 'The four sentences.') },
  example: {
    ...partitionExample,
    clustersRelations: xmcda2(
      `<categoriesComparisons><pairs>${pairOf('category', 'K1', 'K2', '<value><label>p+</label></value>')}</pairs></categoriesComparisons>`,
    ),
  },
  cost: 'quadratic',
  solve(problem) {
    const { partition, names } = partitionIn(problem);
    const pairs = (partition.n * (partition.n - 1)) / 2;
    if (pairs === 0) refuse('alternatives', 'only one alternative is active, so there is no pair to count.');
    const { nonRelational, relational, cycles, discordance } = partition.scores(
      labellingOf(problem.clustersRelations, names),
    );
    const whole = (count: number): number => Math.floor(count + TOLERANCE);
    const accordance = (count: number, kind: string): string =>
      `${((100 * count) / pairs).toFixed(2)} % (${whole(count)}/${pairs}) relations in accordance to the ${kind} Clustering problematic`;
    const results = [
      accordance(nonRelational, 'Non-Relational'),
      accordance(relational, 'Relational'),
      `${cycles} cycles detected`,
      `${whole(discordance)} relations in discordance to the {p+,p-}-exclusivity property`,
    ];
    return { results: results.map(info) };
  },
});
