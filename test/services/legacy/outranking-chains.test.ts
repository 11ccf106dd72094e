// Each answer goes to the next service as it came, and the end must be what the one-call service gives.
import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';
import { contentIn, documentsFrom, forJMcda, forPut, pairsIn } from '../../support/legacy.js';
import { cell, tenthsProblems } from '../../support/outranking.js';

function forProblems(check) {
  return fc.assert(fc.asyncProperty(tenthsProblems(6, 3), check), { seed: 5, numRuns: 6 });
}

function expectSameValues(document, ...matrices) {
  for (const { row, column, value } of contentIn(document).filter((pair) => pair.row !== pair.column)) {
    expectClose(
      value,
      cell(
        matrices.find(({ rows }) => row in rows),
        row,
        column,
      ),
      1e-12,
      `${row}>${column}`,
    );
  }
}

async function credibilityByPut(problem, comparison_with) {
  const inputs = forPut(problem, { comparison_with, with_denominator: true, use_partials: true });
  const { concordance } = await documentsFrom('ElectreConcordance-PUT', inputs);
  const { discordance } = await documentsFrom('ElectreDiscordance-PUT', inputs);
  return (await documentsFrom('ElectreCredibility-PUT', { ...inputs, concordance, discordance })).credibility;
}

function withProfiles(problem) {
  const limit = (x) => Object.values(problem.criteriaScales).map((way) => (way === 'max' ? x : 1.2 - x));
  return {
    ...problem,
    categoriesProfiles: { high: ['fair', 'good'], low: ['poor', 'fair'] },
    profilesPerformanceTable: {
      columns: problem.performanceTable.columns,
      rows: { high: limit(0.8), low: limit(0.4) },
    },
  };
}

describe('chains of legacy outranking services', function () {
  this.timeout(30_000);

  it('ELECTRE III by PUT', () =>
    forProblems(async (problem) => {
      // With these, no margin is exactly s, which is where the two distillations differ on purpose.
      const parameters = { alpha: -0.15, beta: 0.300123 };
      const expected = await run('electre3', { ...problem, parameters });
      const { alternatives } = forPut(problem);
      const credibility = await credibilityByPut(problem, 'alternatives');
      expectSameValues(credibility, expected.credibility);
      const distilled = async (direction) => {
        const method_parameters = { ...parameters, direction };
        return (await documentsFrom('ElectreDistillation-PUT', { alternatives, credibility, method_parameters }))
          .ranking;
      };
      const orders = { downwards: await distilled('downwards'), upwards: await distilled('upwards') };
      const { intersection } = await documentsFrom('ElectreDistillationRank-PUT', { alternatives, ...orders });
      const holds = (a, b) => cell(expected.preferences, a, b) || cell(expected.indifferences, a, b);
      expect(pairsIn(intersection)).to.deep.equal(
        alternatives.flatMap((a) => alternatives.filter((b) => holds(a, b)).map((b) => `${a}>${b}`)),
      );
    }));

  it('ELECTRE TRI by PUT, and by J-MCDA in one step', () =>
    forProblems(async (table) => {
      const problem = withProfiles(table);
      const expected = await run('electreTri', { ...problem, parameters: { lambda: 0.6 } });
      const credibility = await credibilityByPut(problem, 'boundary_profiles');
      expectSameValues(credibility, expected.credibility, expected.profilesCredibility);
      const inputs = forPut(problem, { comparison_with: 'boundary_profiles', cut_threshold: 0.6 });
      const { outranking } = await documentsFrom('cutRelationCrisp-PUT', { ...inputs, credibility });
      const classes = ['good', 'fair', 'poor'];
      const answer = await documentsFrom('ElectreTriClassAssignments-PUT', { ...inputs, classes, outranking });
      expectClose(contentIn(answer.assignments_conjuctive), expected.pessimisticAssignments);
      expectClose(contentIn(answer.assignments_disjunctive), expected.optimisticAssignments);

      const { affectations } = await documentsFrom('ElectreTriExploitation-J-MCDA', {
        ...forJMcda(problem),
        categories_profiles: problem.categoriesProfiles,
        performances_alternatives: problem.performanceTable,
        performances_profiles: problem.profilesPerformanceTable,
        cut_threshold: { lambda: 0.6 * Object.values(problem.weights).reduce((sum, weight) => sum + weight) },
        sorting_mode: { mode: 'BOTH' },
      });
      for (const [id, low] of Object.entries(expected.pessimisticAssignments)) {
        const high = expected.optimisticAssignments[id];
        expect(contentIn(affectations).get(id)).to.deep.equal(low === high ? low : [low, high]);
      }
    }));

  it('PROMETHEE II by J-MCDA', () =>
    forProblems(async (problem) => {
      const expected = await run('promethee2', problem);
      const { preference } = await documentsFrom('PrometheePreference-J-MCDA', forJMcda(problem));
      for (const [flow_type, port] of Object.entries({
        NET: 'scores',
        POSITIVE: 'positiveFlows',
        NEGATIVE: 'negativeFlows',
      })) {
        const flows = contentIn(
          (await documentsFrom('PrometheeFlows-J-MCDA', { preference, flow_type: { flow_type } })).flows,
        );
        expectClose(flows, expected[port]);
        expect([...flows.values()]).to.deep.equal([...flows.values()].sort((a, b) => a - b));
      }
      const weights = Object.values(problem.weights);
      const { promethee_profiles: profiles } = await run('PrometheeProfiles-J-MCDA', forJMcda(problem));
      for (const [id, row] of Object.entries(profiles.rows)) {
        const weighted = row.reduce((sum, flow, j) => sum + flow * weights[j], 0);
        expectClose(weighted / weights.reduce((sum, weight) => sum + weight), expected.scores[id]);
      }
    }));

  it('the credibility of ELECTRE III by J-MCDA, and its cut', () =>
    forProblems(async (problem) => {
      const { credibility } = await run('electre3', problem);
      const { concordance } = await documentsFrom('ElectreConcordance-J-MCDA', forJMcda(problem));
      const { discordances } = await documentsFrom('ElectreDiscordances-J-MCDA', forJMcda(problem));
      const { outranking } = await documentsFrom('ElectreOutranking-J-MCDA', { concordance, discordances });
      expectSameValues(outranking, credibility);
      const cut = await documentsFrom('cutRelation-J-MCDA', { relation: outranking, cut_threshold: { level: 0.601 } });
      for (const { row, column, value } of contentIn(cut.binary_relation)) {
        expect(value).to.equal(Number((cell(credibility, row, column) ?? 1) > 0.601));
      }
    }));
});
