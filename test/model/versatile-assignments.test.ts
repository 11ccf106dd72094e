import { expect } from 'chai';
import fc from 'fast-check';
import { ArgumentError, StateError } from '../../src/model/errors.js';
import { Vector } from '../../src/model/vector.js';
import { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { VersatileOrderedAssignments } from '../../src/model/versatile-ordered-assignments.js';

const credibilitiesOf = (assignments, id) => Object.fromEntries(assignments.getCredibilities(id));

function ordered(categories = ['X', 'Y', 'Z']) {
  const assignments = new VersatileOrderedAssignments();
  assignments.setCategories(categories);
  return assignments;
}

for (const [name, create] of [
  ['VersatileAssignments', () => new VersatileAssignments()],
  ['VersatileOrderedAssignments', ordered],
]) {
  describe(`${name}: assigning`, () => {
    it('works on the same data through all three calls', () => {
      const assignments = create();
      expect(assignments.setCategoriesOf('a', ['X', 'Y', 'X'])).to.equal(true);
      expect(assignments.setCredibilities('a', { X: 0.5, Y: 0.5, Z: 0 })).to.equal(false);
      expect(assignments.setCredibilities('a', new Vector(['Y', 'X'], Float64Array.of(0.5, 0.5)))).to.equal(false);
      expect(() => assignments.getCategory('a')).to.throw(StateError, '"a" has several categories: "X", "Y"');
      expect(assignments.setCredibilities('a', new Map([['X', 3]]))).to.equal(true);
      expect([assignments.getCategory('a'), assignments.isCrisp()]).to.deep.equal(['X', true]);
      expect(assignments.setCategory('a', 'X')).to.equal(true);
      expect(assignments.setCategoriesOf('a', new Set(['X']).values())).to.equal(false);
    });

    it('unassigns in every way', () => {
      const assignments = create();
      for (const [call, nothing] of [
        ['setCategory', undefined],
        ['setCategoriesOf', undefined],
        ['setCategoriesOf', []],
        ['setCredibilities', undefined],
        ['setCredibilities', {}],
        ['setCredibilities', { X: 0 }],
      ]) {
        assignments.setCategory('a', 'X');
        expect([assignments[call]('a', nothing), assignments[call]('a', nothing)]).to.deep.equal([true, false]);
        for (const query of ['getCategory', 'getCategoriesOf', 'getCredibilities', 'remove']) {
          expect(assignments[query]('a')).to.equal(undefined);
        }
      }
    });

    it('refuses bad arguments and stays as it was', () => {
      const assignments = create();
      assignments.setCategory('a', 'Z');
      for (const bad of [-1, undefined, NaN, Infinity, '1']) {
        expect(() => assignments.setCredibilities('a', { X: 1, Y: bad })).to.throw(ArgumentError, '"a" in "Y"');
      }
      expect(() => assignments.setCategory('', 'X')).to.throw(ArgumentError);
      expect(() => assignments.setCategory('a', '')).to.throw(ArgumentError);
      expect(() => assignments.setCategoriesOf('a', 'XY')).to.throw(ArgumentError);
      expect(() => assignments.setCategories(['Z', undefined])).to.throw(ArgumentError);
      expect(credibilitiesOf(assignments, 'a')).to.deep.equal({ Z: 1 });
    });

    it('shares no collection with its callers or its copy', () => {
      const assignments = create();
      const given = new Map(Object.entries({ X: 0.25, Y: 2 }));
      assignments.setCredibilities('a', given);
      const copy = assignments.copy();
      given.clear();
      for (const query of ['getCredibilities', 'getCategoriesOf', 'getAlternatives', 'getCategories']) {
        assignments[query]('a').clear();
      }
      expect(copy).to.be.instanceOf(assignments.constructor).and.deep.equal(assignments);
      copy.remove('a').clear();
      copy.setCategories(['W']);
      expect(credibilitiesOf(assignments, 'a')).to.deep.equal({ X: 0.25, Y: 2 });
      expect([...assignments.getCategories()]).to.include.members(['X', 'Y']);
    });

    it('agrees with a plain Map under random changes', () => {
      const credibility = fc.constantFrom(0, 0, 0, 0.5, 1);
      const change = fc.tuple(fc.constantFrom(...'abc'), fc.record({ X: credibility, Y: credibility }));
      const property = fc.property(fc.array(change, { maxLength: 20, size: 'max' }), (changes) => {
        const assignments = create();
        const model = new Map();
        for (const [id, given] of changes) {
          const kept = Object.entries(given).filter(([, number]) => number > 0);
          expect(assignments.setCredibilities(id, given)).to.equal(String(kept) !== String(model.get(id) ?? []));
          if (kept.length > 0) model.set(id, kept);
          else model.delete(id);
        }
        const all = [...assignments.getAlternatives()].map((id) => [id, [...assignments.getCredibilities(id)]]);
        expect(all).to.deep.equal([...model]);
        const inY = [...model.keys()].filter((id) => model.get(id).some(([category]) => category === 'Y'));
        expect([...assignments.getAlternativesIn('Y')]).to.deep.equal(inY);
        expect(assignments.getAlternativesIn('unknown').size).to.equal(0);
        expect(assignments.isCrisp()).to.equal([...model.values()].every(({ length }) => length === 1));
      });
      fc.assert(property, { seed: 3 });
    });
  });
}

describe('VersatileAssignments: categories', () => {
  it('lists those declared, unchecked, or else those in use', () => {
    const assignments = new VersatileAssignments();
    assignments.setCategory('a', 'W');
    assignments.setCategoriesOf('a', ['Y', 'X']);
    expect([...assignments.getCategories()]).to.deep.equal(['Y', 'X']);
    const declarations = [undefined, ['X', 'Y'], ['Y', 'X', 'X'], undefined, ['Z']];
    expect(declarations.map((ids) => assignments.setCategories(ids))).to.deep.equal([false, true, false, true, true]);
    assignments.setCategory('b', 'W');
    expect([...assignments.getCategories()]).to.deep.equal(['Z']);
  });

  it('clears the assignments and the declaration', () => {
    const assignments = new VersatileAssignments();
    assignments.setCategories([]);
    expect([assignments.clear(), assignments.clear()]).to.deep.equal([true, false]);
    assignments.setCategory('a', 'X');
    expect([assignments.clear(), assignments.getAlternatives().size]).to.deep.equal([true, 0]);
  });

  it('declares those of a source, which a copy does not', () => {
    const source = new VersatileAssignments();
    source.setCredibilities('a', { X: 0.2 });
    const [made, copy] = [VersatileAssignments.from(source), source.copy()];
    expect(credibilitiesOf(made, 'a')).to.deep.equal({ X: 0.2 });
    expect([made.setCategories(['X']), copy.setCategories(['X'])]).to.deep.equal([false, true]);
  });
});

describe('VersatileOrderedAssignments: the order', () => {
  it('must come first, even to unassign', () => {
    const assignments = new VersatileOrderedAssignments();
    for (const call of ['setCategory', 'setCategoriesOf', 'setCredibilities']) {
      expect(() => assignments[call]('a', undefined)).to.throw(StateError);
    }
    expect([assignments.getCategoriesSorted().size, assignments.clear()]).to.deep.equal([0, false]);
  });

  it('bounds the categories, even with credibility zero', () => {
    expect(() => ordered().setCategory('a', 'W')).to.throw(ArgumentError, '"W"');
    expect(() => ordered().setCategoriesOf('a', ['X', 'W'])).to.throw(ArgumentError, '"W"');
    expect(() => ordered().setCredibilities('a', { X: 1, W: 0 })).to.throw(ArgumentError, '"W"');
  });

  it('is followed by all that is returned', () => {
    const assignments = ordered();
    assignments.setCredibilities('a', { Z: 0.7, X: 0.3 });
    expect([...assignments.getCategoriesSortedOf('a')]).to.deep.equal(['X', 'Z']);
    expect(assignments.setCategories(['X', 'Y', 'Z'])).to.equal(false);
    expect(assignments.setCategories(['Z', 'Y', 'X'])).to.equal(true);
    expect([...assignments.copy().getCategoriesSorted()]).to.deep.equal(['Z', 'Y', 'X']);
    for (const query of ['getCategoriesOf', 'getCredibilities', 'getCredibilitiesSorted', 'remove']) {
      expect([...assignments[query]('a').keys()]).to.deep.equal(['Z', 'X']);
    }
  });

  it('cannot lose a category in use, or repeat one', () => {
    const assignments = ordered();
    assignments.setCategory('a', 'Y');
    expect(() => assignments.setCategories(['X', 'Z'])).to.throw(ArgumentError, '"Y"');
    expect(() => assignments.setCategories(['X', 'Y', 'X'])).to.throw(ArgumentError, '"X" is repeated');
    expect(() => assignments.setCategories(undefined)).to.throw(StateError);
    expect([...assignments.getCategories()]).to.deep.equal(['X', 'Y', 'Z']);
    expect(assignments.setCategories(['Y'])).to.equal(true);
    assignments.remove('a');
    expect([assignments.setCategories(undefined), assignments.setCategories(undefined)]).to.deep.equal([true, false]);
  });

  it('is dropped by clear', () => {
    const assignments = ordered();
    expect(assignments.clear()).to.equal(true);
    expect(() => assignments.setCategory('a', 'X')).to.throw(StateError);
  });

  it('is taken from a source, with its credibilities or equal shares', () => {
    const source = ordered(['Z', 'Y', 'X']);
    source.setCredibilities('a', { X: 0.1, Z: 3 });
    const exact = VersatileOrderedAssignments.fromCredibilities(source);
    const shared = VersatileOrderedAssignments.fromMultiple(source);
    expect(credibilitiesOf(exact, 'a')).to.deep.equal({ X: 0.1, Z: 3 });
    expect(credibilitiesOf(shared, 'a')).to.deep.equal({ X: 0.5, Z: 0.5 });
    for (const made of [exact, shared]) expect([...made.getCategories()]).to.deep.equal(['Z', 'Y', 'X']);
  });
});
