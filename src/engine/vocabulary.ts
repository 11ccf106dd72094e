import { ConstrainedMatrix } from '../model/constrained-matrix.js';
import { InvalidInputError, quote } from '../model/errors.js';
import type { Assignment, Contents, Relation, Tag } from '../model/fragment.js';
import { chainProfiles } from '../model/profile-chain.js';
import { describeEntry, type Entry, fuzzyWayOut, integer, numberOf } from '../model/value.js';
import { IntegerVector, Vector } from '../model/vector.js';
import { VersatileAssignments } from '../model/versatile-assignments.js';
import type { VersatileOrderedAssignments } from '../model/versatile-ordered-assignments.js';
import { rankingDiagram, scoreBars, weightBars } from './answer/charts.js';
import { whatWeighsMost, whoGoesWhere, whoRanksFirst } from './answer/findings.js';
import { hierarchyInput } from './hierarchy.js';
import { type Input, input, type Output, output } from './port.js';

/** A relation with one number a pair. A pair without a value holds, and counts as 1; NA is no entry. */
export function valuedRelation(relation: Relation): ConstrainedMatrix<string, string> {
  if (relation instanceof ConstrainedMatrix) return relation;
  const matrix = new ConstrainedMatrix<string, string>('ALL');
  for (const { row, column, value, partials } of relation) {
    if (value === null) continue;
    const entry = partials ? [...partials.values()] : (value ?? 1);
    const number = typeof entry === 'boolean' ? Number(entry) : numberOf(entry);
    if (number === undefined) {
      throw new InvalidInputError(
        `${quote(row)} over ${quote(column)} is ${describeEntry(entry)}; expected a number.${fuzzyWayOut(entry, 'a fuzzy method such as fuzzyAhp or fuzzyDematel')}`,
      );
    }
    matrix.put(row, column, number);
  }
  return matrix;
}

/** An interval is kept as its two ends, for the method to refuse if the alternative takes part. */
function exampleAssignments(given: Contents['alternativesAssignments']): VersatileAssignments {
  const assignments = new VersatileAssignments();
  for (const [alternative, target] of given) {
    const categories = new Set(typeof target === 'string' ? [target] : Object.values(target));
    if (categories.size === 0) throw new InvalidInputError(`${quote(alternative)} is assigned to no category.`);
    assignments.setCategoriesOf(alternative, categories);
  }
  return assignments;
}

function term<G extends Tag>(role: string, tag: G, description: string): Input<Contents[G], G> {
  return input(tag, description).with({ role });
}

/** The inputs that bear the same name wherever they mean the same. */
export const ports = {
  performanceTable: term(
    'performanceTable',
    'performanceTable',
    'The evaluation of each alternative on each criterion.',
  ),
  criteriaScales: term('criteriaScales', 'criteriaScales', 'Whether each criterion is to be maximised or minimised.'),
  criteriaThresholds: term(
    'criteriaThresholds',
    'criteriaThresholds',
    'The indifference, preference and veto thresholds of each criterion.',
  ),
  weights: term('weights', 'criteriaValues', 'The weight of each criterion, 0 or more.'),
  criteriaHierarchy: hierarchyInput,
  alternatives: term('alternatives', 'alternatives', 'When given, only its active members take part.'),
  criteria: term('criteria', 'criteria', 'When given, only its active members take part.'),
  categories: term('categories', 'categories', 'When given, only its active members take part.'),
  categoriesRanks: term('categoriesRanks', 'categoriesValues', 'The rank of each category, 1 being the best.'),
  categoriesProfiles: term(
    'categoriesProfiles',
    'categoriesProfiles',
    'The two categories that each profile separates.',
  ).map((profiles) => chainProfiles(profiles)),
  profilesPerformanceTable: term(
    'profilesPerformanceTable',
    'performanceTable',
    'The evaluation of each profile on each criterion.',
  ).with({ rows: 'profile' }),
  assignments: term('assignments', 'alternativesAssignments', 'The category of each example.').map(exampleAssignments),
  preferences: term('preferences', 'alternativesMatrix', '1 where the row is preferred to the column.').map(
    valuedRelation,
  ),
  indifferences: term('indifferences', 'alternativesMatrix', '1 where the row is indifferent to the column.').map(
    valuedRelation,
  ),
};

/** Whether a port may be sent to any service, even one that has no use for it. */
export function isCommonPort(name: string): boolean {
  return Object.hasOwn(ports, name) || ['scores', 'ranks', 'summary', 'messages'].includes(name);
}

/** The optional lists that select who takes part. They come last in a declaration. */
export const selection = { alternatives: ports.alternatives.optional(), criteria: ports.criteria.optional() };

export const directedTable = { performanceTable: ports.performanceTable, criteriaScales: ports.criteriaScales };

export const weightedTable = { ...directedTable, weights: ports.weights };

/** Numbers that XMCDA is to hold as `integer`. */
export function wholeNumbers(numbers: ReadonlyMap<string, number>): ReadonlyMap<string, Entry> {
  if (numbers instanceof Vector) return new IntegerVector(numbers);
  const entries = new Map<string, Entry>();
  numbers.forEach((number, id) => entries.set(id, integer(number)));
  return entries;
}

export function ranksOutput(
  description = '1 is best; ties share the lowest rank.',
): Output<ReadonlyMap<string, number>, 'alternativesValues'> {
  return output('alternativesValues', description).from(wholeNumbers).drawn(rankingDiagram).says(whoRanksFirst);
}

export function scoresOutput(description: string): Output<Contents['alternativesValues'], 'alternativesValues'> {
  return output('alternativesValues', description).drawn(scoreBars);
}

export function weightsOutput(description: string): Output<Contents['criteriaValues'], 'criteriaValues'> {
  return output('criteriaValues', description).drawn(weightBars).says(whatWeighsMost);
}

export function idsOutput<G extends 'alternatives' | 'criteria' | 'categories'>(
  tag: G,
  description: string,
): Output<Iterable<string>, G> {
  return output(tag, description).from((ids: Iterable<string>) => Array.from(ids, (id) => ({ id })));
}

const isNumberList = (entry: Entry): boolean => Array.isArray(entry) && entry.every(Number.isFinite);

/** Scalar results by name; those that are `undefined` are left out. */
export function summaryOutput<Summary extends object = object>(
  description: string,
): Output<NoInfer<Summary>, 'programParameters'> {
  return output('programParameters', description)
    .by('quantity')
    .from((summary: object) =>
      Object.entries<Entry | undefined>({ ...summary }).flatMap(([id, value]) =>
        value === undefined ? [] : { id, value, ...(isNumberList(value) && { mayBeJoined: true }) },
      ),
    );
}

/** For assignments to neighbouring categories, which are written as the worst and the best of them. */
export function intervalsOutput(description: string): Output<VersatileOrderedAssignments, 'alternativesAssignments'> {
  return output('alternativesAssignments', description)
    .from((assignments: VersatileOrderedAssignments) => {
      const targets = new Map<string, Assignment>();
      for (const alternative of assignments.getAlternatives()) {
        const [lower, ...better] = assignments.getCategoriesSortedOf(alternative) ?? [];
        targets.set(alternative, better.length === 0 ? lower : { lower, upper: better[better.length - 1] });
      }
      return targets;
    })
    .says(whoGoesWhere);
}

export function assignmentsOutput(description: string): Output<VersatileAssignments, 'alternativesAssignments'> {
  return output('alternativesAssignments', description)
    .from((assignments: VersatileAssignments) => {
      const targets = new Map<string, Assignment>();
      for (const alternative of assignments.getAlternatives()) {
        const categories = [...(assignments.getCategoriesOf(alternative) ?? [])];
        targets.set(alternative, categories.length === 1 ? categories[0] : categories);
      }
      return targets;
    })
    .says(whoGoesWhere);
}
