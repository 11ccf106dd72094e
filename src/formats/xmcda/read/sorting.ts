import { quote } from '../../../model/errors.js';
import type { Assignment, AssignmentRecord, CategoryProfile } from '../../../model/fragment.js';
import type { Value } from '../../../model/value.js';
import type { Element } from './element.js';
import { readSetMembers } from './sets.js';
import { entryOf, readValue, valueElements } from './values.js';
import { defined, type Reading } from './context.js';

/** The ranks that XMCDA 2 categories hold themselves. */
export function readRanks(categories: Element, reading: Reading): Map<string, Value> {
  return reading.keyed(categories.all('category'), 'category', (category) => {
    const rank = category.optional('rank');
    return rank && readValue(rank, reading);
  });
}

/** XMCDA 2 lists the profiles and names their categories. */
export function readProfileLimits(list: Element, reading: Reading): CategoryProfile[] {
  const categoryIn = (holder?: Element): string | undefined => holder && reading.reference(holder, 'category');
  return reading.list(list.all('categoryProfile'), (record) => {
    const profile = reading.reference(record, 'alternative');
    const readLink = (): CategoryProfile => {
      const limits = record.optional('limits');
      const central = categoryIn(record.optional('central'));
      const lower = categoryIn(limits?.optional('lowerCategory'));
      const upper = categoryIn(limits?.optional('upperCategory'));
      if (!(lower ?? upper ?? central)) record.fault('it names no category');
      return defined({ profile, lower, upper, central });
    };
    return reading.attempt(record, readLink, () => `profile ${quote(profile)}`);
  });
}

/** Later versions list the categories and name their profiles. */
export function readCategoryBounds(list: Element, reading: Reading): CategoryProfile[] {
  type Link = { profile: string; lower?: string; upper?: string; central?: string };
  const links: Link[] = [];
  const latest = new Map<string, Link>();

  function claim(bound: Element | undefined, side: 'lower' | 'upper', category: string): void {
    if (!bound) return;
    const profile = reading.reference(bound, 'alternative');
    let link = latest.get(profile);
    if (!link || link[side] !== undefined) links.push((link = { profile }));
    latest.set(profile, link);
    link[side] = category;
  }

  reading.list(list.all('categoryProfile'), (record) => {
    const category = reading.reference(record, 'category');
    const readBounds = (): void => {
      const form = record.choice('categoryID');
      if (form.name === 'central') links.push({ profile: reading.reference(form, 'alternative'), central: category });
      claim(form.optional('lowerBound'), 'upper', category);
      claim(form.optional('upperBound'), 'lower', category);
    };
    reading.attempt(record, readBounds, () => `category ${quote(category)}`);
  });
  return links;
}

function readTarget(record: Element, reading: Reading, mayBeOpen: boolean): AssignmentRecord['assignment'] {
  const target = record.choice('alternativeID', 'value', 'values');
  if (target.name !== 'categoriesInterval')
    return readSetMembers(record, 'categories', reading) ?? reading.reference(record, 'category');
  const [lower, upper] = ['lowerBound', 'upperBound'].map((name) => {
    const bound = mayBeOpen ? target.optional(name) : target.one(name);
    return bound && reading.reference(bound, 'category');
  });
  return (lower ?? upper) ? defined({ lower, upper }) : target.fault('the interval has neither bound');
}

const recordsIn = (list: Element): Element[] => list.all('alternativeAssignment', 'alternativeAffectation');

export function readAssignments(list: Element, reading: Reading): Map<string, Assignment> {
  return reading.keyed(recordsIn(list), 'alternative', (record) => readTarget(record, reading, false) as Assignment);
}

export function readAssignmentRecords(list: Element, reading: Reading): AssignmentRecord[] {
  return reading.list(recordsIn(list), (record) =>
    defined({
      alternative: reading.reference(record, 'alternative'),
      assignment: readTarget(record, reading, true),
      value: entryOf(valueElements(record), reading),
    }),
  );
}

/** Whether each alternative has one assignment, with both its ends and no value. */
export function isPlain(records: readonly AssignmentRecord[]): boolean {
  const isClosed = ({ assignment: to }: AssignmentRecord): boolean =>
    typeof to === 'string' || Array.isArray(to) || Object.keys(to).length === 2;
  const alternatives = new Set(records.map(({ alternative }) => alternative));
  return alternatives.size === records.length && records.every((one) => isClosed(one) && one.value === undefined);
}
