// The RORUTA services that give what `robustRanking` gives.
import type { Holds, Index } from '../../../../src/methods/common/relations.js';
import { type RankShares, rankShares } from '../../../../src/methods/learning/robust/acceptabilities.js';
import { Differences } from '../../../../src/methods/learning/robust/differences.js';
import { extremeRanks } from '../../../../src/methods/learning/robust/extreme-ranks.js';
import { mostDiscriminating } from '../../../../src/methods/learning/robust/representative.js';
import type { Pair, Relation } from '../../../../src/model/fragment.js';
import { once } from '../../../../src/model/lazy.js';
import { partOf } from '../../../../src/model/monitor.js';
import { parameter } from '../../../../src/model/parameter.js';
import { type Entry, integer, numberOf } from '../../../../src/model/value.js';
import { type Participants, risingPoints } from '../../statements.js';
import { type Inquiry, pairXml, twins } from './family.js';
import type { Node } from './problem.js';

function crispPairs(ids: readonly string[], holds: Holds): Pair[] {
  return ids.flatMap((row, a) => ids.flatMap((column, b) => (holds(a, b) ? { row, column } : [])));
}

export const necessaryAnswer = {
  'necessary-relations': ['alternativesMatrix', 'The pairs of the necessary relation.'],
} as const;

export const necessaryExample = {
  'necessary-relations': [
    'alternativesComparisons',
    `<pairs>${pairXml('harbour', 'centre')}${pairXml('harbour', 'suburb')}${pairXml('suburb', 'centre')}</pairs>`,
  ],
} as const;

/** The given pairs of two different rows, row by row. One with the value 0 does not hold. */
export function necessaryPairs(relation: Relation, participants: Participants): number[][] {
  const pairs: Pair[] = [...relation];
  return pairs
    .filter(
      ({ row, column, value = 1 }) => row !== column && value !== null && value !== false && numberOf(value) !== 0,
    )
    .flatMap(({ row, column }) =>
      [participants.rows('necessary-relations', row, column) ?? []].filter(({ length }) => length > 0),
    )
    .sort(([a, b], [c, d]) => a - c || b - d);
}

const relations = twins({
  name: 'NecessaryAndPossiblePreferenceRelations',
  summary: 'Computes the necessary and the possible preference relation.',
  description: 'Both list their pairs row by row, each alternative with itself too.',
  legacy: { successor: 'robustRanking' },
  outputs: {
    'necessary-relations': [
      'alternativesMatrix',
      'The pairs whose first is at least as good in every compatible model.',
    ],
    'possible-relations': ['alternativesMatrix', 'The pairs whose first is at least as good in some compatible model.'],
  },
  solve:
    ({ models, participants: { ids } }) =>
    async ({ scope }, _, monitor) => {
      const { necessary, possible } = await new Differences(models, scope).settle('relations', monitor);
      return { 'necessary-relations': crispPairs(ids, necessary), 'possible-relations': crispPairs(ids, possible) };
    },
});

const ranks = twins({
  name: 'ExtremeRanks',
  summary: 'Computes the best and the worst rank of each alternative.',
  description: 'A tie never costs a place.',
  legacy: { successor: 'robustRanking' },
  outputs: {
    'best-ranking': ['alternativesValues', 'The best rank in any compatible model.'],
    'worst-ranking': ['alternativesValues', 'The worst rank in any compatible model.'],
  },
  solve:
    ({ models, participants: { ids }, isTwin }) =>
    async ({ scope }, _, monitor) => {
      const differences = await new Differences(models, scope).settle('relations', partOf(monitor, 0, 3));
      const byId = (numbers: Float64Array): Map<string, Entry> =>
        new Map(ids.map((id, a) => [id, isTwin ? integer(numbers[a]) : numbers[a]]));
      return {
        'best-ranking': byId(await extremeRanks(differences, 'best', partOf(monitor, 1, 3))),
        'worst-ranking': byId(await extremeRanks(differences, 'worst', partOf(monitor, 2, 3))),
      };
    },
});

const representative = twins({
  name: 'RepresentativeValueFunction',
  summary: 'Picks the value functions that best show the necessary relation.',
  description: `They widen the least lead among the pairs that the given relation orders one way only, and narrow the widest difference in
any other pair. Many functions usually do equally well.`,
  legacy: {
    successor: 'robustRanking',
    differences:
      'The original asked for a lead both ways between alternatives that are necessarily equal, which left no lead at all. Its compromise limited a difference in one direction only, and so depended on the order of the alternatives.',
  },
  answers: necessaryAnswer,
  parameters: {
    compromise: parameter.boolean('Whether to pursue both aims at once, and not one after the other.').default(false),
  },
  outputs: {
    'representative-value-function': [
      'criteriaFunctions',
      'The points of every value function, by increasing abscissa.',
    ],
  },
  fields: [{ name: 'compromise', type: 'boolean', default: '0' }],
  exampleAnswers: necessaryExample,
  solve:
    ({ models, participants, settings: { compromise } }) =>
    async ({ scope }, answers, monitor) => {
      const pairs = new Set(
        necessaryPairs(answers['necessary-relations'], participants).map(([a, b]) => a * models.count + b),
      );
      const necessary: Holds = (a, b) => pairs.has(a * models.count + b);
      const { point } = await mostDiscriminating(
        models,
        necessary,
        compromise ? 'compromise' : 'iterative',
        monitor,
        scope,
      );
      return { 'representative-value-function': risingPoints(models.model.learnt(point).valueFunctions) };
    },
});

const sampled = {
  description: 'The models are drawn uniformly. The same request gives the same answer.',
  legacy: {
    successor: 'robustRanking',
    differences:
      "The original's draws were far from uniform once a criterion had characteristic points: one of its tests records 91% for a share of 56%. It also drew the gap at random, and kept to the last rank requirement only.",
    inferred: 'No sampled answer of the original could serve as a check.',
  },
  parameters: { 'number-of-samples': parameter.integer('How many models to draw.', { minimum: 1 }).default(100) },
  fields: [{ name: 'number-of-samples', type: 'integer', default: '100' }],
} as const;

/** In per cent. One sample serves all the nodes. */
function percentages({
  models,
  nodes,
  settings,
  context,
}: Inquiry<typeof sampled.parameters, unknown>): (node: Node, of: keyof RankShares) => Promise<Index> {
  const samples = settings['number-of-samples'];
  const shares = once(() =>
    rankShares(
      models,
      nodes.map(({ scope }) => scope),
      { samples, seed: 1 },
      context,
    ),
  );
  return async (node, of) => {
    const { [of]: share } = (await shares())[nodes.indexOf(node)];
    return (a, b) => (100 * Math.round(share(a, b) * samples)) / samples;
  };
}

const acceptabilities = twins({
  ...sampled,
  name: 'RankAcceptabilityIndices',
  summary: 'Estimates how often each alternative has each rank.',
  outputs: { 'rank-acceptability-indices': ['alternativesValues', 'In per cent, for the ranks from 1 to n.'] },
  details: { numbered: true },
  solve(inquiry) {
    const [{ ids }, sharesOf] = [inquiry.participants, percentages(inquiry)];
    return async (node) => {
      const share = await sharesOf(node, 'ranks');
      return { 'rank-acceptability-indices': new Map(ids.map((id, a) => [id, ids.map((_, rank) => share(a, rank))])) };
    };
  },
});

const outranking = twins({
  ...sampled,
  name: 'PairwiseOutrankingIndices',
  summary: 'Estimates how often one alternative is at least as good as another.',
  outputs: { 'pairwise-outranking-indices': ['alternativesMatrix', 'In per cent, for all pairs.'] },
  versions: ['1.0', '1.1'],
  solve(inquiry) {
    const [{ ids }, sharesOf] = [inquiry.participants, percentages(inquiry)];
    return async (node) => {
      const share = await sharesOf(node, 'pairs');
      return {
        'pairwise-outranking-indices': ids.flatMap((row, a) =>
          ids.map((column, b) => ({ row, column, value: share(a, b) })),
        ),
      };
    };
  },
});

export const results = [...relations, ...ranks, ...representative, ...acceptabilities, ...outranking] as const;
