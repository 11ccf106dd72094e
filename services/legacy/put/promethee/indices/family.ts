// What the steps share that start from performances.
import { directionsOf, numbersFor } from '../../../../../src/methods/common/problem.js';
import type { Index, Matrix } from '../../../../../src/methods/common/relations.js';
import { criteriaOf, type Criterion } from '../../../../../src/methods/outranking/blocks/criteria.js';
import { byConcept, conceptNamed, type Given } from '../../../../../src/methods/outranking/blocks/thresholds.js';
import {
  type PreferenceFunction,
  preferenceFunctionOf,
} from '../../../../../src/methods/outranking/promethee/preference-functions.js';
import { quote, refuse } from '../../../../../src/model/errors.js';
import type { Pair } from '../../../../../src/model/fragment.js';
import type { Limits } from '../../../../../src/model/limits.js';
import { type Message, warning } from '../../../../../src/model/message.js';
import { parameter, refuseParameter, type Settings } from '../../../../../src/model/parameter.js';
import { input, output } from '../../../../../src/engine/declare.js';
import type { Problem } from '../../../../../src/engine/service.js';
import type { Edition, Field } from '../../../diviz.js';
import {
  type Criteria,
  criteriaInput,
  performancesInput,
  profilesInput,
  refuseMissing,
  rowsOf,
  weightsInput,
} from '../../../ports.js';
import {
  alternatives,
  categories_profiles,
  comparison_with,
  comparisonField,
  comparisonOf,
  type PrometheeComparison,
} from '../family.js';

export const tableInputs = {
  alternatives,
  criteria: criteriaInput('The criteria, with their directions and thresholds.'),
  performance_table: performancesInput,
  categories_profiles,
  profiles_performance_table: profilesInput.optional(),
};

export const preferenceInputs = {
  ...tableInputs,
  weights: weightsInput,
  generalised_criteria: input(
    'criteriaValues',
    'With specified: the number of the function of each criterion.',
  ).optional(),
};

/** In the order of their numbers, from 1. */
const FUNCTIONS = ['usual', 'u-shape', 'v-shape', 'level', 'v-shape-ind', 'gaussian'] as const;

const CHOICES = ['specified', ...FUNCTIONS, 'u-shap'] as const;

export const preferenceParameters = {
  comparison_with,
  generalised_criterion: parameter.choice('The function of all criteria; by default specified.', CHOICES).optional(),
  criterion: parameter.choice('Another name of generalised_criterion.', CHOICES).optional(),
};

export const functionField = (name: string, count = 6): Field => ({ name, choices: CHOICES.slice(0, count + 1) });

/** The two descriptors list the same ports in two orders, and may call the parameter of the function by two names. */
export function tableEditions(more: readonly string[], fields: (functionName: string) => Field[]): Edition[] {
  const tables = ['performance_table', 'profiles_performance_table'];
  const sets = more.includes('interactions') ? ['criteria_sets'] : [];
  const edition = (xmcda: 2 | 3, inputs: readonly string[], functionName: string): Edition => ({
    xmcda,
    inputs: [...inputs, 'method_parameters'],
    forms: { method_parameters: [comparisonField, ...fields(functionName)] },
  });
  const companions = ['criteria_scales', 'criteria_thresholds'];
  return [
    edition(2, ['alternatives', 'categories_profiles', 'criteria', ...tables, ...more], 'generalised_criterion'),
    edition(
      3,
      ['criteria', ...sets, 'alternatives', ...tables, ...companions, ...more, 'categories_profiles'],
      'criterion',
    ),
  ];
}

export const preferenceOutputs = {
  preferences: output('alternativesMatrix', 'The preference index of each pair, from 0 to 1.'),
  partial_preferences: output('alternativesMatrix', 'The degree of preference of each pair on each criterion.'),
};

export const FUNCTION_NAMES = `The functions are those of \`promethee2\`, with the numbers 1 \`usual\`, 2 \`u-shape\`, 3 \`v-shape\`, 4 \`level\`, 5 \`v-shape-ind\` and
6 \`gaussian\`. Each needs its own thresholds, and passes over the others.`;

export const ON_THRESHOLD = `A lead that differs from a threshold only by rounding lies on it; in the original, 17.1 − 13.1 was beyond a threshold of 4.`;

/** The thresholds of each criterion, with a warning for those that no step knows. */
export function thresholdsIn({ ids, thresholds: all }: Criteria): {
  readonly thresholds: Given[];
  readonly messages: Message[];
} {
  const messages: Message[] = [];
  const thresholds = ids.map((id) => {
    const known = new Map(all.get(id));
    for (const name of [...known.keys()].filter((one) => conceptNamed(one) === undefined)) {
      known.delete(name);
      messages.push(warning(`The threshold ${quote(name)} of ${quote(id)} is ignored, as there is none of that name.`));
    }
    return byConcept(id, known);
  });
  return { thresholds, messages };
}

export interface Evaluated extends ReturnType<typeof thresholdsIn> {
  readonly comparison: PrometheeComparison;
  /** With a row for each alternative and profile. */
  readonly criteria: readonly Criterion[];
}

export function evaluated(
  problem: Problem<typeof tableInputs>,
  settings: { readonly comparison_with: string },
): Evaluated {
  const comparison = comparisonOf(problem, settings);
  const { criteria: given } = problem;
  const port = 'profiles_performance_table';
  const criteria = criteriaOf(
    rowsOf(problem.performance_table, comparison.alternatives, given),
    directionsOf(given.scales, given.ids),
    comparison.profiles.length > 0
      ? rowsOf(problem[port] ?? refuseMissing(port), comparison.profiles, given, port)
      : undefined,
  );
  return { comparison, criteria, ...thresholdsIn(given) };
}

function functionNames(
  problem: Problem<typeof preferenceInputs>,
  settings: Settings<typeof preferenceParameters>,
): string[] {
  const { criterion, generalised_criterion: choice = criterion ?? 'specified' } = settings;
  if ((criterion ?? choice) !== choice)
    refuseParameter(
      'criterion',
      `criterion is ${criterion}, but generalised_criterion is ${choice}; expected one of them.`,
    );
  const { ids } = problem.criteria;
  if (choice !== 'specified') return ids.map(() => (choice === 'u-shap' ? 'u-shape' : choice));
  const port = 'generalised_criteria';
  const given = problem[port] ?? refuseMissing(port, 'the generalised_criterion specified');
  return Array.from(
    numbersFor(ids, given, port, 'function'),
    (number, j) =>
      FUNCTIONS[number - 1] ??
      refuse(port, `the function of ${quote(ids[j])} is ${number}; expected a whole number from 1 to 6.`),
  );
}

export function withFunctions(
  problem: Problem<typeof preferenceInputs>,
  settings: Settings<typeof preferenceParameters>,
): Evaluated & { readonly functions: readonly PreferenceFunction[] } {
  const model = evaluated(problem, settings);
  const names = functionNames(problem, settings);
  return {
    ...model,
    functions: model.criteria.map((one, j) => preferenceFunctionOf(one, model.thresholds[j], names[j])),
  };
}

/** An index on the port `name`, and its parts on `partial_name`. */
export function withPartials<N extends string>(
  name: N,
  comparison: PrometheeComparison,
  {
    index,
    criteria,
    partials,
  }: { readonly index: Index; readonly criteria: readonly string[]; readonly partials: readonly Index[] },
  limits: Limits,
): Record<N, Matrix> & Record<`partial_${N}`, Pair[]> {
  comparison.checkSize(`partial_${name}`, limits, criteria.length);
  return {
    [name]: comparison.valued(index),
    [`partial_${name}`]: comparison.partial(criteria, (j, a, b) => partials[j](a, b)),
  } as Record<N, Matrix> & Record<`partial_${N}`, Pair[]>;
}
