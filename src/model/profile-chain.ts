import { CatsAndProfs } from './cats-and-profs.js';
import { XMCDAErrorsManager } from './errors-manager.js';
import { quote, quoteAll } from './errors.js';
import type { CategoryProfile } from './fragment.js';

type Reporter = Pick<XMCDAErrorsManager, 'error'>;

/** A profile that separates two categories. */
export interface Limit {
  readonly profile: string;
  readonly lower: string;
  readonly upper: string;
}

const MOST_PIECES_SHOWN = 5;

/**
 * Orders categories and profiles by the lower and upper links alone, whatever the order of the entries. A faulty entry
 * is reported and skipped. If the others do not form one chain, that is reported too, and the result is empty.
 */
export function chainProfiles(
  profiles: readonly CategoryProfile[],
  errors: Reporter = new XMCDAErrorsManager(),
): CatsAndProfs {
  const limits = soundLimits(profiles, errors);
  const chains = chainsOf(limits);
  const result = new CatsAndProfs();
  const fault = chainFault(limits, chains);
  if (fault !== undefined) {
    errors.error(fault);
    return result;
  }
  for (const category of categoriesOf(chains[0])) result.addCategory(category);
  for (const { profile } of chains[0]) result.addProfile(profile);
  return result;
}

/** The entries that lie between two categories and repeat nothing of an earlier one. The others are reported. */
export function soundLimits(profiles: readonly CategoryProfile[], errors: Reporter): Limit[] {
  const taken = { profile: new Map<string, Limit>(), lower: new Map<string, Limit>(), upper: new Map<string, Limit>() };
  for (const entry of profiles) {
    const limit = entry as Limit;
    const fault = shapeFault(entry) ?? repeatFault(limit, taken);
    if (fault !== undefined) errors.error(fault);
    else for (const part of ['profile', 'lower', 'upper'] as const) taken[part].set(limit[part], limit);
  }
  return [...taken.profile.values()];
}

function shapeFault({ profile, lower, upper, central }: CategoryProfile): string | undefined {
  if (!profile) return 'a profile has no id';
  const subject = `the profile ${quote(profile)}`;
  const expected = 'expected the limit between a lower and an upper category';
  if (central !== undefined) return `${subject} is the central profile of the category ${quote(central)}; ${expected}`;
  if (lower && upper) return undefined;
  if (lower) return `${subject} lies above ${quote(lower)} but has no upper category; ${expected}`;
  if (upper) return `${subject} lies below ${quote(upper)} but has no lower category; ${expected}`;
  return `${subject} names no category; ${expected}`;
}

function repeatFault(
  { profile, lower, upper }: Limit,
  taken: Record<keyof Limit, ReadonlyMap<string, Limit>>,
): string | undefined {
  if (taken.profile.has(profile)) return `the profile ${quote(profile)} is given more than once`;
  const clash = (category: string, side: string, earlier: Limit | undefined): string | undefined =>
    earlier &&
    `the category ${quote(category)} has two profiles directly ${side} it, ` +
      `${quote(earlier.profile)} and ${quote(profile)}; expected one`;
  return clash(lower, 'above', taken.lower.get(lower)) ?? clash(upper, 'below', taken.upper.get(upper));
}

/** The runs that start at a worst category. No category is repeated on one side, so no run branches or enters a cycle. */
function chainsOf(limits: readonly Limit[]): Limit[][] {
  const above = new Map(limits.map((limit) => [limit.lower, limit]));
  const uppers = new Set(limits.map(({ upper }) => upper));
  return limits
    .filter(({ lower }) => !uppers.has(lower))
    .map((first) => {
      const chain: Limit[] = [];
      for (let limit: Limit | undefined = first; limit; limit = above.get(limit.upper)) chain.push(limit);
      return chain;
    });
}

function chainFault(limits: readonly Limit[], chains: readonly Limit[][]): string | undefined {
  if (limits.length === 0) return 'no profile lies between two categories; expected at least one';
  const chained = new Set(chains.flat());
  const circular = limits.filter((limit) => !chained.has(limit));
  if (circular.length === 1) {
    const [{ profile, lower }] = circular;
    return `the profile ${quote(profile)} forms a cycle: ${quote(lower)} is both its lower and its upper category`;
  }
  if (circular.length > 1) {
    return (
      `the profiles ${quoteAll(circular.map(({ profile }) => profile))} form a cycle: ` +
      `each of the categories ${quoteAll(circular.map(({ lower }) => lower))} would be better than itself`
    );
  }
  if (chains.length === 1) return undefined;
  const pieces = chains.slice(0, MOST_PIECES_SHOWN).map(describeChain);
  if (chains.length > pieces.length) pieces.push('…');
  return (
    `the profiles form ${chains.length} separate chains, so the categories have no single order: ` +
    `${pieces.join('; ')}. Expected a profile between each two neighbouring categories`
  );
}

function describeChain(chain: readonly Limit[]): string {
  return `${quoteAll(categoriesOf(chain))} (linked by ${quoteAll(chain.map(({ profile }) => profile))})`;
}

function categoriesOf(chain: readonly Limit[]): string[] {
  return [chain[0].lower, ...chain.map(({ upper }) => upper)];
}

/** The two categories that each profile of a chain separates, from the worst profile. */
export function limitsOf(chain: CatsAndProfs): Limit[] {
  const categories = chain.getCategories();
  return chain.getProfiles().map((profile, h) => ({ profile, lower: categories[h], upper: categories[h + 1] }));
}
