// What the declarations of several families share.
import type { Better } from '../src/methods/common/ranking.js';
import type { Contents, Tag } from '../src/model/fragment.js';
import {
  directedTable,
  input,
  type Output,
  output,
  ports,
  ranksOutput,
  scoresOutput,
  selection,
  valuedRelation,
  weightedTable,
} from '../src/engine/declare.js';

type OutputOf<G extends Tag> = Output<Contents[G], G>;

export const directedInputs = { ...directedTable, ...selection };
export const tableWithGaps = directedTable.performanceTable.with({
  description: 'The evaluation of each alternative on each criterion. Cells may be empty.',
  allowsGaps: true,
});
export const weightedInputs = { ...weightedTable, ...selection };

/** The ways to say that one alternative is better than another. */
export const rankingStatementInputs = {
  preferences: ports.preferences.optional(),
  weakPreferences: input('alternativesMatrix', '1 where the row is at least as good as the column.')
    .map(valuedRelation)
    .optional(),
  indifferences: ports.indifferences.optional(),
  referenceRanks: input(
    'alternativesValues',
    'A ranking of some alternatives; lower is better. It adds to the pairs.',
  ).optional(),
};

export function scoresAndRanks(
  meaning: string,
  better: Better,
): { scores: OutputOf<'alternativesValues'>; ranks: ReturnType<typeof ranksOutput> } {
  return { scores: scoresOutput(`${meaning}; ${better} is better.`), ranks: ranksOutput() };
}

/** The intermediate results, by their shape. */
export const step = {
  table: (description: string): OutputOf<'performanceTable'> => output('performanceTable', description).step(),
  byAlternative: (description: string): OutputOf<'alternativesValues'> =>
    output('alternativesValues', description).step(),
  byCriterion: (description: string): OutputOf<'criteriaValues'> => output('criteriaValues', description).step(),
  byPair: (description: string): OutputOf<'alternativesMatrix'> =>
    output('alternativesMatrix', description).step().pairwise(),
};
