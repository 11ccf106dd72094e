// The expected values are derived from the rules in each service's reference entry.
import { expect } from 'chai';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { contentIn, documentsFrom, forPut, pairsIn } from '../../support/legacy.js';
import { numbered, problemOf } from '../../support/outranking.js';

const twoOf = (thresholds) => problemOf(numbered([4], [6]), { thresholds: [thresholds] });
const square = (...rows) => ({ columns: Object.keys(numbered(...rows)), rows: numbered(...rows) });

describe('ElectreConcordance-PUT', () => {
  const concordance = (problem, parameters?) => run('ElectreConcordance-PUT', forPut(problem, parameters));
  const profiled = {
    ...twoOf({ preference: { slope: 1, intercept: 0 } }),
    categoriesProfiles: { b2: ['C2', 'C3'], b1: ['C1', 'C2'] },
    profilesPerformanceTable: { columns: ['g1'], rows: { b1: [5], b2: [7] } },
  };

  it('gives 1 to a lead on q = p, and maximises by default', async () => {
    expect((await concordance(twoOf([2, 2]))).concordance.rows.a1).to.deep.equal([1, 1]);
    expect((await concordance({ ...twoOf({}), criteriaScales: {} })).concordance.rows.a1).to.deep.equal([1, 0]);
  });

  it('lets a missing p overrule q, and says so', async () => {
    const answer = await concordance(twoOf({ indifference: 3 }));
    expect(answer.concordance.rows.a1).to.deep.equal([1, 0]);
    expect(answer.messages[0]).to.include({ level: 'warning' });
  });

  it('compares with profiles both ways, at the worse performance', async () => {
    const inputs = { ...forPut(profiled, { comparison_with: 'boundary_profiles' }), alternatives: ['a2', 'b1', 'a1'] };
    const { concordance } = await documentsFrom('ElectreConcordance-PUT', inputs);
    expect(concordance).to.include('XMCDA-2.2.0"').and.include('mcdaConcept="alternativesProfilesComparisons"');
    expect(pairsIn(concordance)).to.deep.equal([
      'a2>b1',
      'a2>b2',
      'a1>b1',
      'a1>b2',
      'b1>a2',
      'b1>a1',
      'b2>a2',
      'b2>a1',
    ]);
    expectClose(
      contentIn(concordance).map(({ value }) => value),
      [1, 5 / 6, 3 / 4, 1 / 4, 4 / 5, 1, 1, 1],
    );
  });

  it('names the port that is missing or wrong', async () => {
    const boundary = { comparison_with: 'boundary_profiles' };
    await expectRefusal(concordance(twoOf({}), boundary), 'classes_profiles: this input is missing');
    await expectRefusal(
      concordance({ ...profiled, profilesPerformanceTable: undefined }, boundary),
      'profiles_performance_table:',
    );
    await expectRefusal(concordance(profiled, { comparison_with: 'central_profiles' }), 'classes_profiles:', '"b2"');
    await expectRefusal(concordance(twoOf({}), null), 'method_parameters: this input is missing');
    await expectRefusal(concordance(twoOf({}), { comparison_with: 'all' }), 'method_parameters:', '"all"');
    await expectRefusal(concordance(twoOf({ vetto: 1 })), 'criteria:', '"vetto"');
    const stranger = { ...forPut(twoOf({})), alternatives: ['a1', 'a9'] };
    await expectRefusal(run('ElectreConcordance-PUT', stranger), 'performance_table: "a9" has no value');
  });
});

describe('ElectreDiscordance-PUT', () => {
  it('gives 1 to a lead on pre-veto = v, though 0.3 − 0.1 is rounded to less than 0.2', async () => {
    const problem = problemOf(numbered([0.1], [0.3]), { thresholds: [{ pre_veto: 0.2, veto: 0.2 }] });
    const { discordance } = await documentsFrom('ElectreDiscordance-PUT', forPut(problem, { use_pre_veto: true }));
    expect(contentIn(discordance).map(({ partials }) => partials.get('g1'))).to.deep.equal([0, 1, 0, 0]);
  });

  /** The discordance of a1 over a2, which leads by 2, and whether a2 over a1 crosses the counter-veto. */
  async function judged(thresholds, use_pre_veto = false) {
    const answer = await documentsFrom('ElectreDiscordance-PUT', forPut(twoOf(thresholds), { use_pre_veto }));
    return [contentIn(answer.discordance)[1], contentIn(answer.counter_veto_crossed)[2]].map(({ partials }) =>
      partials.get('g1'),
    );
  }

  it('takes a veto of 0 for none, with its counter-veto', async () => {
    expect(await judged({ veto: 0, counter_veto: 1 })).to.deep.equal([0, false]);
    expect(await judged({ veto: 4, counter_veto: 1 })).to.deep.equal([0.5, true]);
    expect(await judged({ veto: 4, counter_veto: 2 })).to.deep.equal([0.5, false]);
  });

  it('starts at the pre-veto when asked, and then counts a lead on p = v', async () => {
    expect(await judged({ veto: 5, pre_veto: 1 })).to.deep.equal([0.4, false]);
    expect(await judged({ veto: 5, pre_veto: 1 }, true)).to.deep.equal([0.25, false]);
    expect(await judged({ veto: 2, pref: 2 })).to.deep.equal([0, false]);
    expect(await judged({ veto: 2, pref: 2 }, true)).to.deep.equal([1, false]);
    expect(await judged({ veto: 1, pre_veto: 3 }, true)).to.deep.equal([0, false]);
  });
});

describe('ElectreCredibility-PUT', () => {
  const end = (tag) => `<${tag}><alternativeID>a1</alternativeID></${tag}>`;
  const values = '<values><value id="x"><real>0.25</real></value><value id="y"><real>0.75</real></value></values>';
  const partial = xmcda2(
    `<alternativesComparisons><pairs><pair>${end('initial')}${end('terminal')}${values}</pair></pairs></alternativesComparisons>`,
  );
  async function credibility(support, discordance, method_parameters) {
    const inputs = { alternatives: ['a1'], concordance: square([support]), discordance, method_parameters };
    return (await run('ElectreCredibility-PUT', inputs)).credibility.rows.a1[0];
  }

  it('has three formulas', async () => {
    expect(await credibility(0.5, partial, { use_partials: true })).to.equal(0.5 * 0.75 * 0.25);
    expect(await credibility(0.5, partial, { use_partials: true, only_max_discordance: true })).to.equal(0.5 * 0.25);
    expect(await credibility(0.5, partial, { use_partials: true, with_denominator: true })).to.equal(0.25);
  });

  it('refuses the wrong form, a number that is no degree, and a full veto against unanimity', async () => {
    await expectRefusal(credibility(0.5, partial, {}), 'discordance:', 'expected one number');
    await expectRefusal(credibility(0.5, square([0]), { use_partials: true }), 'discordance:', 'each criterion');
    await expectRefusal(credibility(50, square([0]), {}), 'concordance:', 'from 0 to 1');
    await expectRefusal(credibility(1, square([1]), {}), '("a1", "a1")');
  });
});

describe('the PUT services on an outranking relation', () => {
  const alternatives = ['a3', 'a1', 'a2'];

  it('cut to pairs sorted by id, and pass on a relation that is empty', async () => {
    const credibility = square([0.9, 0.1 + 0.7, 0], [0, 0, 0], [0.8, 0, 0]);
    const cut = async (cut_threshold) =>
      (await documentsFrom('cutRelationCrisp-PUT', { alternatives, credibility, method_parameters: { cut_threshold } }))
        .outranking;
    expect(pairsIn(await cut(0.8))).to.deep.equal(['a1>a1', 'a1>a2', 'a3>a1']);
    const { kernel } = await documentsFrom('ElectreIsFindKernel-PUT', {
      alternatives,
      outranking: await cut(1),
      method_parameters: {},
    });
    expect(contentIn(kernel)).to.deep.equal([{ concept: 'kernel', members: alternatives }]);
  });

  it('merge a cycle or cut its weakest arc', async () => {
    const credibility = square([null, 0.9, null], [null, null, 0.7], [0.8, null, null]);
    const kernel = async (eliminate_cycles_method, change = {}) => {
      const inputs = {
        alternatives,
        outranking: credibility,
        credibility,
        method_parameters: { eliminate_cycles_method },
      };
      return contentIn((await run('ElectreIsFindKernel-PUT', { ...inputs, ...change })).kernel)[0].members;
    };
    expect(await kernel('aggregate')).to.deep.equal(alternatives);
    expect(await kernel('cut_weakest')).to.deep.equal(['a3', 'a2']);
    await expectRefusal(kernel('cut_weakest', { credibility: undefined }), 'credibility:');
  });

  it('warn that a listed 0 is an arc', async () => {
    const inputs = { alternatives, outranking: square([null, 0], [1, null]), method_parameters: {} };
    expect((await run('ElectreIsFindKernel-PUT', inputs)).messages[0].text).to.include('("a1", "a2") has the value 0');
  });

  it('let a margin of exactly s win a distillation', async () => {
    const inputs = { alternatives: ['a2', 'a1'], credibility: square([null, 0.85], [1, null]) };
    for (const direction of ['downwards', 'upwards']) {
      const { ranking } = await documentsFrom('ElectreDistillation-PUT', {
        ...inputs,
        method_parameters: { direction },
      });
      expect(ranking).to.match(/<alternativesValues>.*a1<.*<integer>2<.*a2<.*<integer>1</s);
    }
  });

  it('refuse ranks that contradict the profiles', async () => {
    const category = (id, rank) => `<category id="${id}"><rank><integer>${rank}</integer></rank></category>`;
    const classes = xmcda2(`<categories>${category('out', 1)}${category('in', 2)}</categories>`);
    const inputs = { alternatives, classes, classes_profiles: { b: ['out', 'in'] }, outranking: square([1]) };
    await expectRefusal(run('ElectreTriClassAssignments-PUT', inputs), 'classes: the profiles put "in" above "out"');
  });
});
