// What the steps share that sort by flows.
import { directionsOf, numbersFor } from '../../../../../src/methods/common/problem.js';
import { exceeds } from '../../../../../src/methods/numerics/tolerance.js';
import { criteriaOf } from '../../../../../src/methods/outranking/blocks/criteria.js';
import type { Span } from '../../../../../src/methods/sorting/assignment.js';
import { centralCategories } from '../../../../../src/methods/sorting/central-profiles.js';
import { climb, midpoints, type Ties } from '../../../../../src/methods/sorting/flow-rules.js';
import { crossingOf } from '../../../../../src/methods/sorting/problem.js';
import { quote, quoteAll, refuse } from '../../../../../src/model/errors.js';
import type { Assignment, CategoryProfile } from '../../../../../src/model/fragment.js';
import { parameter } from '../../../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../../../src/model/performance-table.js';
import { chainProfiles } from '../../../../../src/model/profile-chain.js';
import type { Entry } from '../../../../../src/model/value.js';
import { input } from '../../../../../src/engine/declare.js';
import { atPort } from '../../../../../src/engine/refusal.js';
import type { Problem } from '../../../../../src/engine/service.js';
import { type Edition, type Field, items } from '../../../diviz.js';
import { type Criteria, directedCriteriaInput, profilesInput, rowsOf } from '../../../ports.js';
import { categoriesOf, categoryInputs } from '../categories.js';
import { alternatives } from '../family.js';

export const sortingInputs = {
  alternatives,
  ...categoryInputs,
  criteria: directedCriteriaInput,
  categories_profiles: input('categoriesProfiles', 'The profiles and their categories.'),
  performance_table: profilesInput.with({
    description: 'The performances of the profiles, which only check their order.',
  }),
};

export const flowInputs = {
  positive_flows: input('alternativesValues', 'The positive flows of the alternatives and the profiles.'),
  negative_flows: input('alternativesValues', 'The negative flows of the alternatives and the profiles.'),
};

export const comparisonWithProfiles = parameter
  .choice('Whether a profile stands for a category, or lies between two.', ['central', 'bounding'])
  .default('central');

export const assignToABetterClass = parameter.boolean('Whether the better category wins a tie.').default(true);

export const tiesOf = (settings: { readonly assignToABetterClass: boolean }): Ties =>
  settings.assignToABetterClass ? 'better' : 'worse';

export const profilesField: Field = { name: 'comparisonWithProfiles', choices: items('central', 'bounding') };

export const tiesField: Field = { name: 'assignToABetterClass', type: 'boolean', default: '1' };

/** The descriptor for XMCDA 3 adds the companions of the criteria. */
export function sortingEditions(
  flows: readonly string[],
  fields: readonly Field[],
  companions = ['criteria_scales'],
): Edition[] {
  const first = [
    'alternatives',
    'categories',
    'categories_profiles',
    'categories_values',
    'performance_table',
    'criteria',
  ];
  return ([2, 3] as const).map((xmcda) => ({
    xmcda,
    inputs: [...first, ...(xmcda === 3 ? companions : []), ...flows, 'method_parameters'],
    forms: { method_parameters: fields },
  }));
}

export const ORDER = `The highest number in \`categories_values\` is the best category. No profile may be worse than the one below it, by a
performance or by a flow.`;

export type Kind = 'central' | 'bounding';

/** From worst to best: one for each category, or one between each two. */
export function profilesFor(
  links: readonly CategoryProfile[],
  categories: readonly string[],
  kind: Kind,
  port: string,
): readonly string[] {
  if (kind === 'bounding') {
    const chain = atPort(port, () => chainProfiles(links));
    const linked = chain.getCategories();
    if (linked.length === categories.length && linked.every((id, h) => id === categories[h]))
      return chain.getProfiles();
    refuse(
      port,
      `the profiles link ${quoteAll(linked)} from worst to best, but categories_values has ${quoteAll(categories)}.`,
    );
  }
  const central = [...atPort(port, () => centralCategories(links))];
  for (const [profile, category] of central.filter(([, own]) => !categories.includes(own)))
    refuse(port, `the profile ${quote(profile)} stands for ${quote(category)}, which is no category.`);
  return categories.map((category) => {
    const own = central.filter(([, one]) => one === category);
    return own.length === 1
      ? own[0][0]
      : refuse(port, `${quote(category)} has ${own.length || 'no'} central profiles; expected one.`);
  });
}

export function checkPerformances(
  table: PerformanceTable,
  profiles: readonly string[],
  criteria: Criteria,
  port: string,
): void {
  const columns = criteriaOf(rowsOf(table, profiles, criteria, port), directionsOf(criteria.scales, criteria.ids));
  const crossing = crossingOf(columns, profiles);
  if (crossing !== undefined) refuse(port, crossing);
}

export interface Sorting {
  readonly alternatives: readonly string[];
  /** These two run from worst to best. */
  readonly categories: readonly string[];
  readonly profiles: readonly string[];
  readonly kind: Kind;
}

export function sortingOf(problem: Problem<typeof sortingInputs>, kind: Kind): Sorting {
  const categories = categoriesOf(problem);
  const profiles = profilesFor(problem.categories_profiles, categories, kind, 'categories_profiles');
  checkPerformances(problem.performance_table, profiles, problem.criteria, 'performance_table');
  return { alternatives: problem.alternatives, categories, profiles, kind };
}

/** Says where the flows of the profiles fall, if they do. */
export function disorderIn(flows: Float64Array, profiles: readonly string[]): string | undefined {
  const h = flows.findIndex((flow, k) => k > 0 && exceeds(flows[k - 1], flow));
  return h < 0
    ? undefined
    : `the profile ${quote(profiles[h])} lies above ${quote(profiles[h - 1])}, but has a worse flow.`;
}

/** The flows of the alternatives and then the profiles, times the sign that makes higher better. */
export function flowsOn<P extends string>(
  problem: Readonly<Record<NoInfer<P>, ReadonlyMap<string, Entry>>>,
  port: P,
  { alternatives: ids, profiles }: Sorting,
  sign = 1,
): Float64Array {
  const flows = numbersFor([...ids, ...profiles], problem[port], port, 'flow').map((flow) => sign * flow);
  const disorder = disorderIn(flows.subarray(ids.length), profiles);
  return disorder === undefined ? flows : refuse(port, disorder);
}

/** The category of each alternative by one of those flows, compared exactly. */
export function climbed(flows: Float64Array, { alternatives: { length: n }, kind }: Sorting, ties: Ties): number[] {
  const limits = kind === 'central' ? midpoints(flows.subarray(n)) : flows.subarray(n);
  return Array.from(flows.subarray(0, n), (flow) => climb(limits, flow, ties, 0));
}

/** A span is written as an interval even where its ends are equal. */
export function assignmentsOf(
  { alternatives: ids, categories }: Pick<Sorting, 'alternatives' | 'categories'>,
  places: readonly (number | Span)[],
): Map<string, Assignment> {
  return new Map(
    places.map((place, a): [string, Assignment] => [
      ids[a],
      typeof place === 'number' ? categories[place] : { lower: categories[place[0]], upper: categories[place[1]] },
    ]),
  );
}
