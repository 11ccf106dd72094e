// Two steps compare alternatives over profiles and not the reverse, and take the ids of categories as those profiles.
import { refuse } from '../../../../src/model/errors.js';
import type { Pair } from '../../../../src/model/fragment.js';
import type { Limits } from '../../../../src/model/limits.js';
import { parameter } from '../../../../src/model/parameter.js';
import { checkEntries } from '../../../../src/engine/bounds.js';
import { input } from '../../../../src/engine/declare.js';
import { activeAmong } from '../../ports.js';

export const comparison_with = parameter
  .choice('What the alternatives are compared with.', ['alternatives', 'profiles'])
  .default('alternatives');

export const profiles = input('categories', 'Their ids are the profiles. Needed for a comparison with profiles.')
  .map(activeAmong)
  .optional();

export const ONE_WAY = `All pairs of alternatives are compared, each with itself too. With \`profiles\` it is each alternative over each profile, and not
the reverse.`;

export function comparedPairs(
  problem: { readonly alternatives: readonly string[]; readonly profiles: readonly string[] | undefined },
  mode: 'alternatives' | 'profiles',
  port: string,
  limits: Limits,
): Pair[] {
  const columns =
    problem[mode] ?? refuse('profiles', 'this input is missing; it is needed for a comparison with profiles.');
  if (columns.length === 0) refuse('profiles', 'it holds no active category.');
  checkEntries(port, problem.alternatives.length * columns.length, limits);
  return problem.alternatives.flatMap((row) => columns.map((column) => ({ row, column })));
}
