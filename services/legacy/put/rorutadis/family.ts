// The inputs and outputs that the RORUTADIS services share.
import { contentOf, fragmentsInput, Input, input, output } from '../../../../src/engine/declare.js';
import type { Problem } from '../../../../src/engine/service.js';
import { VALUE_NOISE } from '../../../../src/methods/learning/fit.js';
import { wholeRange } from '../../../../src/methods/learning/robust/ranking-statements.js';
import { SortingModels, type SortingStatement } from '../../../../src/methods/learning/robust/sorting-models.js';
import { InvalidInputError, quote, refuse } from '../../../../src/model/errors.js';
import { type Assignment, type Contents, fragmentsOf, type Pair } from '../../../../src/model/fragment.js';
import type { Monitor } from '../../../../src/model/monitor.js';
import { parameter, refuseParameter } from '../../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import { describeEntry, type Entry, numberOf } from '../../../../src/model/value.js';
import type { Edition, Field } from '../../diviz.js';
import { alternatives } from '../../examples.js';
import { activeAmong, alternativesInput, performancesInput, rowsOf } from '../../ports.js';
import {
  countsFromPoints,
  examplesIn,
  examplesInput,
  functionsOutput,
  numbersOrZero,
  Participants,
} from '../../statements.js';
import { put } from '../provider.js';

const EPSILON = 0.001;
export const STRICT = 'strictlyMonotonicValueFunctions';
export const [AT_LEAST, AT_MOST] = ['atLeastAsGoodAs', 'atMostAsGoodAs'];

export const rorutadis = put.with({
  version: '2.0.0',
  parametersPort: 'methodParameters',
  diviz: { versions: ['0.1', '0.2'] },
});

export const membersInputs = {
  alternatives: alternativesInput,
  categories: input('categories', 'The categories, the worst first; ranks are not read.')
    .map(activeAmong)
    .map((ids) =>
      ids.length > 1 ? ids : refuse('categories', `${ids.length} categories are active; expected two or more.`),
    ),
};

const criteria = new Input(
  'criteria',
  {
    description:
      'The criteria, and in the same document two criteriaValues by mcdaConcept: preferenceDirection, 0 (the default) to maximise, and numberOfCharacteristicPoints.',
    required: true,
    alsoReads: ['criteriaValues'],
  },
  ({ fragments }) => {
    const ids = activeAmong(contentOf(fragments, 'criteria'));
    if (ids.length === 0) throw new InvalidInputError('no criterion is active.');
    const lists = fragmentsOf(fragments, 'criteriaValues');
    const values = (concept: string): Map<string, Entry> =>
      new Map(lists.filter((list) => list.concept === concept).flatMap(({ content }) => [...content]));
    const directions = numbersOrZero(ids, values('preferenceDirection'), 'criteria', 'preferenceDirection').map((x) =>
      x === 0 ? 'max' : 'min',
    );
    return {
      ids,
      directions,
      counts: countsFromPoints(ids, values('numberOfCharacteristicPoints'), 'criteria'),
    } as const;
  },
);

const commonInputs = {
  ...membersInputs,
  criteria,
  performanceTable: performancesInput,
  assignmentExamples: examplesInput,
  assignmentComparisons: fragmentsInput(
    'alternativesMatrix',
    `By mcdaConcept, or in JSON by id: the least (${AT_LEAST}) and the most (${AT_MOST}) categories by which the first of a pair is above the second.`,
  ).optional(),
  categoriesCardinalities: input(
    'categoriesValues',
    'An interval for the size of a category; either end may be missing.',
  ).optional(),
};

type CommonProblem = Problem<typeof commonInputs>;

const strictParameter = {
  [STRICT]: parameter.boolean('Whether a function must rise by 0.001 from each breakpoint to the next.').default(false),
};

export const alternativeParameter = parameter.text('The id of the alternative in question.');

export function formOf(port: string, ...fields: readonly Field[]): Edition['forms'] {
  return { [port]: [{ name: STRICT, type: 'boolean', default: '0' }, ...fields] };
}

export const MODELS = `It reasons on all the additive value functions and thresholds that meet the statements, where an alternative stays 0.001
below the next threshold. Statements that cannot hold together are refused, with a smallest set to drop.`;

export const common = {
  purpose: 'learn',
  inputs: commonInputs,
  parameters: strictParameter,
  example: {
    alternatives,
    categories: ['reject', 'maybe', 'visit'],
    criteria: ['area', 'light'],
    performanceTable: { columns: ['area', 'light'], rows: { harbour: [62, 8], centre: [55, 5], suburb: [80, 6] } },
    assignmentExamples: { harbour: 'maybe' },
  },
  cost: 'open',
} as const;

function leadsIn(
  { assignmentComparisons: lists = [], categories }: CommonProblem,
  participants: Participants,
): SortingStatement[] {
  const port = 'assignmentComparisons';
  return lists.flatMap(({ concept, id, content }) => {
    const [kind, pairs]: [string | undefined, Pair[]] = [concept ?? id, [...content]];
    return pairs.flatMap(({ row: a, column: b, value }): SortingStatement | [] => {
      if (kind !== AT_LEAST && kind !== AT_MOST)
        refuse(
          port,
          `a list of pairs has ${kind ? `the mcdaConcept ${quote(kind)}` : 'no mcdaConcept'}; expected ${AT_LEAST} or ${AT_MOST}.`,
        );
      const [row, over] = (value === null ? undefined : participants.rows(port, a, b)) ?? [];
      if (row === undefined) return [];
      const k = numberOf(value ?? null) ?? NaN;
      if (!(Number.isInteger(k) && k >= 0 && k < categories.length)) {
        refuse(
          port,
          `${quote(a)} over ${quote(b)} has ${value === undefined ? 'no value' : describeEntry(value)}; expected a whole number from 0 to ${categories.length - 1}.`,
        );
      }
      const [least, most] = kind === AT_LEAST ? [k, Infinity] : [-Infinity, k];
      return {
        name: `${a} over ${b} (at ${kind === AT_LEAST ? 'least' : 'most'} ${k})`,
        port,
        kind: 'lead',
        row,
        over,
        least,
        most,
      };
    });
  });
}

/** An end that is missing stays infinite. */
function sizesIn({ categoriesCardinalities: sizes = new Map(), categories }: CommonProblem): SortingStatement[] {
  const port = 'categoriesCardinalities';
  return Array.from(sizes, ([id, entry]: readonly [string, Entry]): SortingStatement => {
    if (!categories.includes(id)) refuse(port, `${quote(id)} is not an active category.`);
    const [least, most] =
      wholeRange(entry, 0, 2 ** 31) ??
      refuse(port, `the size of ${quote(id)} is ${describeEntry(entry)}; expected an interval of whole numbers.`);
    return {
      name: `size of ${id}`,
      port,
      kind: 'size',
      level: categories.indexOf(id),
      least: least || -Infinity,
      most: most < 2 ** 31 ? most : Infinity,
    };
  });
}

export interface Study {
  readonly models: SortingModels;
  readonly participants: Participants;
}

/** The compatible models, of which there are some. */
export async function studyOf(
  problem: CommonProblem,
  { [STRICT]: strict }: { readonly [STRICT]: boolean },
  monitor: Monitor,
): Promise<Study> {
  const {
    categories,
    criteria: { ids, directions, counts },
  } = problem;
  const participants = new Participants(problem.alternatives);
  const statements = [
    ...examplesIn(problem.assignmentExamples, participants, categories, 'assignmentExamples'),
    ...leadsIn(problem, participants),
    ...sizesIn(problem),
  ];
  const table = rowsOf(problem.performanceTable, participants.ids, { ids, scales: new Map() });
  const models = new SortingModels({ table, directions, counts, categories, statements, epsilon: EPSILON, strict });
  return { models: await models.requireConsistent(monitor), participants };
}

/** The row that the parameter `alternative` names. */
export function rowNamed(participants: Participants, id: string): number {
  return participants.row(id.trim(), (cause) => refuseParameter('alternative', `the parameter alternative: ${cause}`));
}

export const SETS = 'an interval with both ends, or a set if it has a hole';

/** Levels, worst first, for each alternative. One with none is left out. */
export function categorySets(
  ids: readonly string[],
  categories: readonly string[],
  levels: readonly (readonly number[])[],
): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  levels.forEach((set, a) => {
    const names = set.map((h) => categories[h]);
    const last = set.length - 1;
    if (last >= 0)
      assignments.set(ids[a], set[last] - set[0] === last ? { lower: names[0], upper: names[last] } : names);
  });
  return assignments;
}

export const modelOutputs = {
  alternativesValuesTable: output('performanceTable', 'The value of each performance in the model.'),
  marginalValueFunctions: functionsOutput(),
  assignments: output(
    'alternativesAssignments',
    'The category in which the model puts each alternative, as an interval.',
  ),
  thresholds: output('categoriesValues', 'The least value of each category.').with({ naming: { name: 'thresholds' } }),
};

export function modelOf(
  models: SortingModels,
  point: Float64Array,
): {
  alternativesValuesTable: PerformanceTable;
  marginalValueFunctions: Contents['criteriaFunctions'];
  assignments: Map<string, Assignment>;
  thresholds: Map<string, number>;
} {
  const { table, categories } = models.regression;
  const { utilities, valueFunctions } = models.model.learnt(point);
  return {
    alternativesValuesTable: utilities,
    marginalValueFunctions: valueFunctions,
    assignments: categorySets(
      table.alternatives,
      categories,
      Array.from(models.levelsIn(point, VALUE_NOISE), (h) => [h]),
    ),
    thresholds: new Map(categories.map((id, h) => [id, h === 0 ? 0 : point[models.threshold(h)]])),
  };
}
