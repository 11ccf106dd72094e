// Two steps compare alternatives over profiles and not the reverse, and take the ids of categories as those profiles.
import { refuse } from '../../../../src/model/errors.js';
import type { Pair } from '../../../../src/model/fragment.js';
import type { Limits } from '../../../../src/model/limits.js';
import { parameter } from '../../../../src/model/parameter.js';
import { checkEntries } from '../../../../src/engine/bounds.js';
import { input } from '../../../../src/engine/declare.js';
import type { Edition } from '../../diviz.js';
import { activeAmong, refuseMissing } from '../../ports.js';

export const comparison_with = parameter
  .choice('What the alternatives are compared with.', ['alternatives', 'profiles'])
  .default('alternatives');

export const profiles = input('categories', 'Their ids are the profiles. Needed for a comparison with profiles.')
  .map(activeAmong)
  .optional();

export const ONE_WAY = `All pairs of alternatives are compared, each with itself too. With \`profiles\` it is each alternative over each profile, and not
the reverse.`;

/** The later form has an item for each kind of profiles, to the same effect. */
export function oneWayEditions(inputs: readonly string[]): Edition[] {
  const edition = (version: string, ...choices: readonly string[]): Edition => ({
    versions: [version],
    inputs: [...inputs, 'profiles', 'method_parameters'],
    forms: { method_parameters: [{ name: 'comparison_with', choices }] },
  });
  return [edition('0.2.0', 'alternatives', 'profiles', 'profiles'), edition('0.1.0', 'alternatives', 'profiles')];
}

export function comparedPairs(
  problem: { readonly alternatives: readonly string[]; readonly profiles: readonly string[] | undefined },
  mode: 'alternatives' | 'profiles',
  port: string,
  limits: Limits,
): Pair[] {
  const columns = problem[mode] ?? refuseMissing('profiles');
  if (columns.length === 0) refuse('profiles', 'it holds no active category.');
  checkEntries(port, problem.alternatives.length * columns.length, limits);
  return problem.alternatives.flatMap((row) => columns.map((column) => ({ row, column })));
}
