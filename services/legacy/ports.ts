// The inputs that legacy services have in common. Data on ids that take no part is passed over, as the originals did.
import { numericTable, weightsOf } from '../../src/methods/common/problem.js';
import type { Scale, Thresholds } from '../../src/model/criteria.js';
import { InvalidInputError, refuse } from '../../src/model/errors.js';
import { type Fragment, fragmentsOf, type Member, type Tag } from '../../src/model/fragment.js';
import type { Parameter } from '../../src/model/parameter.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import type { Entry } from '../../src/model/value.js';
import { fragmentsInput, Input, input } from '../../src/engine/declare.js';

function reject(message: string): never {
  throw new InvalidInputError(message);
}

/** For an optional input that these settings need. */
export function refuseMissing(port: string, purpose = 'a comparison with profiles'): never {
  return refuse(port, `this input is missing; it is needed for ${purpose}.`);
}

/** An id that is listed twice takes no part if it is marked as inactive once. */
export function activeAmong(members: readonly Member[]): string[] {
  const ids = new Set(members.map(({ id }) => id));
  for (const { id, active } of members) if (active === false) ids.delete(id);
  return [...ids];
}

/** Several lists add up. */
function activeIn(lists: readonly { readonly content: readonly Member[] }[]): string[] {
  return activeAmong(lists.flatMap(({ content }) => content));
}

/** The whole list, with names and inactive members. One or more are active. */
export function membersInput<G extends 'alternatives' | 'criteria'>(tag: G): Input<readonly Member[], G> {
  return input(tag, `The ${tag}; inactive ones take no part.`).map((members) =>
    activeAmong(members).length > 0
      ? members
      : reject(`no ${tag === 'criteria' ? 'criterion' : 'alternative'} is active.`),
  );
}

/** The active alternatives in their order: one or more. */
export const alternativesInput = fragmentsInput('alternatives', 'The alternatives; inactive ones take no part.')
  .map(activeIn)
  .map((ids) => (ids.length > 0 ? ids : reject('no alternative is active.')));

/** An optional list that only narrows down the ids in the data: see `filtered`. Without the tag it narrows nothing. */
export function filterInput<G extends 'alternatives' | 'criteria'>(tag: G): Input<ReadonlySet<string> | undefined, G> {
  return fragmentsInput(tag, `When given, only those of the ${tag} in the data that are active here take part.`)
    .map((lists) => (lists.length > 0 ? new Set(activeIn(lists)) : undefined))
    .optional();
}

/** Those of the alternatives on `port` that pass the filter: one or more. */
export function filtered(ids: Iterable<string>, filter: ReadonlySet<string> | undefined, port: string): string[] {
  const all = [...new Set(ids)];
  if (all.length === 0) refuse(port, 'it holds no alternative.');
  const kept = all.filter((id) => filter?.has(id) ?? true);
  return kept.length > 0 ? kept : refuse('alternatives', `no alternative of ${port} is active here.`);
}

/** The active criteria, with what XMCDA 2 keeps inside them and later families send as companions. */
export interface Criteria {
  readonly ids: readonly string[];
  readonly scales: ReadonlyMap<string, Scale>;
  readonly thresholds: ReadonlyMap<string, Thresholds>;
}

export function criteriaInput(description: string): Input<Criteria, 'criteria'> {
  const traits = { description, required: true, alsoReads: ['criteriaScales', 'criteriaThresholds'] } as const;
  return new Input('criteria', traits, ({ fragments }) => {
    const ids = activeIn(fragmentsOf(fragments, 'criteria'));
    if (ids.length === 0) reject('no criterion is active.');
    const scales = new Map(fragmentsOf(fragments, 'criteriaScales').flatMap(({ content }) => [...content]));
    const thresholds = new Map<string, Thresholds>();
    for (const [id, more] of fragmentsOf(fragments, 'criteriaThresholds').flatMap(({ content }) => [...content])) {
      thresholds.set(id, new Map([...(thresholds.get(id) ?? []), ...more]));
    }
    return { ids, scales, thresholds };
  });
}

/** For a service that reads directions, but no thresholds. */
export const directedCriteriaInput = criteriaInput('The criteria, with their directions.').with({
  alsoReads: ['criteriaScales'],
});

/** For a service that reads neither scales nor thresholds, so that a fault in those does no harm. */
export const criterionIdsInput = criteriaInput('The criteria; inactive ones take no part.')
  .with({ alsoReads: [] })
  .map(({ ids }) => ids);

/** A required input that holds one `tag`, or several of which one has the `concept`. */
export function conceptInput<G extends Tag>(tag: G, description: string, concept?: string): Input<Fragment<G>, G> {
  return fragmentsInput(tag, description).map((all) => {
    const marked = all.filter((one) => concept && one.concept?.toLowerCase() === concept.toLowerCase());
    const found = all.length > 1 ? marked : all;
    if (found.length === 1) return found[0];
    const expected = concept && all.length > 1 ? `exactly one with the mcdaConcept ${concept}` : 'one';
    return reject(`the document holds ${all.length || 'no'} ${tag}; expected ${expected}.`);
  });
}

export const weightsInput = conceptInput('criteriaValues', 'The weight of each criterion, 0 or more.', 'Importance')
  .map(({ content }) => content)
  .with({ role: 'weights' });

/** The weights of these criteria as given: none negative, and not all 0. */
export function weightsFor(criteria: readonly string[], given: ReadonlyMap<string, Entry>): Float64Array {
  const weights = new Map([...given].filter(([id]) => criteria.includes(id)));
  return weightsOf({ weights, performanceTable: PerformanceTable.fromRows(criteria, []) }, criteria);
}

export const performancesInput = conceptInput('performanceTable', 'The performances of the alternatives.', 'REAL')
  .map(({ content }) => content)
  .with({ role: 'performanceTable' });

export const profilesInput = conceptInput('performanceTable', 'The performances of the profiles.', 'FICTIVE')
  .map(({ content }) => content)
  .with({ role: 'profilesPerformanceTable' });

export const functionsInput = input(
  'criteriaFunctions',
  'The points of each function. XMCDA 2 has them within criteria.',
);

/** These rows on the active criteria, with a number in every cell. */
export function rowsOf(
  table: PerformanceTable,
  rows: readonly string[],
  { ids, scales }: Pick<Criteria, 'ids' | 'scales'>,
  port?: string,
): PerformanceTable {
  return numericTable(table.select(rows, ids), scales, port);
}

/** A port of its own for one parameter. Alone in its document, the parameter may have any name or none. */
export function parameterInput<T>(name: string, parameter: Parameter<T>): Input<T, 'programParameters'> {
  return input('programParameters', `${parameter.description} One parameter: ${parameter.domain.expected}.`).map(
    (all) => {
      const found = all.length > 1 ? all.filter((one) => one.id === name || one.name === name) : all;
      if (found.length !== 1) reject(`the document holds ${all.length || 'no'} parameters; expected one.`);
      return parameter.read(name, found[0].value);
    },
  );
}
