// The expected values are derived from the rules in each service's reference entry.
import { expect } from 'chai';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { contentIn, documentsFrom, forJMcda } from '../../support/legacy.js';
import { numbered, problemOf } from '../../support/outranking.js';

const pair = (thresholds) => forJMcda(problemOf(numbered([4], [6]), { thresholds: [thresholds] }));
const concordance = (inputs, options?) => run('ElectreConcordance-J-MCDA', inputs, options);

describe('the J-MCDA services', () => {
  it('answer in 2.1.0, with bare tags and the one message that their own client expects', async () => {
    const answer = await documentsFrom('ElectreConcordance-J-MCDA', pair({}));
    expect(answer.concordance).to.include('XMCDA-2.1.0"').and.include('<alternativesComparisons>');
    expect(contentIn(answer.messages).map(({ text }) => text)).to.deep.equal(['Everything is ok.']);
  });

  it('give no concordance to a lead on q = p, and 1 to the diagonal', async () => {
    for (const thresholds of [
      [2, 2],
      [0, 0],
    ]) {
      expect((await concordance(pair(thresholds))).concordance.rows).to.deep.equal(numbered([1, 0], [1, 1]));
    }
  });

  it('see a lead on q = p whichever way it is rounded', async () => {
    // In binary, 0.3 − 0.1 falls short of 0.2 and 0.9 − 0.7 goes beyond it.
    for (const [worse, better] of [
      [0.1, 0.3],
      [0.7, 0.9],
    ]) {
      const problem = problemOf(numbered([worse], [better]), { thresholds: [[0.2, 0.2]] });
      expect((await concordance(forJMcda(problem))).concordance.rows).to.deep.equal(numbered([1, 0], [1, 1]));
    }
  });

  it('cut a matrix with an empty row and column, but take no flows from it', async () => {
    const relation = { columns: ['a1', 'a2'], rows: numbered([0.5, null], [null, null]) };
    const cut = await run('cutRelation-J-MCDA', { relation, cut_threshold: { cut_threshold: 0.5 } });
    expect(cut.binary_relation.rows).to.deep.equal({ a1: [1] });
    await expectRefusal(
      run('PrometheeFlows-J-MCDA', { preference: relation, flow_type: { flow_type: 'NET' } }),
      '"a2"',
    );
  });

  it('refuse thresholds that they cannot read, on the port criteria', async () => {
    await expectRefusal(concordance(pair({ ind: 1 })), 'criteria: the preference threshold of "g1" is 0');
    await expectRefusal(concordance(pair({ veto: { slope: 1, intercept: 0 } })), 'criteria:', 'linear');
    await expectRefusal(concordance(pair({ sigma: 1 })), 'criteria:', '"sigma"');
    await expectRefusal(concordance({ ...pair({}), criteria: ['g1'] }), 'criteria: "g1" has no preference direction');
  });

  it('mind a veto below p only where they use it', async () => {
    expectClose((await concordance(pair([0, 4, 1]))).concordance.rows.a1, [1, 0.5]);
    await expectRefusal(run('ElectreDiscordances-J-MCDA', pair([0, 4, 1])), 'veto threshold of "g1"');
  });

  it('only filter by alternatives, and pass over data on other criteria', async () => {
    const rows = async (change) => Object.keys((await concordance({ ...pair({}), ...change })).concordance.rows);
    expect(await rows({ alternatives: ['a2', 'stray'], weights: { g1: 1, G1: -1 } })).to.deep.equal(['a2']);
    expect(await rows({ alternatives: pair({}).criteria })).to.deep.equal(['a1', 'a2']);
    expect(await rows({ alternatives: xmcda2('') })).to.deep.equal(['a1', 'a2']);
    await expectRefusal(rows({ alternatives: ['stray'] }), 'alternatives:');
  });

  it('take the weights marked Importance among several lists', async () => {
    const list = (concept, weight) =>
      `<criteriaValues mcdaConcept="${concept}"><criterionValue><criterionID>g1</criterionID>` +
      `<value><real>${weight}</real></value></criterionValue></criteriaValues>`;
    const weighted = (...lists) => concordance({ ...pair({}), weights: xmcda2(lists.join('')) });
    expectClose((await weighted(list('Cost', -1), list('Importance', 2))).concordance.rows.a1, [1, 0]);
    await expectRefusal(weighted(list('Cost', 1), list('Size', 2)), 'weights:', 'Importance');
  });

  it('count the diagonal in a flow, and refuse a gap or a lone alternative', async () => {
    const flows = (rows) =>
      run('PrometheeFlows-J-MCDA', {
        preference: { columns: Object.keys(rows), rows },
        flow_type: { type: 'POSITIVE' },
      });
    expect((await flows(numbered([0.25, 0.5], [0, 0]))).flows).to.deep.equal(numbered(0.75, 0));
    await expectRefusal(flows(numbered([null, 0.5], [0, 0])), 'preference: the pair ("a1", "a1") is missing');
    await expectRefusal(flows(numbered([0])), 'n − 1');
    await expectRefusal(run('PrometheeProfiles-J-MCDA', { ...pair({}), alternatives: ['a1'] }), 'n − 1');
  });

  it('count only the discordances of the listed criteria', async () => {
    const problem = forJMcda(problemOf(numbered([1, 0], [0, 9]), { thresholds: [{}, { veto: 5 }] }));
    const inputs = { ...(await concordance(problem)), ...(await run('ElectreDiscordances-J-MCDA', problem)) };
    const credibility = async (criteria) =>
      (await run('ElectreOutranking-J-MCDA', { ...inputs, criteria })).outranking.rows.a1[1];
    expect([await credibility(undefined), await credibility(['g1'])]).to.deep.equal([0, 0.5]);
  });

  it('sort with gradual or crisp vetoes, and a threshold that never exceeds unanimity', async () => {
    const problem = problemOf(numbered([5, 1], [5, 5]), { weights: [3, 1], thresholds: [{}, { veto: 4 }] });
    const sorted = async (level, change = {}) => {
      const answer = await run('ElectreTriExploitation-J-MCDA', {
        ...forJMcda(problem),
        performances_alternatives: problem.performanceTable,
        performances_profiles: { columns: ['g1', 'g2'], rows: { b: [5, 5] } },
        categories_profiles: { b: ['out', 'in'] },
        cut_threshold: { level },
        sorting_mode: { mode: 'PESSIMISTIC' },
        ...change,
      });
      return Object.values(answer.affectations);
    };
    expect(await sorted(3)).to.deep.equal(['out', 'in']);
    expect(await sorted(3, { crisp_vetoes: { crisp: true } })).to.deep.equal(['in', 'in']);
    expect(await sorted(99)).to.deep.equal(['out', 'in']);
    await expectRefusal(
      sorted(3, { categories_profiles: { a1: ['out', 'in'] } }),
      'performances_alternatives: "a1" is both',
    );
    await expectRefusal(sorted('high'), 'cut_threshold: cut_threshold is "high"');
  });

  it('refuse an output beyond the limit, counting a value for each criterion', async () => {
    const problem = forJMcda(problemOf(numbered([1, 2, 3], [3, 2, 1])));
    await expectRefusal(run('ElectreDiscordances-J-MCDA', problem, { limits: { maxEntries: 11 } }), '12 entries');
  });
});
