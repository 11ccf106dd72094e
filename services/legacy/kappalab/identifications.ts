// The services that find a capacity.
import { input } from '../../../src/engine/declare.js';
import type { Capacity } from '../../../src/methods/capacities/capacity.js';
import { type Identification, identify } from '../../../src/methods/capacities/identification.js';
import {
  boundStatements,
  gapStatements,
  type IndexStatement,
  type ScoreStatement,
} from '../../../src/methods/capacities/statements.js';
import { onPairs, onSets, onSingles, termsBySet } from '../../../src/methods/capacities/terms.js';
import { quoteAll, refuse } from '../../../src/model/errors.js';
import type { Relation, SetPair, SetValue } from '../../../src/model/fragment.js';
import { positionsOf } from '../../../src/model/ids.js';
import type { Monitor } from '../../../src/model/monitor.js';
import { parameter } from '../../../src/model/parameter.js';
import type { Entry } from '../../../src/model/value.js';
import { parameterInput } from '../ports.js';
import { type GivenRelation, relationInput } from '../relations.js';
import { conceptOutput } from '../rxmcda/family.js';
import { valuesOn } from '../values.js';
import {
  additivityForm,
  BY_ID,
  criteriaExample,
  criteriaInputs,
  type KappalabTable,
  tableExample,
  tableIn,
  tableInputs,
} from './family.js';
import { kappalab } from './provider.js';

interface IdentificationProblem extends KappalabTable {
  readonly kAdditivity: number;
  readonly shapleyPreorder: Relation | undefined;
  readonly shapleyInterval: ReadonlyMap<string, Entry> | undefined;
  readonly interactionPreorder: readonly SetPair[] | undefined;
  readonly interactionInterval: readonly SetValue[] | undefined;
}

function pairIn(port: string, members: readonly string[]): readonly string[] {
  return members.length === 2
    ? members
    : refuse(port, `a set holds ${quoteAll(members) || 'nothing'}; expected two criteria.`);
}

/** With `widens`, a margin is added to the gaps too. */
function indexStatements(problem: IdentificationProblem, widens: boolean): IndexStatement[] {
  const port = 'interactionPreorder';
  const gaps = [
    ...onPairs('shapleyPreorder', problem.shapleyPreorder),
    ...(problem[port] ?? []).map(({ row, column, value = null }) => ({
      port,
      members: [row, column].flatMap((set) =>
        pairIn(port, set.members ?? refuse(port, `no set has the id ${set.setId}.`)),
      ),
      value,
    })),
  ];
  const bounds = [
    ...onSingles('shapleyInterval', problem.shapleyInterval),
    ...onSets('interactionInterval', problem.interactionInterval).map((one) => ({
      ...one,
      members: pairIn(one.port, one.members),
    })),
  ];
  return [
    ...gapStatements(gaps, problem.criteria).map((gap) => ({ ...gap, widens })),
    ...boundStatements(bounds, problem.criteria),
  ];
}

function preferencesIn(
  { alternatives, alternativesPreorder: relation }: KappalabTable & { readonly alternativesPreorder: GivenRelation },
  lead?: number,
): ScoreStatement[] {
  const port = 'alternativesPreorder';
  const statements = relation.among(alternatives).map(({ row, column }) => {
    const [plus, minus] = [row, column].map((id) => positionsOf(alternatives).get(id) as number);
    return { name: `${row} > ${column}`, port, plus, minus, lower: lead ?? relation.number(row, column), widens: true };
  });
  return statements.length > 0 ? statements : refuse(port, 'it holds no pair of active alternatives.');
}

async function capacityFor(
  problem: IdentificationProblem,
  aim: Pick<Identification, 'objective' | 'onScores' | 'targets'>,
  monitor: Monitor,
): Promise<Capacity> {
  const onIndices = indexStatements(problem, aim.objective === 'maximumMargin');
  const words = { additivity: 'kAdditivity', lead: 'threshold', place: { port: 'kAdditivity' } };
  const { capacity } = await identify(
    { ...aim, table: tableIn(problem), additivity: problem.kAdditivity, onIndices, words },
    monitor,
  );
  return capacity;
}

const problemInputs = { ...tableInputs, ...criteriaInputs };

const statementInputs = {
  shapleyPreorder: input(
    'criteriaMatrix',
    'The least by which the Shapley value of one criterion exceeds that of another.',
  ).optional(),
  interactionPreorder: input(
    'criteriaSetsMatrix',
    'The least by which the interaction of one pair exceeds that of another.',
  ).optional(),
  shapleyInterval: input('criteriaValues', 'An interval for the Shapley value of a criterion.').optional(),
  interactionInterval: input('criteriaSetsValues', 'An interval for the interaction of a pair of criteria.').optional(),
};

const alternativesPreorder = relationInput('alternativesPreorder', 'The least lead of one alternative over another.');

const COMMON = `The capacity is monotone, its terms sum to 1, and it meets the statements on criteria. Those on ids that take no part are left out,
and \`comparisonType\` is not read. Statements that cannot hold together are refused with a smallest set to drop. \`kAdditivity\` may
exceed 2 with up to 10 criteria, and be 2 with up to 40.`;

const shared = {
  purpose: 'learn',
  legacy: {
    successor: 'choquetInference',
    differences: `${BY_ID} Of several optima we return the one of least variance, and not whichever the solver reaches. A criterion may add 0 to a
set, where the original demanded 1e-6, so terms can differ from the fifth decimal on.`,
  },
  inputs: { ...problemInputs, alternativesPreorder, ...statementInputs },
  outputs: {
    mobiusCapacity: conceptOutput(
      'criteriaSetsValues',
      'mobiusCapacity',
      'The Möbius term of every set of up to kAdditivity criteria.',
    ).from(termsBySet),
  },
  diviz: additivityForm,
  cost: 'open',
  example: {
    ...tableExample,
    ...criteriaExample,
    alternativesPreorder: { columns: ['ines', 'omar'], rows: { paula: [0.5, null], ines: [null, 0.5] } },
    shapleyInterval: { essay: { lower: 0.2, upper: 0.5 } },
  },
} as const;

export const identifications = [
  kappalab.service({
    ...shared,
    name: 'miniVarCapaIdent-kappalab',
    summary: 'Finds the capacity of least variance that meets some preferences.',
    description: `Of the capacities that give each preferred alternative its lead, the one nearest to the plain mean. ${COMMON}`,
    solve: async (problem, _, context) => ({
      mobiusCapacity: await capacityFor(
        problem,
        { objective: 'minimumVariance', onScores: preferencesIn(problem) },
        context,
      ),
    }),
  }),
  kappalab.service({
    ...shared,
    name: 'linProgCapaIdent-kappalab',
    summary: 'Finds the capacity that meets some preferences by the widest margin.',
    description: `The margin is added to every lead, and unlike in \`choquetInference\` also to every gap between Shapley values or interactions. ${COMMON}`,
    solve: async (problem, _, context) => ({
      mobiusCapacity: await capacityFor(
        problem,
        { objective: 'maximumMargin', onScores: preferencesIn(problem) },
        context,
      ),
    }),
  }),
  kappalab.service({
    ...shared,
    name: 'lsRankingCapaIdent-kappalab',
    summary: 'Finds the capacity whose scores come nearest to a ranking.',
    description: `The scores are fitted, by least squares, to free values in which each preferred alternative leads by \`separationThreshold\`. The scores
themselves may break the ranking. ${COMMON}`,
    inputs: {
      ...problemInputs,
      alternativesPreorder: alternativesPreorder.with({
        description: 'Each pair is a preference, whatever its value.',
      }),
      separationThreshold: parameterInput(
        'separationThreshold',
        parameter.real('The least lead in a preference.', { minimum: 0 }),
      ),
      ...statementInputs,
    },
    diviz: {
      ...additivityForm,
      forms: {
        ...additivityForm.forms,
        separationThreshold: [{ name: 'separationThreshold', type: 'real', position: 402 }],
      },
    },
    example: { ...shared.example, separationThreshold: { separationThreshold: 0.5 } },
    async solve(problem, _, context) {
      const onScores = preferencesIn(problem, problem.separationThreshold);
      return { mobiusCapacity: await capacityFor(problem, { objective: 'leastSquares', onScores }, context) };
    },
  }),
  kappalab.service({
    ...shared,
    name: 'leastSquaresCapaIdent-kappalab',
    summary: 'Finds the capacity whose scores come nearest to given ones.',
    description: `It minimises the sum of the squared residuals, over the active alternatives that have a target. ${COMMON}`,
    inputs: { ...problemInputs, overallValues: input('alternativesValues', 'The target scores.'), ...statementInputs },
    outputs: {
      ...shared.outputs,
      residuals: conceptOutput('alternativesValues', 'residuals', 'Each target less the score.'),
    },
    example: { ...tableExample, ...criteriaExample, overallValues: { ines: 13.5, omar: 13, paula: 15, tariq: 13 } },
    async solve(problem, _, context) {
      const { ids, numbers } = valuesOn(problem, 'overallValues');
      const examples = { ...problem, alternatives: ids };
      const targets = new Map(numbers.entries());
      const mobiusCapacity = await capacityFor(examples, { objective: 'leastSquares', onScores: [], targets }, context);
      const scores = mobiusCapacity.integrals(tableIn(examples));
      return { mobiusCapacity, residuals: new Map(ids.map((id, row) => [id, numbers[row] - scores[row]])) };
    },
  }),
] as const;
