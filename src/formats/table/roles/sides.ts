// Blocks that are known by their own marks.
import { outcomeNamed, subjectNamed } from '../cells/words.js';
import { type Context, wants } from './context.js';
import { headerOf, isCandidate, mostlyIn, type Outline } from './outline.js';

/** A block that is known by its own marks, and is never the table of performances. It fills the port of this name. */
export type SideRole = keyof typeof SIDE_ROLES;

export const PROFILES = /\b(profile?s?(PerformanceTable)?|boundar(y|ies)|limits)\b/i;

const isPair = (one: Outline, outcome: string): boolean =>
  one.sheet.width === 2 && outcomeNamed(headerOf(one, 1)) === outcome;

export const SIDE_ROLES = {
  words: (one) =>
    one.sheet.width <= 6 && one.names.some((name) => /^(words?|linguistic (terms?|variables?|scale))$/i.test(name)),
  categoriesRanks: (one) => isPair(one, 'rank') && subjectNamed(headerOf(one, 0)) === 'category',
  categoriesProfiles: (one) =>
    one.sheet.width === 3 &&
    [1, 2].every((j) => /^(lower|upper)/i.test(headerOf(one, j))) &&
    PROFILES.test(one.names.join()),
  profilesPerformanceTable: (one, context, all) => {
    const isNamed = ({ names, rows }: Outline): boolean =>
      PROFILES.test(names.join()) ||
      (wants(context, 'categoriesProfiles') && [...rows.keys()].every((id) => /^(profile|b\d+$)/.test(id)));
    const isTable = (other: Outline): boolean =>
      isCandidate(other) && mostlyIn(one.columns, other.columns) && !mostlyIn(one.rows, other.rows);
    return one.hasHeader && one.rows.size > 0 && isNamed(one) && all.some((other) => isTable(other) && !isNamed(other));
  },
  // For any other service these are results.
  assignments: (one, context) => isPair(one, 'category') && (!context.needs || wants(context, 'assignments')),
  referenceRanks: (one, context) => isPair(one, 'rank') && wants(context, 'referenceRanks'),
} satisfies Record<string, (one: Outline, context: Context, all: readonly Outline[]) => boolean>;
