// Categories with their ranks, which XMCDA 2 keeps inside them.
import { checkRanks } from '../../src/methods/sorting/problem.js';
import type { CatsAndProfs } from '../../src/model/cats-and-profs.js';
import { quote, refuse } from '../../src/model/errors.js';
import type { Entry } from '../../src/model/value.js';
import { contentOf, Input } from '../../src/engine/declare.js';

export interface RankedCategories {
  readonly ids: readonly string[];
  readonly ranks: ReadonlyMap<string, Entry>;
}

export const rankedCategoriesInput = new Input(
  'categories',
  {
    description: 'The categories, each with its rank, 1 being the best.',
    required: true,
    role: 'categoriesRanks',
    alsoReads: ['categoriesValues'],
  },
  ({ fragments }): RankedCategories => ({
    ids: contentOf(fragments, 'categories').map(({ id }) => id),
    ranks: contentOf(fragments, 'categoriesValues'),
  }),
);

/** Refuses a list that lacks a category of the profiles, or ranks them in another order. */
export function checkCategories(
  { ids, ranks }: RankedCategories,
  chain: CatsAndProfs,
  port: string,
  chainPort: string,
): void {
  const categories = chain.getCategories();
  const absent = categories.find((id) => !ids.includes(id));
  if (absent !== undefined) refuse(port, `the category ${quote(absent)} of ${chainPort} is missing.`);
  checkRanks(chain, new Map([...ranks].filter(([id]) => categories.includes(id))));
}
