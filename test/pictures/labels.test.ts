import { expect } from 'chai';
import fc from 'fast-check';
import { skeleton } from '../../src/pictures/digraph.js';
import { widthOf } from '../../src/pictures/font.js';
import { fit, labelsOf, plain, wrap } from '../../src/pictures/labels.js';
import { numberWriter, percent, withEqualDecimals } from '../../src/pictures/numbers.js';
import { Placer } from '../../src/pictures/placement.js';

const runs = { seed: 1, numRuns: 100 };

describe('labels', () => {
  it('are measured in the font, where an accent takes no room', () => {
    expect(widthOf('WWW')).to.be.above(3 * widthOf('iii'));
    expect(widthOf('e\u0301')).to.equal(widthOf('é'));
  });

  it('fit their width, and wrap without losing a letter', () => {
    const property = fc.property(fc.string({ unit: 'grapheme', maxLength: 80, size: 'max' }), (id) => {
      expect(widthOf(fit(id, 120))).to.be.at.most(120.001);
      const lines = wrap(plain(id), 120);
      for (const line of lines) expect(widthOf(line)).to.be.at.most(120.001);
      expect(lines.join('').replace(/\s/g, '')).to.equal(plain(id).replace(/\s/g, ''));
    });
    fc.assert(property, runs);
  });

  it('keep the part in which long ids differ', () => {
    const ids = ['north', 'south'].map((word) => `${'same '.repeat(30)}${word}${' same'.repeat(30)}`);
    const [north, south] = labelsOf(ids, 200);
    expect([north, south]).to.satisfy(() => north.includes('north') && south.includes('south'));
    expect(labelsOf(['a\u0000', 'a\u0001', 'b'], 200)).to.deep.equal(['a\uFFFD #1', 'a\uFFFD #2', 'b']);
  });

  it('show enough digits to tell numbers apart', () => {
    const written = (numbers) => withEqualDecimals(numbers.map(numberWriter(numbers)));
    expect(written([0.123451, 0.123462, -0.5])).to.deep.equal(['0.12345', '0.12346', '−0.50000']);
    expect(written([0.1 + 0.2, 0.3, 1e-17, 12345.6])).to.include.members(['0.3', '12346']);
    expect([0, 0.001, 0.5, 0.999, 1].map((x) => percent(x))).to.deep.equal(['0%', '<1%', '50%', '>99%', '100%']);
  });

  it('find room around points that coincide', () => {
    const placer = new Placer({ x: 0, y: 0 });
    const areas = Array.from({ length: 40 }, () => placer.place({ x: 5, y: 5 }, 30, 14));
    for (const [i, a] of areas.entries())
      for (const b of areas.slice(0, i)) expect(Math.abs(a.x - b.x) >= 30 || Math.abs(a.y - b.y) >= 14).to.equal(true);
  });
});

describe('the skeleton of a relation', () => {
  it('of divisibility, with signs, joins ±n and keeps the prime ratios', () => {
    const numbers = [1, 2, -2, 3, 4, 6, -6, 12];
    const { groups, arcs } = skeleton(numbers.map((a) => numbers.map((b) => b % a === 0)));
    const names = groups.map((group) => group.map((i) => numbers[i]).join());
    const kept = arcs.flatMap((row, i) => names.filter((_, k) => row[k]).map((to) => `${names[i]}>${to}`));
    expect(kept).to.have.members(['1>2,-2', '1>3', '2,-2>4', '2,-2>6,-6', '3>6,-6', '4>12', '6,-6>12']);
  });
});
