import { expect } from 'chai';
import { ArgumentError } from '../../src/model/errors.js';
import { canonicalId, distinctIds, positionsOf } from '../../src/model/ids.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import { describeEntry, integer, labelOf, numberOf, valuesOf } from '../../src/model/value.js';
import { Vector } from '../../src/model/vector.js';

describe('ids', () => {
  it('are trimmed and composed, and otherwise opaque', () => {
    expect([' e\u0301te\u0301\n', '007'].map(canonicalId)).to.deep.equal(['\u00e9t\u00e9', '007']);
    expect(positionsOf(['7', '007', 'constructor']).get('constructor')).to.equal(2);
  });

  it('are copied once and checked for repeats', () => {
    const given = ['a', 'b'];
    const ids = distinctIds(given);
    given.pop();
    expect(ids).to.deep.equal(['a', 'b']);
    expect(distinctIds(ids)).to.equal(ids);
    expect(() => distinctIds(['a', 'b', 'a'])).to.throw(ArgumentError, '"a" is repeated');
  });
});

describe('values', () => {
  const rational = (numerator, denominator) => ({ kind: 'rational', numerator, denominator });
  const good = { kind: 'valuedLabel', label: 'good', value: integer(3) };

  it('stand for one finite number, or none', () => {
    expect([0, integer(2), rational(1, 4), good, [5]].map(numberOf)).to.deep.equal([0, 2, 0.25, 3, 5]);
    for (const entry of [NaN, Infinity, rational(1, 0), '1', true, null, [], [1, 2]]) {
      expect(numberOf(entry)).to.equal(undefined);
    }
  });

  it('give their label, their list and a description', () => {
    expect(['x', good, ['y'], 1, null].map(labelOf)).to.deep.equal(['x', 'good', 'y', undefined, undefined]);
    expect([null, [1, 2]].map(valuesOf)).to.deep.equal([[null], [1, 2]]);
    expect([null, 'x', rational(1, 4)].map(describeEntry)).to.deep.equal(['NA', '"x"', '1/4']);
  });
});

describe('Vector', () => {
  it('reads as a map', () => {
    const vector = new Vector(['b', 'a'], Float64Array.of(0, 2));
    const visited = [];
    vector.forEach((value, id) => visited.push([id, value]));
    expect([...vector])
      .to.deep.equal(Object.entries({ b: 0, a: 2 }))
      .and.deep.equal(visited);
    expect([...vector.keys(), ...vector.values()]).to.deep.equal(['b', 'a', 0, 2]);
    expect([vector.size, vector.get('b'), vector.get('c'), vector.has('c')]).to.deep.equal([2, 0, undefined, false]);
    expect(() => new Vector(['a'], new Float64Array(2))).to.throw(ArgumentError);
  });
});

describe('PerformanceTable', () => {
  const tableOf = (rows) => PerformanceTable.fromRows(['g', 'h'], Object.entries(rows));
  const table = tableOf({ a: [1, 'good'], b: [integer(2), undefined], c: [3, 4] });

  it('keeps numbers column by column, and other entries beside them', () => {
    expect([...table.numbers]).to.deep.equal([1, 2, 3, NaN, NaN, 4]);
    expect([...'abcd'].map((id) => table.getEntry(id, 'h'))).to.deep.equal(['good', undefined, 4, undefined]);
    expect([table.at(2, 1), table.isComplete()]).to.deep.equal([4, false]);
  });

  it('selects and maps without changing itself', () => {
    expect([...table.select(['c', 'd', 'a'], ['g']).numbers]).to.deep.equal([3, NaN, 1]);
    expect(table.select(['c'], ['h', 'g']).isComplete()).to.equal(true);
    const doubled = table.mapColumns((target, column) => target.set(column.map((value) => 2 * value)));
    expect([...doubled.column(0), ...table.column(0)]).to.deep.equal([2, 4, 6, 1, 2, 3]);
  });

  it('refuses a wrong shape', () => {
    expect(() => tableOf({ a: [1] })).to.throw(ArgumentError, 'row "a"');
    expect(() => new PerformanceTable(['a'], ['g'], new Float64Array(2))).to.throw(ArgumentError);
  });
});
