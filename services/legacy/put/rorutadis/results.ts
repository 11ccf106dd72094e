// The RORUTADIS services that give what `robustSorting` gives.
import { checkEntries } from '../../../../src/engine/bounds.js';
import { input, output } from '../../../../src/engine/declare.js';
import type { Holds } from '../../../../src/methods/common/relations.js';
import { categoryShares } from '../../../../src/methods/learning/robust/acceptabilities.js';
import { PossibleCategories } from '../../../../src/methods/learning/robust/possible-categories.js';
import { mostDiscriminating } from '../../../../src/methods/learning/robust/representative.js';
import type { Pair } from '../../../../src/model/fragment.js';
import { type Monitor, partOf } from '../../../../src/model/monitor.js';
import { parameter } from '../../../../src/model/parameter.js';
import { items } from '../../diviz.js';
import {
  AT_LEAST,
  categorySets,
  common,
  formOf,
  modelOf,
  modelOutputs,
  MODELS,
  rorutadis,
  SETS,
  STRICT,
  type Study,
  studyOf,
} from './family.js';

/** In three services the port of the parameters is named after the only one. */
const plain = {
  ...common,
  description: MODELS,
  legacy: { successor: 'robustSorting', parametersPort: STRICT, parametersAliases: ['methodParameters'] },
  diviz: { forms: formOf(STRICT) },
};

const relationOutput = (description: string): ReturnType<typeof output<'alternativesMatrix'>> =>
  output('alternativesMatrix', description)
    .with({ naming: { concept: AT_LEAST } })
    .pairwise();

async function necessaryOf({ models }: Study, monitor: Monitor): Promise<Holds> {
  return (await PossibleCategories.of(models, partOf(monitor, 0, 2))).necessary(partOf(monitor, 1, 2));
}

const assignments = rorutadis.service({
  ...plain,
  name: 'RORUTADIS-PossibleAndNecessaryAssignments-PUT',
  summary: 'Computes the possible and the necessary categories of each alternative.',
  outputs: {
    possibleAssignments: output('alternativesAssignments', `The categories that some compatible model gives: ${SETS}.`),
    necessaryAssignments: output(
      'alternativesAssignments',
      'The alternatives that have one possible category, as an interval.',
    ),
  },
  async solve(problem, settings, monitor) {
    const { models, participants } = await studyOf(problem, settings, monitor);
    const levels = await (await PossibleCategories.of(models, partOf(monitor, 0, 2))).levels(partOf(monitor, 1, 2));
    const sure = levels.map((set) => (set.length === 1 ? set : []));
    const [possibleAssignments, necessaryAssignments] = [levels, sure].map((sets) =>
      categorySets(participants.ids, problem.categories, sets),
    );
    return { possibleAssignments, necessaryAssignments, messages: participants.warnings };
  },
});

const relation = rorutadis.service({
  ...plain,
  name: 'RORUTADIS-NecessaryAssignment-basedPreferenceRelation-PUT',
  summary: 'Lists the pairs whose first is in a category at least as good in every compatible model.',
  outputs: {
    assignmentComparisons: relationOutput('Those pairs of two different alternatives, each with the value 0.'),
  },
  diviz: { ...plain.diviz, outputs: { 'assignmentComparisons-out': 'assignmentComparisons' } },
  async solve(problem, settings, monitor) {
    const study = await studyOf(problem, settings, monitor);
    const necessary = await necessaryOf(study, monitor);
    const { ids, warnings } = study.participants;
    const pairs = ids.flatMap((row, a) =>
      ids.flatMap((column, b) => (a !== b && necessary(a, b) ? { row, column, value: 0 } : [])),
    );
    return { assignmentComparisons: pairs, messages: warnings };
  },
});

const sizes = rorutadis.service({
  ...plain,
  name: 'RORUTADIS-ExtremeClassCardinalities-PUT',
  summary: 'Computes the fewest and the most alternatives that each category can hold.',
  outputs: {
    categoriesExtremeCardinalities: output('categoriesValues', 'The interval of the sizes of each category.'),
  },
  async solve(problem, settings, monitor) {
    const { models, participants } = await studyOf(problem, settings, monitor);
    const ranges = await (await PossibleCategories.of(models, partOf(monitor, 0, 2))).sizes(partOf(monitor, 1, 2));
    const intervals = ranges.map(
      ([lower, upper], h) => [problem.categories[h], { kind: 'interval', lower, upper }] as const,
    );
    return { categoriesExtremeCardinalities: new Map(intervals), messages: participants.warnings };
  },
});

const representative = rorutadis.service({
  ...common,
  name: 'RORUTADIS-RepresentativeValueFunction-PUT',
  summary: 'Picks the model that best shows the necessary relation between categories.',
  description: `It widens the least lead among the pairs that the relation orders one way only, and narrows the widest difference in any
other pair. Many models usually do equally well. ${MODELS}`,
  legacy: {
    successor: 'robustSorting',
    differences:
      "The original's compromise limited a difference in one direction only, and so depended on the order of the alternatives.",
  },
  inputs: {
    ...common.inputs,
    preferenceRelation: input(
      'alternativesMatrix',
      'The pairs of the necessary relation, whatever their values; by default it is computed.',
    ).optional(),
  },
  parameters: {
    ...common.parameters,
    mode: parameter
      .choice('Whether to pursue the two aims one after the other, or at once.', ['iterative', 'compromise'])
      .default('iterative'),
  },
  outputs: modelOutputs,
  diviz: {
    versions: ['0.3', '0.4'],
    forms: formOf('methodParameters', { name: 'mode', choices: items('iterative', 'compromise') }),
  },
  async solve(problem, settings, monitor) {
    const study = await studyOf(problem, settings, monitor);
    const { models, participants } = study;
    const given: Pair[] = [...(problem.preferenceRelation ?? [])];
    const pairs = new Set(
      given.map(
        ({ row, column, value }) => value !== null && participants.rows('preferenceRelation', row, column)?.join(),
      ),
    );
    const necessary: Holds = problem.preferenceRelation
      ? (a, b) => pairs.has(`${a},${b}`)
      : await necessaryOf(study, monitor);
    const { point } = await mostDiscriminating(models, necessary, settings.mode, monitor);
    return { ...modelOf(models, point), messages: participants.warnings };
  },
});

const samplesField = { name: 'numberOfSamples', type: 'integer', default: '100' } as const;

const stochastic = rorutadis.service({
  ...common,
  name: 'RORUTADIS-StochasticResults-PUT',
  summary: 'Estimates how often each alternative is in each category.',
  description: `The models are drawn uniformly, and shares run from 0 to 1. The same request gives the same answer. ${MODELS}`,
  legacy: { successor: 'robustSorting', inferred: 'No sampled answer of the original could serve as a check.' },
  parameters: {
    ...common.parameters,
    numberOfSamples: parameter.integer('How many models to draw.', { minimum: 1 }).default(100),
    seed: parameter.integer('Starts the random generator; 0 stands for 1.').default(1),
  },
  outputs: {
    stochasticAssignments: output(
      'assignmentRecords',
      'Each share above 0, by alternative and then from the worst category.',
    ),
    stochasticPreferenceRelation: relationOutput(
      'For all pairs, the share in which the first is in a category at least as good.',
    ),
    stochasticClassCardinalities: output('categoriesValues', 'The shares of the sizes from 0 to n.'),
  },
  diviz: [
    {
      versions: ['0.3'],
      forms: formOf('methodParameters', samplesField, { name: 'seed', type: 'integer', default: '0' }),
    },
    { forms: formOf('methodParameters', samplesField) },
  ],
  async solve(problem, settings, context) {
    const {
      models,
      participants: { ids, warnings },
    } = await studyOf(problem, settings, context);
    checkEntries('stochasticPreferenceRelation', ids.length ** 2, context.limits);
    const shares = await categoryShares(
      models,
      { samples: settings.numberOfSamples, seed: settings.seed || 1 },
      context,
    );
    const records = ids.flatMap((alternative, a) =>
      problem.categories.map((assignment, h) => ({ alternative, assignment, value: shares.categories(a, h) })),
    );
    return {
      stochasticAssignments: records.filter(({ value }) => value > 0),
      stochasticPreferenceRelation: ids.flatMap((row, a) =>
        ids.map((column, b) => ({ row, column, value: shares.pairs(a, b) })),
      ),
      stochasticClassCardinalities: new Map(problem.categories.map((id, h) => [id, shares.sizes[h]])),
      messages: warnings,
    };
  },
});

export const results = [assignments, relation, sizes, representative, stochastic] as const;
