import { input, output, ports } from '../../../src/engine/declare.js';
import { iris, type IrisProblem } from '../../../src/methods/learning/iris.js';
import type { Term } from '../../../src/methods/numerics/solver/programme.js';
import { pseudoCriteriaOf } from '../../../src/methods/outranking/blocks/pseudo-criteria.js';
import { byConcept, isAffine, refuseThresholds } from '../../../src/methods/outranking/blocks/thresholds.js';
import { sortingOf } from '../../../src/methods/sorting/problem.js';
import type { Thresholds } from '../../../src/model/criteria.js';
import { quote, refuse } from '../../../src/model/errors.js';
import type { LinearConstraint } from '../../../src/model/fragment.js';
import { numberOf } from '../../../src/model/value.js';
import * as flats from '../examples.js';
import { alternativesInput, type Criteria, criteriaInput, performancesInput, rowsOf } from '../ports.js';
import { examplesIn, examplesInput, Participants } from '../statements.js';
import { cppxmcda } from './provider.js';

const CONSTRAINTS = 'criteriaLinearConstraints';

/** Constant thresholds, without the vetoes of 0 that stand for none. */
function thresholdsOf({ ids, thresholds }: Criteria): Map<string, Thresholds> {
  return new Map(
    ids.map((id) => {
      const { veto = 0, ...others } = byConcept(id, thresholds.get(id));
      if (isAffine(veto) || numberOf(veto) !== 0) refuseThresholds(`${quote(id)} has a veto; expected none, or 0.`);
      if (Object.values(others).some(isAffine))
        refuseThresholds(`${quote(id)} has a linear threshold; expected constants.`);
      return [id, new Map(Object.entries(others))];
    }),
  );
}

/** Any variable is λ, which follows the weights. */
function constraintsOf(
  constraints: readonly LinearConstraint[],
  criteria: readonly string[],
): IrisProblem['constraints'] {
  return constraints.map(({ id, name = id, terms, operator, rhs }, k) => {
    const called = `constraint ${name ?? k + 1}`;
    const sum = terms.map(({ member, variable, coefficient }): Term => {
      const j = variable ? criteria.length : criteria.findIndex((one) => one === member);
      if (j >= 0) return [j, coefficient];
      return refuse(
        CONSTRAINTS,
        `the ${called} is on ${member === undefined ? 'a set' : quote(member)}; expected active criteria, or a variable.`,
      );
    });
    const bounds = { lower: operator === 'leq' ? -Infinity : rhs, upper: operator === 'geq' ? Infinity : rhs };
    return { name: called, port: CONSTRAINTS, row: [bounds, sum] };
  });
}

export default cppxmcda.service({
  name: 'IRIS-CppXMCDA',
  purpose: 'learn',
  summary: 'Gives the range of ELECTRE TRI categories under all the weights that meet some examples and constraints.',
  description: `The pessimistic rule without vetoes, for all weights that sum to 1 and every cutting level from 0.5 to 1. An example
reaches the cutting level at the profile below its categories, and stays 0.0001 short of it at the profile above. In a
constraint any \`variable\` is the cutting level, and levels of confidence play no part. Thresholds are constant, and a veto
must be 0. Statements that cannot hold together are refused, with a smallest set to drop.

diviz lists two more outputs, \`methodMessages_weights\` and \`alternativesAffectations_sorting\`. We know of no description or
answer of either, so they are not served, and a workflow that reads one is refused.`,
  legacy: { inferred: true },
  inputs: {
    alternatives: alternativesInput,
    criteria: criteriaInput('The criteria, with their directions and thresholds.'),
    categoriesProfiles: ports.categoriesProfiles,
    performanceTable: performancesInput.with({
      description: 'The performances of the alternatives and of the profiles.',
    }),
    alternativesAffectations: examplesInput,
    criteriaLinearConstraints: input(CONSTRAINTS, 'Constraints on the weights and the cutting level.').optional(),
    categories: input('categories', 'Accepted, and not read: the profiles order the categories.').optional(),
    categoriesComparisons: input('categoriesMatrix', 'Accepted, and not read.').optional(),
  },
  outputs: {
    alternativesAffectations_robustAssignments: output(
      'alternativesAssignments',
      'From the worst category that some weights give to the best.',
    ),
  },
  diviz: {
    inputs: {
      input0: 'alternatives',
      input1: 'criteria',
      input2: 'categories',
      input3: 'categoriesComparisons',
      input4: 'categoriesProfiles',
      input5: 'performanceTable',
      input6: 'criteriaLinearConstraints',
      input7: 'alternativesAffectations',
    },
    outputs: {
      output0: 'methodMessages_weights',
      output1: 'alternativesAffectations_sorting',
      output2: 'alternativesAffectations_robustAssignments',
    },
    unserved: ['output0', 'output1'],
  },
  example: {
    alternatives: flats.alternatives,
    criteria: flats.criteria.replace('<real>450</real>', '<real>0</real>'),
    categoriesProfiles: flats.limits,
    performanceTable: {
      columns: flats.performances.columns,
      rows: { ...flats.performances.rows, ...flats.profiles.rows },
    },
    alternativesAffectations: { suburb: 'visit' },
  },
  cost: 'open',
  async solve(problem, _, monitor) {
    const {
      categoriesProfiles: chain,
      criteria: { ids, scales },
    } = problem;
    const [profiles, categories] = [chain.getProfiles(), chain.getCategories()];
    const participants = new Participants(problem.alternatives.filter((id) => !profiles.includes(id)));
    const [performanceTable, profilesPerformanceTable] = [participants.ids, profiles].map((rows) =>
      rowsOf(problem.performanceTable, rows, problem.criteria),
    );
    const table = { performanceTable, criteriaScales: scales, criteriaThresholds: thresholdsOf(problem.criteria) };
    const weights = new Map(ids.map((id) => [id, 1]));
    const { criteria } = sortingOf({ ...table, weights, categoriesProfiles: chain, profilesPerformanceTable });
    const { pseudoCriteria, messages } = pseudoCriteriaOf(table, criteria, participants.ids.length);
    const ranges = await iris(
      {
        ramps: pseudoCriteria.map(({ preference }) => preference),
        alternatives: participants.ids.length,
        profiles: profiles.length,
        examples: examplesIn(problem.alternativesAffectations, participants, categories, 'alternativesAffectations'),
        constraints: constraintsOf(problem.criteriaLinearConstraints ?? [], ids),
      },
      monitor,
    );
    return {
      alternativesAffectations_robustAssignments: new Map(
        ranges.map(([least, most], a) => [participants.ids[a], { lower: categories[least], upper: categories[most] }]),
      ),
      messages: [...participants.warnings, ...messages],
    };
  },
});
