import type { Details } from '../../model/fragment.js';
import type { Message } from '../../model/message.js';

export type Plural = 'alternatives' | 'criteria' | 'categories';

/** Most tags exist for alternatives, criteria and categories alike, under names made from these words. */
export const SINGULAR = { alternatives: 'alternative', criteria: 'criterion', categories: 'category' } as const;

export const PLURALS = Object.keys(SINGULAR) as Plural[];

export type Kind = (typeof SINGULAR)[Plural];

export const ID_TAG = { alternative: 'alternativeID', criterion: 'criterionID', category: 'categoryID' } as const;

export function statusOf(messages: readonly Message[]): NonNullable<Details['status']> {
  const levels = new Set(messages.map(({ level }) => level));
  return levels.has('error') ? 'error' : levels.has('warning') ? 'warning' : 'ok';
}
