// The three services that infer a majority rule, which differ in little but their names.
import { contentOf, fragmentsInput, Input, input, output } from '../../src/engine/declare.js';
import { mrSortInference } from '../../src/methods/learning/mr-sort/mr-sort-inference.js';
import type { CatsAndProfs } from '../../src/model/cats-and-profs.js';
import { directionOf } from '../../src/model/criteria.js';
import { quote, refuse } from '../../src/model/errors.js';
import type { Contents, Member } from '../../src/model/fragment.js';
import type { Message } from '../../src/model/message.js';
import type { Monitor } from '../../src/model/monitor.js';
import { OrderedInterval } from '../../src/model/ordered-interval.js';
import { parameter } from '../../src/model/parameter.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import { chainProfiles, type Limit, limitsOf } from '../../src/model/profile-chain.js';
import type { Entry } from '../../src/model/value.js';
import { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { alternatives, criteria, performances, xmcda2 } from './examples.js';
import {
  alternativesInput,
  type Criteria,
  directedCriteriaInput,
  performancesInput,
  profilesInput,
  rowsOf,
  weightsInput,
} from './ports.js';
import { Participants } from './statements.js';

const categories = new Input(
  'categories',
  {
    description: 'The categories, with their ranks; 1 is the best.',
    required: true,
    alsoReads: ['categoriesValues'],
    role: 'categoriesRanks',
  },
  ({ fragments }) => ({ members: contentOf(fragments, 'categories'), ranks: contentOf(fragments, 'categoriesValues') }),
);

export const exampleInputs = {
  alternatives: alternativesInput,
  criteria: directedCriteriaInput.with({ description: 'The criteria; one without a direction is maximised.' }),
  categories,
  perfs_table: performancesInput,
  assign: input('alternativesAssignments', 'The one category of each example.').with({ role: 'assignments' }),
};

const lambda = parameter.real('The majority threshold.', { above: 0, maximum: 1 });

/** Either the weights with λ, or the profiles. */
export const partInputs = {
  crit_weights: weightsInput.with({ description: 'The weights, if they are not to be inferred.' }).optional(),
  lambda: fragmentsInput('programParameters', 'With crit_weights: the parameter lambda, as a share of their sum.')
    .map((lists) => lists.flatMap(({ content }) => content))
    .map((all) => all.find(({ id, name }) => [id, name].includes('lambda') || (all.length === 1 && !id && !name)))
    .map((found) => found && lambda.read('lambda', found.value))
    .optional(),
  cat_profiles: input(
    'categoriesProfiles',
    'The categories that each profile separates, if the profiles are not to be inferred.',
  )
    .map((profiles) => (profiles.length > 0 ? chainProfiles(profiles) : undefined))
    .with({ role: 'categoriesProfiles' })
    .optional(),
  reference_alts: profilesInput.optional(),
};

export const ruleOutputs = {
  crit_weights: output('criteriaValues', 'The weights, which sum to 1.'),
  cat_profiles: output('categoriesProfiles', 'The two categories that each profile separates.'),
  compatible_alts: output('alternatives', 'The examples that the model sorts as given.'),
  lambda: output('programParameters', 'The parameter lambda.'),
};

export const profilesOutput = output('performanceTable', 'The performances of the profiles.').by(
  'profile',
  'criterion',
);

export const ruleExample = {
  alternatives,
  criteria,
  categories: xmcda2(`<categories>
<category id="visit"><rank><integer>1</integer></rank></category>
<category id="reject"><rank><integer>2</integer></rank></category>
</categories>`),
  perfs_table: performances,
  assign: { harbour: 'visit', centre: 'reject', suburb: 'reject' },
};

export const RULE = `Finds a majority rule without vetoes that sorts as many of the examples as it can as they are given. Many rules usually
do equally well.`;

export const PARTS = 'Either the weights with `lambda`, or the profiles, may be given, and then come back as they are.';

interface RuleProblem {
  readonly alternatives: readonly string[];
  readonly criteria: Criteria;
  readonly categories: { readonly members: readonly Member[]; readonly ranks: ReadonlyMap<string, Entry> };
  readonly perfs_table: PerformanceTable;
  readonly assign: Contents['alternativesAssignments'];
  readonly crit_weights?: ReadonlyMap<string, Entry>;
  readonly lambda?: number;
  readonly cat_profiles?: CatsAndProfs;
  readonly reference_alts?: PerformanceTable;
}

export interface InferredRule {
  readonly crit_weights: ReadonlyMap<string, number>;
  readonly cat_profiles: readonly Limit[];
  readonly profiles: PerformanceTable;
  readonly compatible_alts: readonly Member[];
  readonly lambda: Contents['programParameters'];
  readonly accuracy: number;
  readonly messages: readonly Message[];
}

/** `first` says which of the inferred profiles is called b1. */
export async function inferRule(
  problem: RuleProblem,
  {
    method,
    timeLimit,
    first,
  }: { readonly method: 'exact' | 'auto'; readonly timeLimit: number; readonly first: 'worst' | 'best' },
  monitor: Monitor,
): Promise<InferredRule> {
  const {
    criteria: { ids, scales },
    cat_profiles: chain,
    reference_alts: limits,
    lambda,
  } = problem;
  const weights = problem.crit_weights && new Map([...problem.crit_weights].filter(([id]) => ids.includes(id)));
  if (weights && lambda === undefined) refuse('lambda', 'crit_weights are given, so the parameter lambda must be too.');
  const participants = new Participants(problem.alternatives.filter((id) => !chain?.getProfiles().includes(id)));
  const assignments = new VersatileAssignments();
  for (const [id, target] of problem.assign) {
    if (!participants.rows('assign', id)) continue;
    if (typeof target !== 'string')
      refuse('assign', `${quote(id)} is assigned to an interval or a set; expected one category.`);
    assignments.setCategory(id, target);
  }
  const model = await mrSortInference(
    {
      performanceTable: rowsOf(problem.perfs_table, participants.ids, problem.criteria),
      criteriaScales: new Map(
        ids.map((id) => [id, OrderedInterval.newDirection(directionOf(scales.get(id)) ?? 'max')]),
      ),
      assignments,
      categories: problem.categories.members,
      categoriesRanks: problem.categories.ranks,
      weights,
      categoriesProfiles: chain,
      profilesPerformanceTable:
        limits && chain ? rowsOf(limits, chain.getProfiles(), problem.criteria, 'profilesPerformanceTable') : limits,
    },
    { method, timeLimit, lambda },
    monitor,
  );
  const { alternatives: inferred, numbers } = model.profilesPerformanceTable;
  const names = first === 'best' && !chain ? inferred.toReversed() : inferred;
  return {
    crit_weights: model.weights,
    cat_profiles: limitsOf(model.categoriesProfiles).map((limit, h) => ({ ...limit, profile: names[h] })),
    profiles: new PerformanceTable(names, ids, numbers),
    compatible_alts: model.restoredAlternatives.map((id) => ({ id, active: true })),
    lambda: [{ name: 'lambda', value: model.parameters.lambda }],
    accuracy: model.summary.accuracy,
    messages: [...participants.warnings, ...model.messages],
  };
}
