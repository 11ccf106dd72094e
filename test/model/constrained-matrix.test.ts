import { expect } from 'chai';
import fc from 'fast-check';
import { ConstrainedMatrix, Validator, ValidatorType } from '../../src/model/constrained-matrix.js';
import { ArgumentError, StateError } from '../../src/model/errors.js';

const cellsOf = (matrix) => [...matrix].map(({ row, column, value }) => [row, column, value]);
const dense = (type, rows, columns, numbers) =>
  ConstrainedMatrix.dense(type, rows, columns, Float64Array.from(numbers));

function matrixOf(type, ...cells) {
  const matrix = new ConstrainedMatrix(type);
  for (const cell of cells) matrix.put(...cell);
  return matrix;
}

describe('ConstrainedMatrix', () => {
  it('accepts what its validator accepts', () => {
    const values = [-Infinity, -0.1, 0, 0.5, 1, 1.1, NaN, '1', null, undefined];
    const accepted = (type) => values.filter((value) => new ConstrainedMatrix(type).put('a', 'b', value));
    expect(accepted(ValidatorType.ALL)).to.deep.equal([-Infinity, -0.1, 0, 0.5, 1, 1.1]);
    expect(accepted(ValidatorType.FUZZY)).to.deep.equal([0, 0.5, 1]);
    expect(accepted(Validator.BINARY)).to.deep.equal([0, 1]);
    expect(accepted({ isValid: (value) => !(value < 1) })).to.deep.equal([1, 1.1]);
    expect(() => new ConstrainedMatrix('constructor')).to.throw(ArgumentError, 'ALL, FUZZY, BINARY');
  });

  it('compares keys as a Map does', () => {
    const key = {};
    const matrix = matrixOf('ALL', [key, NaN, 0], [7, '7', 1]);
    expect([matrix.getEntry(key, NaN), matrix.getEntry({}, NaN), matrix.getEntry(7, 7)]).to.deep.equal([
      0,
      undefined,
      undefined,
    ]);
  });

  it('has live rows and columns that cannot be changed', () => {
    const matrix = dense('ALL', ['a'], ['x'], [1]);
    const [rows, columns] = [matrix.getRows(), matrix.getColumns()];
    matrix.remove('a', 'x');
    expect([rows.size, columns.size]).to.deep.equal([0, 0]);
    matrix.put('b', 'y', 0);
    expect([...rows.entries(), ...columns.values()]).to.deep.equal([['b', 'b'], 'y']);
    expect(() => rows.add('c')).to.throw(TypeError);
    expect(() => rows.forEach((row, _, set) => set.delete(row))).to.throw(TypeError);
    expect(rows.has('b')).to.equal(true);
  });

  it('is populated with all of a source or nothing', () => {
    const matrix = matrixOf('FUZZY', ['a', 'x', 0.1], ['a', 'y', 0.2]);
    expect(matrix.populateFrom(matrixOf('ALL', ['a', 'x', 1], ['b', 'x', 2]))).to.equal(false);
    expect(matrix.populateFrom(matrixOf('ALL'))).to.equal(true);
    expect(matrix.populateFrom(matrix)).to.equal(true);
    expect(String(matrix)).to.equal('{(a, x): 0.1, (a, y): 0.2}');
    expect(matrix.populateFrom(matrixOf('ALL', ['a', 'x', 1], ['b', 'x', 0]))).to.equal(true);
    expect(String(matrix)).to.equal('{(a, x): 1, (a, y): 0.2, (b, x): 0}');
  });

  it('is equal whatever the order and the validators', () => {
    const matrix = matrixOf('ALL', ['a', 'x', 1], ['b', 'x', 0]);
    expect(matrix.equals(matrixOf('BINARY', ['b', 'x', 0], ['a', 'x', 1]))).to.equal(true);
    for (const other of [
      matrixOf('ALL', ['a', 'x', 1]),
      matrixOf('ALL', ['a', 'x', 1], ['b', 'y', 0]),
      matrixOf('ALL', ['a', 'x', 1], ['b', 'x', 1e-300]),
      matrixOf('ALL', ['a', 'x', 1], ['b', 'x', 0], ['c', 'x', 0]),
      [...matrix],
      undefined,
    ]) {
      expect(matrix.equals(other)).to.equal(false);
    }
  });

  it('is approximately equal up to and including the imprecision', () => {
    const matrix = matrixOf('ALL', ['a', 'x', 0.5], ['a', 'y', Infinity]);
    const other = matrixOf('ALL', ['a', 'x', 0.75], ['a', 'y', Infinity]);
    expect([0.25, 0.24].map((imprecision) => matrix.approxEquals(other, imprecision))).to.deep.equal([true, false]);
    expect(matrix.approxEquals(undefined, 1)).to.equal(false);
    for (const bad of [-1, NaN]) expect(() => matrix.approxEquals(other, bad)).to.throw(ArgumentError);
  });

  it('follows the given axes when dense, without those that hold nothing', () => {
    const numbers = Float64Array.of(NaN, NaN, 1, NaN, NaN, NaN, 0, NaN, 0.5);
    const matrix = ConstrainedMatrix.dense('FUZZY', ['c', 'b', 'a'], ['z', 'y', 'x'], numbers);
    expect(cellsOf(matrix).join(' ')).to.equal('c,x,1 a,z,0 a,x,0.5');
    matrix.toDense(['c', 'b', 'a'], ['z', 'y', 'x']).fill(7);
    matrix.put('c', 'x', 0);
    expect([...matrix.getRows(), ...matrix.getColumns()]).to.deep.equal(['c', 'a', 'z', 'x']);
    expect(numbers[2]).to.equal(1);
  });

  it('refuses an array that does not fit', () => {
    expect(() => dense('FUZZY', ['a'], ['x', 'y'], [0, 2])).to.throw(ArgumentError, '2 in row "a" and column "y"');
    expect(() => dense('ALL', ['a'], ['x', 'y'], [0])).to.throw(ArgumentError, '1 × 2');
    expect(() => dense('ALL', ['a', 'a'], ['x'], [0, 0])).to.throw(ArgumentError, '"a" is repeated');
    expect(() => matrixOf('ALL').toDense(['a'], ['x', 'x'])).to.throw(ArgumentError, '"x" is repeated');
  });

  it('holds a diagonal of 100,000 pairs, and prints only its start', () => {
    const matrix = new ConstrainedMatrix('BINARY');
    for (let i = 0; i < 100_000; i++) matrix.put(i, i, 1);
    expect([matrix.getValueCount(), matrix.getColumns().size, matrix.isComplete()]).to.deep.equal([1e5, 1e5, false]);
    expect(String(matrix)).to.contain('and 99900 more');
  });

  describe('dense, sparse and a plain Map', () => {
    const accepts = { ALL: (v) => !Number.isNaN(v), FUZZY: (v) => 0 <= v && v <= 1, BINARY: (v) => v === 0 || v === 1 };
    const types = Object.keys(accepts);
    const value = fc.constantFrom(0, 1, 0, 1, 0.5, 2, NaN, NaN);
    const step = fc.tuple(
      fc.constantFrom('put', 'remove', 'remove', 'setValidator'),
      fc.constantFrom(...'abc'),
      fc.constantFrom(...'xyz'),
      value,
      fc.constantFrom(...types),
    );

    function expectSame(matrix, model) {
      const axis = (side) => [...new Set([...model.keys()].map((key) => key[side]))];
      const grid = [...'cab'].flatMap((row) => [...'zx'].map((column) => model.get(row + column) ?? NaN));
      expect(cellsOf(matrix)).to.have.deep.members([...model].map(([key, number]) => [...key, number]));
      expect([...matrix.getRows()]).to.have.members(axis(0));
      expect([...matrix.getColumns()]).to.have.members(axis(1));
      expect([...matrix.toDense([...'cab'], [...'zx'])]).to.deep.equal(grid);
      expect([matrix.getValueCount(), matrix.isEmpty()]).to.deep.equal([model.size, model.size === 0]);
      expect(matrix.isComplete()).to.equal(axis(0).every((row) => axis(1).every((column) => model.has(row + column))));
      for (const type of types) expect(matrix.isCompatible(type)).to.equal([...model.values()].every(accepts[type]));
    }

    it('agree under random operations', () => {
      const property = fc.property(fc.array(value, { minLength: 4, maxLength: 4 }), fc.array(step), (start, steps) => {
        const model = new Map(['ax', 'ay', 'bx', 'by'].map((key, k) => [key, start[k]]).filter(([, v]) => v >= 0));
        const matrices = [dense('ALL', ['a', 'b'], ['x', 'y'], start), new ConstrainedMatrix('ALL', types)];
        for (const [[row, column], number] of model) matrices[1].put(row, column, number);
        let current = 'ALL';
        for (const [operation, row, column, number, type] of steps) {
          const compatible = [...model.values()].every(accepts[type]);
          for (const matrix of matrices) {
            expectSame(matrix, model);
            expect(matrix.getEntry(row, column)).to.equal(model.get(row + column));
            expect(matrix.isValid(number)).to.equal(accepts[current](number));
            if (operation === 'put') expect(matrix.put(row, column, number)).to.equal(accepts[current](number));
            else if (operation === 'remove') expect(matrix.remove(row, column)).to.equal(model.get(row + column));
            else if (compatible) matrix.setValidator(type);
            else expect(() => matrix.setValidator(type)).to.throw(StateError);
          }
          if (operation === 'put' && accepts[current](number)) model.set(row + column, number);
          if (operation === 'remove') model.delete(row + column);
          if (operation === 'setValidator' && compatible) current = type;
        }
        for (const matrix of matrices) expectSame(matrix, model);
        expect(matrices[0].equals(matrices[1])).to.equal(true);
      });
      fc.assert(property, { seed: 2, numRuns: 150 });
    });
  });
});
