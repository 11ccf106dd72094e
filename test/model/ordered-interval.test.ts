import { expect } from 'chai';
import fc from 'fast-check';
import { ArgumentError, StateError } from '../../src/model/errors.js';
import { OrderedInterval, PreferenceDirection } from '../../src/model/ordered-interval.js';

const parts = (s) => [s.getPreferenceDirection(), s.getMinimum(), s.getMaximum(), s.getStepSize()];
const discrete = (min, max, step) => OrderedInterval.newDiscreteInterval(undefined, min, max, step);

describe('OrderedInterval', () => {
  it('is made by each factory', () => {
    for (const [scale, expected] of [
      [OrderedInterval.newRealsInterval(), [undefined, -Infinity, Infinity, undefined]],
      [OrderedInterval.newDirection(undefined), [undefined, -Infinity, Infinity, undefined]],
      [OrderedInterval.newDirection(PreferenceDirection.MINIMIZE), ['min', -Infinity, Infinity, undefined]],
      [OrderedInterval.newMaximizeDirection(), ['max', -Infinity, Infinity, undefined]],
      [OrderedInterval.newMinimizeDirection(), ['min', -Infinity, Infinity, undefined]],
      [OrderedInterval.newInterval(PreferenceDirection.MAXIMIZE, 3, 3), ['max', 3, 3, undefined]],
      [OrderedInterval.newUnrestrictedInterval('min', -Infinity, 4), ['min', -Infinity, 4, undefined]],
      [OrderedInterval.newDiscreteInterval('max', 0, Infinity, 2), ['max', 0, Infinity, 2]],
    ]) {
      expect(parts(scale)).to.deep.equal(expected);
    }
  });

  it('refuses bad bounds, steps and directions', () => {
    for (const numbers of [
      [NaN, 1],
      [0, NaN],
      ['0', 1],
      [0],
      [Infinity, Infinity],
      [-Infinity, -Infinity],
      [2, 1],
      [-Infinity, 1, 1],
      ...[NaN, 0, -1, Infinity].map((step) => [0, 1, step]),
    ]) {
      expect(() => new OrderedInterval('min', ...numbers), String(numbers)).to.throw(ArgumentError);
    }
    expect(() => new OrderedInterval('up', 0, 1)).to.throw(ArgumentError, '"up"');
    expect(() => OrderedInterval.newInterval('max', 0, Infinity)).to.throw(ArgumentError);
    expect(() => OrderedInterval.newInterval('max', -Infinity, 0)).to.throw(ArgumentError);
    expect(() => discrete(0, 1, undefined)).to.throw(ArgumentError);
  });

  it('knows its best and worst only with a direction', () => {
    const ends = (s) => [s.getWorst(), s.getBest(), s.getDirectionAsSign()];
    expect(ends(new OrderedInterval('max', 1, Infinity))).to.deep.equal([1, Infinity, 1]);
    expect(ends(new OrderedInterval('min', 1, 5))).to.deep.equal([5, 1, -1]);
    for (const query of ['getBest', 'getWorst', 'getDirectionAsSign', 'getAsDiscreteInterval']) {
      expect(() => OrderedInterval.newRealsInterval()[query]()).to.throw(StateError);
    }
  });

  it('is integer when step and minimum are whole', () => {
    expect(new OrderedInterval('max', -2, 7.5, 3).getAsIntegerStepScale().getNbSteps()).to.equal(4);
    for (const scale of [new OrderedInterval('max', 0, 5), discrete(0.5, 5, 1), discrete(0, 5, 0.5)]) {
      expect(scale.isInteger()).to.equal(false);
      expect(() => scale.getAsIntegerStepScale()).to.throw(StateError);
    }
  });

  it('equals its discrete view and nothing that differs in one part', () => {
    const scale = new OrderedInterval('max', 2, 13, 4);
    const view = scale.getAsDiscreteInterval();
    expect([scale.equals(view), view.equals(scale), view.getAsDiscreteInterval() === view]).not.to.include(false);
    for (const other of [
      ['min', 2, 13, 4],
      ['max', 1, 13, 4],
      ['max', 2, 10, 4],
      ['max', 2, 13],
    ]) {
      expect(scale.equals(new OrderedInterval(...other))).to.equal(false);
    }
    expect(scale.equals(undefined)).to.equal(false);
  });

  it('is immutable and readable', () => {
    const scale = new OrderedInterval('max', 2, 13, 4);
    expect(Reflect.set(scale, 'minimum', 0)).to.equal(false);
    expect(String(scale)).to.match(/2.*13.*4.*max/);
  });
});

describe('DiscreteOrderedInterval', () => {
  it('sees 2 to 13 by 4 as the points 2, 6 and 10', () => {
    const scale = discrete(2, 13, 4);
    expect([scale.getNonNullStepSize(), scale.getNbSteps()]).to.deep.equal([4, 3]);
    expect([-2, 2, 6, 7, 10, 13, 14, NaN].filter((value) => scale.contains(value))).to.deep.equal([2, 6, 10]);
    const values = [4, -5, 99, 12, 4.000001, Infinity, -Infinity];
    expect(values.map((value) => scale.getClosest(value, true))).to.deep.equal([6, 2, 10, 10, 6, 10, 2]);
    expect(values.map((value) => scale.getClosest(value, false))).to.deep.equal([2, 2, 10, 10, 6, 10, 2]);
    expect(() => scale.getClosest(NaN, true)).to.throw(ArgumentError);
  });

  it('forgives 1e-9 steps, so 0 to 0.3 by 0.1 has four points', () => {
    const scale = discrete(0, 0.3, 0.1);
    expect(scale.getNbSteps()).to.equal(4);
    expect([0.3, 0.1 + 5e-11, -5e-11].map((value) => scale.contains(value))).not.to.include(false);
    expect(scale.contains(0.1 + 2e-10)).to.equal(false);
    expect(scale.getClosest(9, false)).to.equal(0.3);
  });

  it('may be one point, or have no end', () => {
    expect(discrete(5, 5, 2).getNbSteps()).to.equal(1);
    const endless = discrete(0, Infinity, 2);
    expect(() => endless.getNbSteps()).to.throw(StateError);
    expect([1e12, 1e12 + 1, Infinity].map((value) => endless.contains(value))).to.deep.equal([true, false, false]);
    expect(endless.getClosest(1001, true)).to.equal(1002);
    expect(() => endless.getClosest(Infinity, true)).to.throw(ArgumentError);
  });

  it('agrees on decimals with exact arithmetic in hundredths', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const property = fc.property(
      whole(-500, 500),
      whole(0, 200),
      whole(1, 20),
      whole(-30, 230),
      fc.boolean(),
      (min, width, step, offset, up) => {
        const points = Array.from({ length: Math.floor(width / step) + 1 }, (_, k) => min + k * step);
        const value = min + offset;
        const [closest] = points.toSorted((a, b) => Math.abs(a - value) - Math.abs(b - value) || (up ? b - a : a - b));
        const scale = discrete(min / 100, (min + width) / 100, step / 100);
        expect(scale.getNbSteps()).to.equal(points.length);
        expect(scale.contains(value / 100)).to.equal(points.includes(value));
        expect(scale.getClosest(value / 100, up)).to.be.closeTo(closest / 100, 1e-12);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
