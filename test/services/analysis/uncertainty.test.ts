import { expect } from 'chai';
import { categoryAcceptability, PerformanceTable, run, VersatileOrderedAssignments } from '../../../src/index.js';
import { documentOf } from '../../support/documents.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { gate, seesaw, textsOf } from './problems.js';

// With 2,000 draws a share has a standard error of at most 0.011.
const NOISE = 0.04;
const sort = (more, parameters) =>
  run('categoryAcceptability', {
    ...gate,
    ...more,
    parameters: { method: 'mrSort', samples: 2000, spread: 0, ...parameters },
  });
const admitted = ({ acceptabilities: { rows } }) => Object.values(rows).map(([share]) => share);

describe('categoryAcceptability', () => {
  it('draws unknown weights: one of two reaches 0.6 in 40% of the draws', async () => {
    const answer = await sort({ weights: undefined }, { spread: 0.2 });
    expect(answer.acceptabilities.columns).to.deep.equal(['in', 'out']);
    expectClose(admitted(answer), [0.4, 0.4, 1], NOISE);
    expect(textsOf(answer, 'info')[0]).to.match(
      /^1 of 3 alternatives is in the same .* "out" in [56]\d%, "in" in [34]\d%\.$/,
    );
  });

  it('draws a parameter, also from text', async () => {
    for (const lambda of [{ lower: 0.6, upper: 1 }, '0.6..1'])
      expectClose(admitted(await sort({ methodParameters: { lambda } })), [0.25, 0, 1], NOISE);
    await expectRefusal(sort({ methodParameters: { lambda: '0.6..1.2' } }), 'methodParameters', 'lambda is 1.2');
    await expectRefusal(sort({ methodParameters: { lambda: '0.8..0.6' } }), 'methodParameters', 'the lower one first');
  });

  it('draws a profile', async () => {
    const profilesPerformanceTable = { columns: ['x', 'y'], rows: { limit: [{ lower: 0.5, upper: 0.9 }, 0.5] } };
    expectClose(admitted(await sort({ profilesPerformanceTable })), [1, 0, 0.25], NOISE);
  });

  it('draws a threshold, from JSON, XMCDA and a sheet alike', async () => {
    // a lies 0.5 behind the profile on y, so a lesser veto stops it, and any greater one leaves it a credibility of 0.7.
    const thresholds = { y: { preference: 0, veto: { lower: 0.2, upper: 0.6 } } };
    const sortWith = (criteriaThresholds) =>
      sort({ criteriaThresholds, weights: { x: 999, y: 1 } }, { method: 'electreTri' });
    const answer = await sortWith(thresholds);
    expectClose(admitted(answer), [0.25, 0, 1], NOISE);
    for (const form of [
      documentOf('2.2.2', ['criteriaThresholds', thresholds]),
      documentOf('4.0.0', ['criteriaThresholds', thresholds]),
      'criterion,preference,veto\ny,0,[0.2 .. 0.6]',
    ])
      expect((await sortWith(form)).acceptabilities).to.deep.equal(answer.acceptabilities);
    const { methodParameters: parameters, ...problem } = gate;
    await expectRefusal(
      run('electreTri', { ...problem, parameters, criteriaThresholds: thresholds }),
      'veto',
      'the interval',
    );
  });

  it('studies the named assignments', async () => {
    // a and b are each incomparable with the profile at this level.
    const by = async (named) =>
      admitted(await sort({ methodParameters: { lambda: 1 } }, { method: 'electreTri', ...named }));
    expect([await by({}), await by({ assignments: 'optimisticAssignments' })]).to.deep.equal([
      [0, 0, 1],
      [1, 1, 1],
    ]);
  });

  it('counts an interval of categories as its worse end', async () => {
    const assignments = new VersatileOrderedAssignments();
    assignments.setCategories(['low', 'middle', 'high']);
    assignments.setCategoriesOf('a', ['high', 'middle']);
    const problem = { performanceTable: PerformanceTable.fromRows(['x'], [['a', [1]]]) };
    const { acceptabilities } = await categoryAcceptability(() => ({ assignments }), problem, { samples: 2 });
    expect([...acceptabilities.numbers]).to.deep.equal([0, 1, 0]);
  });

  it('warns when nothing is uncertain', async () => {
    expect(textsOf(await sort({}), 'warning').join()).to.include('Nothing is uncertain');
  });
});

describe('rankAcceptability, of more than the weights', () => {
  const rank = (more, parameters) =>
    run('rankAcceptability', { ...more, parameters: { samples: 2000, ...parameters } });

  it('takes a method without weights when a parameter is uncertain', async () => {
    // Under hurwicz a and b score alpha, and c scores 0.6.
    const inputs = { performanceTable: seesaw.performanceTable, methodParameters: { alpha: { lower: 0, upper: 1 } } };
    const answer = await rank(inputs, { method: 'hurwicz' });
    expectClose(admitted(answer), [0.2, 0.2, 0.6], NOISE);
    expect(answer.centralWeights.rows).to.deep.equal({});
  });

  it('spreads the performances, as far as their scales reach', async () => {
    const performanceTable = { columns: ['x'], rows: { a: [10], b: [{ lower: 9.5, upper: 9.5 }] } };
    const winsWith = async (x) =>
      admitted(await rank({ performanceTable, criteriaScales: { x } }, { method: 'saw', performanceSpread: 0.1 }))[0];
    expectClose(
      [await winsWith('max'), await winsWith({ direction: 'max', minimum: 0, maximum: 10 })],
      [0.75, 0.5],
      NOISE,
    );
  });
});

describe('weightStability, of a sorting', () => {
  it('keeps every assignment', async () => {
    const answer = await run('weightStability', { ...gate, parameters: { method: 'mrSort', resolution: 0.03 } });
    expectClose(answer, { lowerBounds: { x: 0.6, y: 0 }, upperBounds: { x: 1, y: 0.4 } }, 1e-6);
    expect(textsOf(answer, 'info')[0]).to.match(
      /alters an assignment .* below 0.6; then "a" goes from "in" to "out"\.$/,
    );
  });
});
