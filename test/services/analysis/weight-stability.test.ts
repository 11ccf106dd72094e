import { expect } from 'chai';
import fc from 'fast-check';
import { InvalidInputError, PerformanceTable, run, weightStability } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';
import { seesaw, textsOf } from './problems.js';

const analyse = (weights, parameters = {}, more = {}) =>
  run('weightStability', {
    ...seesaw,
    weights,
    ...more,
    parameters: { method: 'saw', resolution: 0.01, ...parameters },
  });

/** A method under which b wins where `wins` says so of the weight of x, which starts at 0.5. */
function onSwitch(wins, options = {}) {
  const problem = { performanceTable: PerformanceTable.of(['a', 'b'], ['x', 'y'], () => 1) };
  const method = ({ weights = new Map([['x', 1]]) }) => ({
    ranks: new Map([
      ['a', 2],
      ['b', wins(weights.get('x') / 2) ? 1 : 3],
    ]),
  });
  return weightStability(method, problem, options);
}

describe('weightStability', () => {
  it('finds where the lines of the seesaw cross, and names the nearest change', async () => {
    const best = await analyse({ x: 55, y: 45 });
    expectClose(best, { lowerBounds: { x: 0.4, y: 0.4 }, upperBounds: { x: 0.6, y: 0.6 } }, 1e-6);
    expect(textsOf(best, 'info')[0]).to.equal(
      'The smallest change that alters the winner is to raise the weight of "x" from 0.55 to just above 0.6; then "a" wins.',
    );
    const ranking = await analyse({ x: 52, y: 48 }, { keep: 'ranking' });
    expectClose(ranking, { lowerBounds: { x: 0.5, y: 0.4 }, upperBounds: { x: 0.6, y: 0.5 } }, 1e-6);
    expect(textsOf(ranking, 'info')[0]).to.include('just below 0.5; then "c" wins');
  });

  it('has no room around a tie for first, and all of it for a single criterion', async () => {
    expectClose(await analyse({ x: 0.6, y: 0.4 }), { lowerBounds: { x: 0.6 }, upperBounds: { x: 0.6 } }, 1e-6);
    const single = await analyse({ x: 2, y: 1 }, {}, { criteria: ['x'] });
    expect([single.lowerBounds, single.upperBounds]).to.deep.equal([{ x: 0 }, { x: 1 }]);
    expect(textsOf(single, 'warning')[0]).to.include('Skipped 1 of');
  });

  it('moves a weight that starts at 0 or 1', async () => {
    expectClose(await analyse({ x: 1, y: 0 }), { lowerBounds: { x: 0.6, y: 0 }, upperBounds: { x: 1, y: 0.4 } }, 1e-6);
  });

  it('agrees with the closed form for an expected value, which is linear in the weight', async () => {
    const row = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 5 }), row, async (rows, [u, v, w]) => {
      const score = ([x, y, z], t) => t * x + ((1 - t) * (v * y + w * z)) / (v + w);
      const now = u / (u + v + w);
      const [best, ...others] = rows.toSorted((a, b) => score(b, now) - score(a, now));
      fc.pre(score(best, now) - score(others[0], now) > 1e-3);
      const lead = (other, t) => score(best, t) - score(other, t);
      const crossings = others.map((other) => lead(other, 0) / (lead(other, 0) - lead(other, 1)));
      const performanceTable = { columns: ['x', 'y', 'z'], rows: { ...rows } };
      const answer = await analyse({ x: u, y: v, z: w }, { method: 'mle', resolution: 0.1 }, { performanceTable });
      expectClose(answer.lowerBounds.x, Math.max(0, ...crossings.filter((t) => t < now)), 1e-6);
      expectClose(answer.upperBounds.x, Math.min(1, ...crossings.filter((t) => t > now)), 1e-6);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('stops at a narrow window of change, if it is wider than the resolution', async () => {
    const narrow = (w) => w > 0.7123 && w < 0.7135;
    expectClose((await onSwitch(narrow)).upperBounds, { x: 0.7123 }, 1e-6);
    const coarse = await onSwitch(narrow, { resolution: 0.1 });
    expect(coarse.upperBounds.get('x')).to.equal(1);
    expect(textsOf(coarse, 'info').join()).to.include('steps of 0.1');
  });

  it('includes a refused end, but does not vouch for a refused stretch', async () => {
    const answer = await onSwitch((w) => {
      if (w === 1 || w < 0.2) throw new InvalidInputError('out of range.');
      return false;
    });
    expect(answer.upperBounds.get('x')).to.equal(1);
    expectClose(answer.lowerBounds.get('x'), 0.2, 0.002);
    expect(textsOf(answer, 'warning').join()).to.include('out of range').and.to.include('starts to refuse');
  });
});
