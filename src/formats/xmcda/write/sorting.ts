import { quote } from '../../../model/errors.js';
import type { AssignmentRecord, CategoryProfile, Fragment } from '../../../model/fragment.js';
import { element } from '../../xml/write.js';
import { lines, list, recordsOf, reference } from './markup.js';
import type { Target } from './target.js';
import type { Kind } from '../vocabulary.js';
import type { SetList } from './sets.js';
import { writeEntry } from './values.js';

function holder(name: string, kind: Kind, id: string | undefined): string {
  return id === undefined ? '' : element(name, reference(kind, id));
}

function byProfile(links: readonly CategoryProfile[], target: Target): string[] {
  return links.flatMap(({ profile, lower, upper, central }) => {
    const limits = holder('lowerCategory', 'category', lower) + holder('upperCategory', 'category', upper);
    if (limits && (lower === undefined || upper === undefined) && !target.since('2.2.2', '3.0.1')) {
      target.cannotHold(`the profile ${quote(profile)}, which has a category on one side only`);
    }
    return [limits && element('limits', limits), holder('central', 'category', central)]
      .filter(Boolean)
      .map((form) => element('categoryProfile', reference('alternative', profile) + form));
  });
}

function byCategory(links: readonly CategoryProfile[], target: Target): string[] {
  type Bounds = { category: string; lowerBound?: string; upperBound?: string; central?: string };
  const records: Bounds[] = [];
  const latest = new Map<string, Bounds>();

  function bound(category: string | undefined, side: 'lowerBound' | 'upperBound', profile: string): void {
    if (category === undefined) return;
    let record = latest.get(category);
    if (!record || record[side] !== undefined) records.push((record = { category }));
    latest.set(category, record);
    record[side] = profile;
  }

  for (const { profile, lower, upper, central } of links) {
    bound(lower, 'upperBound', profile);
    bound(upper, 'lowerBound', profile);
    if (central !== undefined) records.push({ category: central, central: profile });
  }
  return records.map(({ category, lowerBound, upperBound, central }) => {
    const bounds = holder('lowerBound', 'alternative', lowerBound) + holder('upperBound', 'alternative', upperBound);
    if (bounds && (lowerBound === undefined || upperBound === undefined) && !target.since('2.2.2', '3.0.1')) {
      target.cannotHold(`the category ${quote(category)}, which has a profile on one side only`);
    }
    const form = bounds ? element('bounding', bounds) : holder('central', 'alternative', central);
    return element('categoryProfile', reference('category', category) + form);
  });
}

export function writeProfiles(profiles: Fragment<'categoriesProfiles'>, target: Target): string {
  const hasDescription = target.since('2.2.2', '3.0.2');
  const naming = hasDescription ? profiles : target.keep({ ...profiles, comment: undefined }, profiles, profiles.tag);
  return list(
    'categoriesProfiles',
    naming,
    lines((target.family === 2 ? byProfile : byCategory)(profiles.content, target)),
  );
}

export function writeAssignments(
  assignments: Fragment<'alternativesAssignments' | 'assignmentRecords'>,
  target: Target,
  sets: SetList,
): string {
  function writeTarget(assignment: AssignmentRecord['assignment']): string {
    if (typeof assignment === 'string') return reference('category', assignment);
    if ('length' in assignment) return sets.reference({ members: assignment });
    const { lower, upper } = assignment;
    return element(
      'categoriesInterval',
      holder('lowerBound', 'category', lower) + holder('upperBound', 'category', upper),
    );
  }
  const all =
    assignments.tag === 'assignmentRecords'
      ? assignments.content.map((record) => [record.alternative, record] as const)
      : Array.from(
          assignments.content,
          ([alternative, assignment]) => [alternative, { alternative, assignment }] as const,
        );
  const word = target.family === 2 ? 'Affectation' : 'Assignment';
  const records = recordsOf<AssignmentRecord>(all, 'alternative', ({ assignment, value }, id) => {
    const entry = value === undefined ? '' : writeEntry(value, target);
    return element(`alternative${word}`, reference('alternative', id) + writeTarget(assignment) + entry);
  });
  return list(`alternatives${word}s`, assignments, records);
}
