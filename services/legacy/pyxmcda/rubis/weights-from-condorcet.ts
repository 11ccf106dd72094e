import { numbersFor } from '../../../../src/methods/common/problem.js';
import type { RubisModel } from '../../../../src/methods/outranking/rubis/model.js';
import { votesOn } from '../../../../src/methods/outranking/rubis/robustness.js';
import { condorcetWeights, type Majority, patternsOf } from '../../../../src/methods/outranking/rubis/weights.js';
import { LimitError, refuse } from '../../../../src/model/errors.js';
import { fragmentsOf } from '../../../../src/model/fragment.js';
import { positionsOf } from '../../../../src/model/ids.js';
import { warning } from '../../../../src/model/message.js';
import { parameter } from '../../../../src/model/parameter.js';
import { membersOf } from '../../../../src/model/sets.js';
import { type Entry, numberOf } from '../../../../src/model/value.js';
import { contentOf, Input, output, whatWeighsMost, weightBars, wholeNumbers } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { conceptInput, parameterInput } from '../../ports.js';
import { type GivenRelation, relationInput } from '../../relations.js';
import { pyxmcda } from '../provider.js';
import { LONE_WEAK_VETO, MAXIMISED, modelOf, SUPPORT, tableExample, tableInputs, VETOES } from './family.js';

/** The programme has an unknown for each criterion and each pattern of votes, at every level of weight. */
const MOST_UNKNOWNS = 200_000;

const criteriaComparisons = new Input(
  'criteriaMatrix',
  {
    description: 'Pairs of criteria, or of sets of them, in which the first weighs more. Values play no part.',
    required: true,
    alsoReads: ['criteriaSetsMatrix', 'criteriaSets'],
  },
  ({ fragments }): (readonly string[])[][] => [
    ...fragmentsOf(fragments, 'criteriaMatrix')
      .flatMap(({ content }) => [...content])
      .flatMap(({ row, column, value }) => (value === null ? [] : [[[row], [column]]])),
    ...fragmentsOf(fragments, 'criteriaSetsMatrix')
      .flatMap(({ content }) => content)
      .map(({ row, column }) => [row, column].map((set) => membersOf(set, contentOf(fragments, 'criteriaSets')))),
  ],
).optional();

function boundsInput(side: 'lower' | 'upper'): Input<ReadonlyMap<string, Entry> | undefined, 'criteriaValues'> {
  return conceptInput('criteriaValues', `The ${side} bound of each weight that has one.`, `${side}Bounds`)
    .map(({ content }) => content)
    .optional();
}

function statedMajorities(relation: GivenRelation, ids: readonly string[], model: RubisModel): Majority[] {
  const rows = positionsOf(ids);
  return relation.among(ids).flatMap(({ row, column, value }) => {
    const stated = numberOf(value ?? null) ?? 0;
    if (row === column || ![1, 2].includes(Math.abs(stated))) return [];
    const votes = votesOn(model, rows.get(row) as number, rows.get(column) as number);
    return votes ? { votes: votes.map((vote) => Math.sign(stated) * vote), isStable: Math.abs(stated) === 2 } : [];
  });
}

export default pyxmcda.service({
  name: 'weightsFromCondorcetAndPreferences-PyXMCDA',
  purpose: 'weigh',
  summary: 'Finds small whole weights that give the stated majorities, as robustly as they are stated.',
  description: `The reverse of \`CondorcetRobustnessRelation-PyXMCDA\`. ${SUPPORT} ${VETOES}

A pair of two alternatives with the value 1 or 2 must get a majority, and one with −1 or −2 a majority against it. Other pairs, and
those under a veto of either kind, state nothing. For ±2 the majority should also hold, by count, among the criteria that weigh at
least 1, at least 2, and so on. The votes that lack for this are the slack, which draws a warning. We minimise the sum of the weights
plus \`10 · maxWeight\` for each unit of slack. Several answers may be equally good.`,
  legacy: { differences: `${MAXIMISED} ${LONE_WEAK_VETO}` },
  inputs: {
    ...tableInputs,
    alternativesComparisons: relationInput('alternativesComparisons', 'The robustness that some pairs are to have.'),
    maxWeight: parameterInput('maxWeight', parameter.integer('The largest weight.', { minimum: 1 })),
    criteriaComparisons,
    criteriaLowerBounds: boundsInput('lower'),
    criteriaUpperBounds: boundsInput('upper'),
  },
  outputs: {
    criteriaWeights: output('criteriaValues', 'A whole number from 1 to maxWeight for each criterion.')
      .drawn(weightBars)
      .says(whatWeighsMost)
      .from(wholeNumbers)
      .with({ naming: { concept: 'weights' } }),
  },
  diviz: {
    forms: { maxWeight: [{ name: 'maxWeight', type: 'integer', position: 302 }] },
    fileByDefault: ['maxWeight'],
  },
  example: {
    ...tableExample,
    alternativesComparisons: flats.relation([null, null, null], [null, null, null], [null, 2, null]),
    maxWeight: { maxWeight: 4 },
  },
  async solve(problem, _, context) {
    const {
      maxWeight,
      criteria: { ids },
    } = problem;
    const model = modelOf(problem);
    const heavier = (problem.criteriaComparisons ?? [])
      .filter((sides) => sides.flat().every((id) => ids.includes(id)))
      .map(([more, less]) => ids.map((id) => Number(more.includes(id)) - Number(less.includes(id))));
    const majorities = [
      ...statedMajorities(problem.alternativesComparisons, problem.alternatives, model),
      ...heavier.map((votes) => ({ votes, isStable: false })),
    ];
    const unknowns = maxWeight * (ids.length + patternsOf(majorities).length);
    if (unknowns > MOST_UNKNOWNS)
      throw new LimitError(`maxWeight = ${maxWeight} makes ${unknowns} unknowns; the limit is ${MOST_UNKNOWNS}.`);
    const bound = (id: string, port: 'criteriaLowerBounds' | 'criteriaUpperBounds'): number | undefined =>
      problem[port]?.has(id) ? numbersFor([id], problem[port], port, 'bound')[0] : undefined;
    const bounds = ids.map((id) => ({
      lower: bound(id, 'criteriaLowerBounds'),
      upper: bound(id, 'criteriaUpperBounds'),
    }));
    const { weights, slack } =
      (await condorcetWeights({ maxWeight, bounds, majorities }, context)) ??
      refuse(
        'alternativesComparisons',
        `the problem is infeasible: no whole weights from 1 to ${maxWeight} give the stated majorities, within the bounds and comparisons of the criteria.`,
      );
    const short = warning(
      `The slack is ${slack}: some pairs stated as 2 or −2 get their majority, but not a stable one.`,
    );
    return {
      criteriaWeights: new Map(ids.map((id, j) => [id, weights[j]])),
      messages: slack > 0 ? [...model.messages, short] : model.messages,
    };
  },
});
