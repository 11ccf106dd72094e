import { quote } from '../../../model/errors.js';
import type { Assignment, CategoryProfile } from '../../../model/fragment.js';
import type { Value } from '../../../model/value.js';
import type { Element } from './element.js';
import { readSetMembers } from './sets.js';
import { readValue } from './values.js';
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

export function readAssignments(list: Element, reading: Reading): Map<string, Assignment> {
  return reading.keyed(list.all('alternativeAssignment', 'alternativeAffectation'), 'alternative', (record) => {
    const target = record.choice('alternativeID', 'value', 'values');
    if (target.name !== 'categoriesInterval')
      return readSetMembers(record, 'categories', reading) ?? reading.reference(record, 'category');
    const bound = (name: string): string => reading.reference(target.one(name), 'category');
    return { lower: bound('lowerBound'), upper: bound('upperBound') };
  });
}
