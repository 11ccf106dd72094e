import { expect } from 'chai';
import { CatsAndProfs } from '../../src/model/cats-and-profs.js';
import { ArgumentError } from '../../src/model/errors.js';

/** One letter is one id. */
function chain(categories, profiles) {
  const result = new CatsAndProfs();
  for (const id of profiles) result.addProfile(id);
  for (const id of categories) result.addCategory(id);
  return result;
}

describe('CatsAndProfs', () => {
  it('puts the k-th profile above the k-th category', () => {
    const ladder = chain('ABC', 'pq');
    const ask = (query, ids) => [...ids].map((id) => ladder[query](id) ?? '-').join('');
    expect([ask('getProfileDown', 'ABCX'), ask('getProfileUp', 'ABCX')]).to.deep.equal(['-pq-', 'pq--']);
    expect([ask('getCategoryDown', 'pqx'), ask('getCategoryUp', 'pqx')]).to.deep.equal(['AB-', 'BC-']);
    ladder.getCategories().reverse();
    ladder.getProfiles().pop();
    expect([...ladder.getCategories(), ...ladder.getProfiles()].join('')).to.equal('ABCpq');
  });

  it('is complete with a profile between each two neighbours and no other', () => {
    const shapes = [chain('', ''), chain('', 'p'), chain('A', ''), chain('A', 'p'), chain('AB', ''), chain('AB', 'p')];
    expect(shapes.map((shape) => shape.isComplete())).to.deep.equal([false, false, true, false, false, true]);
    expect(shapes.map((shape) => shape.isEmpty())).to.deep.equal([true, false, false, false, false, false]);
  });

  it('sets and replaces limits in any order', () => {
    const ladder = chain('ABC', '');
    expect([ladder.setProfileUp('B', 'p'), ladder.setProfileUp('B', 'p')]).to.deep.equal([true, false]);
    expect([ladder.getProfiles(), ladder.isComplete()]).to.deep.equal([['p'], false]);
    expect([ladder.equals(chain('ABC', 'p')), chain('ABC', 'p').equals(ladder)]).to.deep.equal([false, false]);
    expect([ladder.setProfileUp('B', 'q'), ladder.setProfileUp('A', 'p')]).to.deep.equal([true, true]);
    expect([ladder.equals(chain('ABC', 'pq')), ladder.isComplete()]).to.deep.equal([true, true]);
  });

  it('refuses repeated, unknown and empty ids, and stays as it was', () => {
    const ladder = chain('ABC', 'pq');
    expect(() => ladder.addCategory('A')).to.throw(ArgumentError, '"A"');
    expect(() => ladder.addProfile('p')).to.throw(ArgumentError, '"p"');
    expect(() => ladder.addProfile('')).to.throw(ArgumentError);
    expect(() => ladder.setProfileUp('X', 'r')).to.throw(ArgumentError, '"X"');
    expect(() => ladder.setProfileUp('B', 'p')).to.throw(ArgumentError, '"p"');
    expect(() => ladder.setProfileUp('C', undefined)).to.throw(ArgumentError);
    expect(ladder.equals(chain('ABC', 'pq'))).to.equal(true);
  });

  it('differs by members or by order', () => {
    for (const other of [chain('ACB', 'pq'), chain('ABC', 'qp'), chain('ABCD', 'pq'), chain('ABC', 'p'), undefined]) {
      expect(chain('ABC', 'pq').equals(other)).to.equal(false);
    }
  });
});
