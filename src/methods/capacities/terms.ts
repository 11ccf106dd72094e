// Reads what is said of sets of criteria, and a capacity that is given by its terms.
import { quote, quoteAll, refuse } from '../../model/errors.js';
import type { Relation, SetValue } from '../../model/fragment.js';
import { positionsOf } from '../../model/ids.js';
import { didYouMean } from '../../model/suggest.js';
import { describeEntry, type Entry, numberOf } from '../../model/value.js';
import { rounded } from '../../model/words.js';
import { checkField, kinds } from '../common/fields.js';
import type { TableProblem } from '../common/problem.js';
import { sum } from '../numerics/statistics.js';
import { Capacity, type Coalition, MOST_ENUMERATED } from './capacity.js';

/** What a port says of some criteria. */
export interface OnCriteria {
  readonly port: string;
  readonly members: readonly string[];
  readonly value: Entry;
}

export function onSingles(port: string, values: ReadonlyMap<string, Entry> | undefined): OnCriteria[] {
  checkField(values, port, kinds.values);
  return Array.from(values ?? [], ([id, value]) => ({ port, members: [id], value }));
}

/** NA says nothing. */
export function onPairs(port: string, relation: Relation | undefined): OnCriteria[] {
  checkField(relation, port, kinds.relation);
  return [...(relation ?? [])].flatMap(({ row, column, value }) => {
    if (value === undefined) refuse(port, `the pair of ${quoteAll([row, column])} has no value.`);
    return value === null ? [] : { port, members: [row, column], value };
  });
}

export function onSets(port: string, values: readonly SetValue[] | undefined): OnCriteria[] {
  const fits = (list: unknown): boolean =>
    Array.isArray(list) && list.every((one) => Array.isArray(one?.members) || typeof one?.setId === 'string');
  checkField(values, port, { expected: 'an array of { members, value }', fits });
  return (values ?? []).map(({ members, setId, value }) => ({
    port,
    members: members ?? refuse(port, `no set has the id ${quote(setId ?? '')}.`),
    value,
  }));
}

export function numberIn({ port, members, value }: OnCriteria): number {
  return (
    numberOf(value) ?? refuse(port, `the value for ${quoteAll(members)} is ${describeEntry(value)}; expected a number.`)
  );
}

/** Refuses an id that is neither in the table nor listed as inactive. */
export function checkKnown(
  { performanceTable: { criteria: ids }, criteria }: TableProblem,
  said: readonly OnCriteria[],
): void {
  const known = new Set([...ids, ...(criteria ?? []).filter(({ active }) => active === false).map(({ id }) => id)]);
  for (const { port, members } of said) {
    const id = members.find((one) => !known.has(one));
    if (id !== undefined)
      refuse(port, `${quote(id)} is not a criterion of the performance table.${didYouMean(id, ids)}`);
  }
}

/** The set of these members, or `undefined` if one of them takes no part. */
export function coalitionOf(
  { port, members }: Omit<OnCriteria, 'value'>,
  criteria: readonly string[],
): Coalition | undefined {
  if (members.length === 0) refuse(port, 'a set is empty; expected one criterion or more.');
  if (new Set(members).size < members.length) refuse(port, `the set of ${quoteAll(members)} repeats a criterion.`);
  const set = members.flatMap((id) => positionsOf(criteria).get(id) ?? []);
  return set.length === members.length ? set.sort((a, b) => a - b) : undefined;
}

/** Rounded terms may leave a gain this far below 0. */
const SLACK = 1e-6;

/** The capacity with these terms as they are, less those on criteria that take no part. It must be monotone. */
export function capacityOf(given: readonly OnCriteria[], criteria: readonly string[], port: string): Capacity {
  const ports = new Map<string, string>();
  const [sets, terms]: [Coalition[], number[]] = [[], []];
  for (const term of given) {
    const set = coalitionOf(term, criteria);
    if (!set) continue;
    const earlier = ports.get(set.join());
    const where = earlier === term.port ? '' : `, here and on ${earlier}`;
    if (earlier) refuse(term.port, `the term on ${quoteAll(term.members)} is given twice${where}.`);
    ports.set(set.join(), term.port);
    const value = numberIn(term);
    if (value === 0) continue;
    if (set.length > 2 && criteria.length > MOST_ENUMERATED) {
      const cause = `with more than ${MOST_ENUMERATED} criteria, ${term.port} may only hold terms on one or two`;
      refuse(term.port, `there is a term on ${quoteAll(term.members)}; ${cause}.`);
    }
    sets.push(set);
    terms.push(value);
  }
  const total = sum(terms);
  if (!(total > 0 && total < Infinity))
    refuse(port, `the terms of the capacity sum to ${total}; expected a finite sum above 0.`);
  const capacity = new Capacity(criteria, sets, Float64Array.from(terms));
  const loss = capacity
    .normalized()
    .leastGains()
    .find(({ value }) => !(value >= -SLACK));
  if (!loss) return capacity;
  const others = loss.over.length > 0 ? `added to ${quoteAll(loss.over.map((j) => criteria[j]))}` : 'alone';
  return refuse(
    port,
    `the capacity is not monotone: ${quote(criteria[loss.criterion])}, ${others}, is worth ${rounded(loss.value * total)}, so a better value on it could lower a score.`,
  );
}

export interface CapacityTerms {
  /** The Möbius term of each criterion alone. */
  readonly singleTerms?: ReadonlyMap<string, Entry>;
  /** Those of pairs: in either triangle, or equal in both. */
  readonly pairTerms?: Relation;
  /** Those of sets of any size. */
  readonly setTerms?: readonly SetValue[];
}

/** Each pair once, without the zeros of the diagonal. */
function distinctPairs(pairs: readonly OnCriteria[]): OnCriteria[] {
  const distinct = new Map<string, OnCriteria>();
  for (const pair of pairs) {
    const { port, members } = pair;
    const value = numberIn(pair);
    if (members[0] === members[1]) {
      if (value !== 0)
        refuse(port, `${quote(members[0])} has ${value} with itself; its own term belongs on singleTerms.`);
      continue;
    }
    const key = JSON.stringify(members.toSorted());
    const other = numberIn(distinct.get(key) ?? pair);
    if (other !== value)
      refuse(port, `the term on ${quoteAll(members)} is ${value} one way and ${other} the other; expected one value.`);
    distinct.set(key, pair);
  }
  return [...distinct.values()];
}

/** The capacity that the three ports add up to. */
export function givenCapacity(problem: TableProblem & CapacityTerms, criteria: readonly string[]): Capacity {
  const port =
    (['setTerms', 'pairTerms', 'singleTerms'] as const).find((name) => problem[name] !== undefined) ??
    refuse('singleTerms', 'there is no capacity; expected its terms on singleTerms, pairTerms or setTerms.');
  const given = [
    ...onSingles('singleTerms', problem.singleTerms),
    ...distinctPairs(onPairs('pairTerms', problem.pairTerms)),
    ...onSets('setTerms', problem.setTerms),
  ];
  checkKnown(problem, given);
  return capacityOf(given, criteria, port);
}

/** Each term with the ids of its set. */
export function termsBySet({ criteria, sets, terms }: Capacity): { members: string[]; value: number }[] {
  return sets.map((set, s) => ({ members: set.map((j) => criteria[j]), value: terms[s] }));
}
