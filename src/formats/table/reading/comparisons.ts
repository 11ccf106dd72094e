// An AHP problem: the matrix of the criteria, and for each criterion a matrix of the alternatives.
import { InvalidInputError, quote, quoteAll } from '../../../model/errors.js';
import { fragment, type Fragment, type Relation } from '../../../model/fragment.js';
import { idsIn } from '../../../model/relation.js';
import { addressOf, type Block } from '../blocks/find.js';
import { isCorner, keyOf, looseId, type Subject } from '../cells/words.js';
import type { Roles } from '../roles/assign.js';
import { withNamesFirst } from '../roles/columns.js';
import { type Context, matrixPort, wants, withoutOptions } from '../roles/context.js';
import { headedSheet } from '../roles/header.js';
import { mostlyIn, type Outline } from '../roles/outline.js';
import type { Account } from './account.js';
import type { ProblemParts } from './problem.js';
import { readRelation } from './relations.js';

function readMatrix(block: Block, subject: Subject, context: Context): Relation {
  return readRelation(withNamesFirst(headedSheet(block.grid, context), context.onSkip), subject, context.onSkip);
}

export function readComparisons({ main, matrices }: Roles, context: Context, account: Account): ProblemParts {
  const { port, tag } = matrixPort(context) ?? { port: 'comparisons', tag: 'criteriaMatrix' };
  const relation = readMatrix(main, tag === 'criteriaMatrix' ? 'criterion' : 'alternative', context);
  account.read(port, main);
  const criteria = [...idsIn(relation)];
  const isWanted = !context.needs || wants(context, 'alternativesComparisons');
  const further = isWanted ? readPerCriterion(matrices, criteria, context, account) : [];
  return {
    criteria,
    matrices: [
      fragment(tag, relation, { id: port }),
      ...further.map((one) => ({ ...one, concept: 'alternativesComparisons' })),
    ],
  };
}

/** The criterion that a matrix is named after, by its title, its corner or its sheet. A title may hold other words too. */
function criterionOf({ names }: Outline, criteria: readonly string[]): string | undefined {
  const spaced = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .trim()} `;
  for (const name of names) {
    const exact =
      criteria.find((id) => id === name) ??
      criteria.find((id) => looseId(id) === looseId(name)) ??
      criteria.find((id) => keyOf(id) === keyOf(name));
    if (exact !== undefined) return exact;
  }
  for (const name of names) {
    const within = criteria.filter((id) => spaced(name).includes(spaced(id)));
    const longest = within.filter((id) => !within.some((other) => other !== id && spaced(other).includes(spaced(id))));
    if (longest.length === 1) return longest[0];
  }
  return undefined;
}

/** Each matrix under the id of its criterion. Without `criteria`, its title or its corner is that id. */
export function readPerCriterion(
  all: readonly Outline[],
  criteria: readonly string[] | undefined,
  context: Context,
  account: Account,
): Fragment[] {
  // Matrices over ids of their own compare something else, such as the parts of a criterion.
  const sizeOf = (one: Outline): number => all.filter((other) => mostlyIn(other.rows, one.rows)).length;
  const matrices =
    all.length > 1
      ? all.filter((one) => sizeOf(one) > 1)
      : criteria && criteria.length > 1 && !criterionOf(all[0] ?? { names: [] }, criteria)
        ? []
        : all;
  let ids = matrices.map((one) => (criteria ? criterionOf(one, criteria) : one.names.find((name) => !isCorner(name))));
  if (
    criteria &&
    ids.includes(undefined) &&
    ids.length === criteria.length &&
    ids.every((id, k) => id === undefined || id === criteria[k])
  ) {
    ids = [...criteria];
    const pairs = matrices.map(({ block }, k) => `${addressOf(block)} for ${quote(criteria[k])}`);
    context.onSkip?.(
      `not every matrix of the alternatives is titled with a criterion, so they are taken in order: ${pairs.join(', ')}`,
    );
  }
  return matrices.map(({ block }, k) => {
    const id = ids[k];
    const fix = `put the name of its criterion above it or in its corner${criteria ? ` (${quoteAll(criteria)})` : ''}`;
    if (id === undefined) throw new InvalidInputError(`the matrix in ${addressOf(block)} names no criterion; ${fix}`);
    const first = ids.indexOf(id);
    if (first < k)
      throw new InvalidInputError(
        `the matrices in ${addressOf(matrices[first].block)} and ${addressOf(block)} are both for ${quote(id)}; point at a sheet or a range that holds one set of them`,
      );
    account.read(`the comparisons on ${quote(id)}`, block);
    const plain = withoutOptions(context);
    return fragment('alternativesMatrix', readMatrix(block, 'criterion', plain), { id });
  });
}
