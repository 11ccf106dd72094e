// A chain of the old PROMETHEE steps, each fed the XMCDA of the last, gives what our one call does.
import { expect } from 'chai';
import fc from 'fast-check';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { run } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';
import { answerFrom, contentIn, criteriaOf, documentsFrom, pairsIn } from '../../support/legacy.js';
import { cell, tenthsProblems } from '../../support/outranking.js';

const forProblems = (check) => fc.assert(fc.asyncProperty(tenthsProblems(6, 3), check), { seed: 17, numRuns: 4 });

/** The ports that the steps share, and what the first of them gives. */
async function indices(problem, more = {}, comparison_with = 'alternatives') {
  const ports = {
    alternatives: Object.keys(problem.performanceTable.rows),
    criteria: criteriaOf(problem),
    performance_table: problem.performanceTable,
    weights: problem.weights,
    method_parameters: { comparison_with, generalised_criterion: 'v-shape-ind' },
    ...more,
  };
  return { ...ports, ...(await documentsFrom('PROMETHEE_preference-PUT', ports)) };
}

describe('the chains of PROMETHEE steps', function () {
  this.timeout(60_000);

  it('rank as promethee1, promethee2 and promethee3, and give the flows of gaia', () =>
    forProblems(async (problem) => {
      const ports = await indices(problem);
      const { scores, ranks, unicriterionFlows } = await run('promethee2', problem, { outputs: ['explain'] });
      const flows = await documentsFrom('PROMETHEE_outrankingFlows-PUT', ports);
      const both = { ...ports, positive_flow: flows.positive_flows, negative_flow: flows.negative_flows };
      expectClose((await answerFrom('PROMETHEE-II_flows-PUT', both)).flows, scores, 5.01e-5);
      expectClose(
        (await answerFrom('PROMETHEE_alternativesProfiles-PUT', ports)).alternatives_profiles,
        unicriterionFlows,
      );

      const { preferences, indifferences } = await run('promethee1', problem);
      for (const pair of pairsIn((await documentsFrom('PROMETHEE-I_ranking-PUT', both)).ranking))
        expect(cell(preferences, ...pair.split('>')) + cell(indifferences, ...pair.split('>'))).to.equal(1);

      const { intervals } = await answerFrom('PROMETHEE-III_flows-PUT', { ...ports, parameters: { alpha: 0.3 } });
      const own = await run('promethee3', { ...problem, parameters: { alpha: 0.3 } });
      for (const [id, [lower, upper]] of Object.entries(intervals)) {
        expectClose((lower + upper) / 2, own.scores[id], 5.01e-5);
        expect(upper).to.be.at.most(own.upperScores[id] + 5.01e-5);
      }

      const { ranking } = await answerFrom('NetFlow-Iterative_ranking-PUT', {
        ...ports,
        parameters: { function: 'sum', direction: 'difference' },
      });
      for (const a in ranks) for (const b in ranks) if (ranks[a] < ranks[b]) expect(ranking[a]).to.be.below(ranking[b]);
    }));

  it('choose as promethee5', () =>
    forProblems(async (problem) => {
      const { rows } = problem.performanceTable;
      const { scores, summary } = await run('promethee5', { ...problem, upperLimits: { g1: 1 } });
      const coefficients = Object.fromEntries(Object.entries(rows).map(([id, row]) => [id, row[0]]));
      const constraints = [{ coefficients, operator: 'leq', rhs: 1 }];
      const { result } = await answerFrom('PROMETHEE-V-PUT', {
        alternatives: Object.keys(rows),
        flows: scores,
        constraints,
      });
      expectClose(
        Object.keys(rows).reduce((total, id) => total + result[id] * scores[id], 0),
        summary.optimum,
      );
    }));

  it('cluster as orderedClustering', () =>
    forProblems(async (problem) => {
      const [ports, count] = [await indices(problem), { NumberOfClusters: 3 }];
      const table = {
        ...ports,
        performanceTable: problem.performanceTable,
        criteriaValues: problem.weights,
        programParameters: count,
      };
      for (const [method, name, inputs, first] of [
        ['partition', 'orderedClustering-PUT', { ...ports, method_parameters: count }, 0],
        ['means', 'PROMETHEE-II_orderedClustering-PUT', table, 0],
        ['medians', 'PROMETHEE-Cluster-PUT', table, 1],
      ]) {
        const sets = contentIn((await documentsFrom(name, inputs)).result);
        const clusters = sets.flatMap(({ id, members }) => members.map((member) => [member, Number(id) - first + 1]));
        expect(Object.fromEntries(clusters), name).to.deep.equal(
          (await run('orderedClustering', { ...problem, parameters: { method } })).clusters,
        );
      }
    }));

  it('sort as the rule tri of flowSort', () =>
    forProblems(async (problem) => {
      const at = (x) => Object.values(problem.criteriaScales).map((way) => (way === 'max' ? x : 1.2 - x));
      const profiles = {
        columns: problem.performanceTable.columns,
        rows: { low: at(0.2), middle: at(0.6), high: at(1) },
      };
      const central = (id) =>
        `<categoryProfile><alternativeID>${id}</alternativeID><central><categoryID>${id}</categoryID></central></categoryProfile>`;
      const categories = Object.keys(profiles.rows);
      const links = xmcda2(`<categoriesProfiles>${categories.map(central).join('')}</categoriesProfiles>`);
      const ports = await indices(
        problem,
        { categories_profiles: links, profiles_performance_table: profiles },
        'central_profiles',
      );
      const { assignments } = await answerFrom('PROMETHEE-TRI_assignments-PUT', {
        ...ports,
        categories,
        categories_values: { low: 1, middle: 2, high: 3 },
        preferences: ports.partial_preferences,
      });
      const own = await run('flowSort', {
        ...problem,
        categoriesProfiles: links,
        profilesPerformanceTable: profiles,
        parameters: { rule: 'tri' },
      });
      expect(assignments).to.deep.equal(own.assignments);
    }));

  it('weigh as srfWeights and rankOrderWeights', async () => {
    const weightOrder = { a: 1, b: 2, c: 3 };
    const cards = {
      criteria_ranking: { a: 6, b: 5, c: 1 },
      method_parameters: { criteria_weight_ratio: 3, decimal_places: 1 },
    };
    const { weights } = await run('srfWeights', {
      weightOrder,
      parameters: { ratio: 3, blankCards: [0, 3], decimals: 3 },
    });
    expectClose((await answerFrom('SRF_weights-PUT', cards)).weights, {
      a: 100 * weights.a,
      b: 100 * weights.b,
      c: 100 * weights.c,
    });
    const ranks = { criteria_ranking: weightOrder, method_parameters: { method: 'rank_ordered_centroid' } };
    expectClose(
      (await answerFrom('surrogateWeights-PUT', ranks)).weights,
      (await run('rankOrderWeights', { weightOrder })).weights,
    );
  });
});
