import { criteriaOf, type Criterion } from '../../../../src/methods/outranking/blocks/criteria.js';
import { directionOf } from '../../../../src/model/criteria.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { CategoryProfile, Relation } from '../../../../src/model/fragment.js';
import { compareIds } from '../../../../src/model/ids.js';
import { parameter, type ParameterSet, type Settings } from '../../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import { chainProfiles } from '../../../../src/model/profile-chain.js';
import { fragmentOutput, input } from '../../../../src/engine/declare.js';
import { atPort } from '../../../../src/engine/refusal.js';
import type { Context, Inputs, Outputs, Problem, Result } from '../../../../src/engine/service.js';
import * as flats from '../../examples.js';
import {
  alternativesInput,
  type Criteria,
  criteriaInput,
  performancesInput,
  profilesInput,
  refuseMissing,
  rowsOf,
} from '../../ports.js';
import { Comparison } from '../../relations.js';
import type { Edition, Field } from '../../diviz.js';
import type { LegacyDeclaration, LegacyService, NoParameters } from '../../provider.js';
import { put } from '../provider.js';

/** For the steps that have parameters. */
export const electreStep = put.with({ parametersPort: 'method_parameters', parametersRequired: true });

export const comparison_with = parameter
  .choice('What the alternatives are compared with.', ['alternatives', 'boundary_profiles', 'central_profiles'])
  .default('alternatives');

export const comparisonField: Field = { name: 'comparison_with', choices: comparison_with.domain.choices };

export const direction = parameter
  .choice('Whether to draw the best or the worst first.', ['downwards', 'upwards'])
  .default('downwards');

export const classes_profiles = input(
  'categoriesProfiles',
  'The profiles and their categories. Needed for a comparison with profiles.',
).optional();

export const indexOutput = fragmentOutput('alternativesMatrix', 'From 0 to 1, for each pair that is compared.');

export const tableInputs = {
  alternatives: alternativesInput,
  criteria: criteriaInput('The criteria, with their directions (by default max) and thresholds.'),
  performance_table: performancesInput,
  classes_profiles,
  profiles_performance_table: profilesInput.optional(),
};

export const tableExample = {
  alternatives: flats.alternatives,
  criteria: flats.criteria,
  performance_table: flats.performances,
  method_parameters: { comparison_with: 'alternatives' },
};

export const PAIRS = `All pairs of alternatives are compared, each with itself too. With profiles it is each alternative over each profile, and then
the reverse. We take \`alternatives\` where \`comparison_with\` is absent.`;

export const THRESHOLDS = `A threshold is constant, or linear in the worse of the two performances, even where the other is a profile's and whatever
type it states. A missing \`indifference\` (\`q\`) or \`preference\` (\`p\`) is 0, and we also read \`ind\` and \`pref\`. Thresholds that are
negative or out of order are used as given, with a warning. A lead that differs from a threshold only by rounding lies on it.`;

type Mode = ReturnType<typeof comparison_with.read>;

interface ComparisonProblem {
  readonly alternatives: readonly string[];
  readonly classes_profiles: readonly CategoryProfile[] | undefined;
}

function centralProfiles(links: readonly CategoryProfile[]): string[] {
  const stray = links.find(({ central }) => central === undefined);
  if (stray) refuse('classes_profiles', `the profile ${quote(stray.profile)} is not the central one of a category.`);
  if (links.length === 0) refuse('classes_profiles', 'it holds no profile.');
  return [...new Set(links.map(({ profile }) => profile))];
}

/** The list of alternatives may name the profiles too. */
export function comparisonWith(listed: readonly string[], profiles: readonly string[]): Comparison {
  const alternatives = listed.filter((id) => !profiles.includes(id));
  if (alternatives.length === 0) refuse('alternatives', 'only profiles are active; expected an alternative.');
  return new Comparison(alternatives, profiles);
}

function comparisonOf({ alternatives, classes_profiles }: ComparisonProblem, mode: Mode): Comparison {
  if (mode === 'alternatives') return new Comparison(alternatives);
  const links = classes_profiles ?? refuseMissing('classes_profiles', `a comparison with ${mode}`);
  if (mode === 'central_profiles') return comparisonWith(alternatives, centralProfiles(links));
  return comparisonWith(alternatives, atPort('classes_profiles', () => chainProfiles(links)).getProfiles());
}

type WithComparison<P> = P & { readonly comparison_with: typeof comparison_with };
type ComparisonInputs = Inputs & Pick<typeof tableInputs, 'alternatives' | 'classes_profiles'>;

/** A step that has the parameter `comparison_with`, and gets the comparison that it asks for. */
export function comparisonStep<
  const N extends string,
  I extends ComparisonInputs,
  O extends Outputs,
  P extends ParameterSet = NoParameters,
>(
  declaration: Omit<LegacyDeclaration<N, I, P, O>, 'cost' | 'solve' | 'finding' | 'pictures'> & {
    readonly solve: (
      comparison: Comparison,
      problem: NoInfer<Problem<I>>,
      settings: NoInfer<Settings<P>>,
      context: Context,
    ) => NoInfer<Result<O>>;
  },
): LegacyService<N, I, WithComparison<P>, O> {
  return electreStep.service<N, I, O, WithComparison<P>>({
    ...declaration,
    parameters: { comparison_with, ...(declaration.parameters as P) },
    cost: 'quadratic',
    solve(problem, settings, context) {
      const comparison = comparisonOf(problem as ComparisonProblem, settings.comparison_with as Mode);
      return declaration.solve(comparison, problem, settings, context);
    },
  });
}

/** The edition of a `comparisonStep` from this version on, with the inputs and fields that are its own. */
export function comparisonEdition(since: string, inputs: readonly string[], ...fields: readonly Field[]): Edition {
  return {
    versions: [since, '0.3'],
    inputs: ['alternatives', 'classes_profiles', ...inputs, 'method_parameters'],
    forms: { method_parameters: [comparisonField, ...fields] },
  };
}

/** The same for a step on `tableInputs`. */
export function tableEdition(since: string, more: readonly string[] = [], ...fields: readonly Field[]): Edition {
  return comparisonEdition(since, ['criteria', 'performance_table', 'profiles_performance_table', ...more], ...fields);
}

/** The main output of a comparison, which says so if it is with profiles. */
export function marked({ profiles }: Comparison, content: Relation): { content: Relation; concept?: string } {
  return profiles.length > 0 ? { content, concept: 'alternativesProfilesComparisons' } : { content };
}

interface TableProblem {
  readonly criteria: Criteria;
  readonly performance_table: PerformanceTable;
  readonly profiles_performance_table: PerformanceTable | undefined;
}

/** The active criteria, with a row for each alternative and profile of the comparison. */
export function criteriaFor(problem: TableProblem, { alternatives, profiles }: Comparison): Criterion[] {
  const { criteria } = problem;
  const table = rowsOf(problem.performance_table, alternatives, criteria);
  const directions = criteria.ids.map((id) => directionOf(criteria.scales.get(id)) ?? 'max');
  if (profiles.length === 0) return criteriaOf(table, directions);
  const port = 'profiles_performance_table';
  return criteriaOf(table, directions, rowsOf(problem[port] ?? refuseMissing(port), profiles, criteria, port));
}

/** A number for each id, sorted by id. */
export function sortedById(ids: readonly string[], numbers: Float64Array): Map<string, number> {
  return new Map(ids.map((id, a) => [id, numbers[a]] as const).sort(([a], [b]) => compareIds(a, b)));
}
