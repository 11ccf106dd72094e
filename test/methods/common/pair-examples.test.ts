import { expect } from 'chai';
import { pairExamples } from '../../../src/methods/common/pair-examples.js';
import { ConstrainedMatrix } from '../../../src/model/constrained-matrix.js';
import { PerformanceTable } from '../../../src/model/performance-table.js';

const performanceTable = PerformanceTable.of(['a', 'b', 'c'], ['g'], (i) => i);

function matrix(...cells: [string, string, number?][]) {
  const relation = new ConstrainedMatrix<string, string>('ALL');
  for (const [row, column, value = 1] of cells) relation.put(row, column, value);
  return relation;
}

describe('examples given as pairs', () => {
  it('are rows of the active table, without zeros and inactive alternatives', () => {
    const preferences = matrix(['c', 'b'], ['a', 'b'], ['b', 'c', 0], ['x', 'c', 0], ['gone', 'b']);
    const alternatives = [{ id: 'b' }, { id: 'c' }, { id: 'gone', active: false }];
    expect(pairExamples({ performanceTable, alternatives, preferences }, ['b', 'c'])).to.deep.equal({
      preferences: [[1, 0]],
      indifferences: [],
    });
  });

  it('count an indifference once, and none of an alternative with itself', () => {
    const indifferences = matrix(['a', 'a'], ['a', 'b'], ['b', 'a']);
    expect(pairExamples({ performanceTable, indifferences }, ['a', 'b', 'c']).indifferences).to.deep.equal([[0, 1]]);
  });

  it('are refused for an unknown id, or a value other than 0 and 1', () => {
    const read = (preferences) => () => pairExamples({ performanceTable, preferences }, ['a', 'b']);
    expect(read(matrix(['c', 'z']))).to.throw('"z" is not in the performance table');
    expect(read(matrix(['a', 'b', 0.5]))).to.throw('"a" over "b" is 0.5');
  });
});
