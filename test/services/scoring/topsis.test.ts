import { expect } from 'chai';
import { OrderedInterval, PerformanceTable, run, topsis } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';

const columns = ['age', 'size', 'price', 'distance', 'population'];
const rows = { a1: [6, 140, 150000, 950, 1500], a2: [4, 90, 100000, 1500, 2000], a3: [12, 140, 75000, 550, 1100] };
const criteriaScales = { age: 'min', size: 'max', price: 'min', distance: 'min', population: 'max' };
const weights = { age: 0.35, size: 0.15, price: 0.25, distance: 0.2, population: 0.05 };
const houses = { performanceTable: { columns, rows }, criteriaScales, weights };
const scores = { a1: 0.5854753145549456, a2: 0.6517997936899308, a3: 0.41850223305822903 };

describe('topsis', () => {
  it('gives the figures of the houses in the README of JMcDM 0.8.3', async () => {
    expectClose(await run('topsis', houses), { scores, ranks: { a1: 2, a2: 1, a3: 3 } });
  });

  it('gives the same as a function on the domain objects', () => {
    const result = topsis({
      performanceTable: PerformanceTable.fromRows(columns, Object.entries(rows)),
      criteriaScales: new Map(columns.map((id) => [id, OrderedInterval.newDirection(criteriaScales[id])])),
      weights: new Map(Object.entries(weights)),
    });
    expectClose(result.scores, scores);
  });

  it('shows steps that follow from the definition (columns of length 5, equal weights)', async () => {
    const problem = {
      performanceTable: { columns: ['x', 'y'], rows: { a: [3, 0], b: [4, 5] } },
      criteriaScales: { x: 'max', y: 'min' },
      weights: { x: 1, y: 1 },
    };
    expectClose(await run('topsis', problem, { outputs: ['explain'] }), {
      normalized: { rows: { a: [0.6, 1], b: [0.8, 0] } },
      weighted: { rows: { a: [0.3, 0.5], b: [0.4, 0] } },
      idealPoint: { x: 0.4, y: 0.5 },
      antiIdealPoint: { x: 0.3, y: 0 },
      idealDistances: { a: 0.1, b: 0.5 },
      antiIdealDistances: { a: 0.5, b: 0.1 },
      scores: { a: 5 / 6, b: 1 / 6 },
    });
  });

  it('scores a single alternative 0.5', async () => {
    const answer = await run('topsis', { ...houses, alternatives: ['a2'] });
    expect(answer.scores).to.deep.equal({ a2: 0.5 });
  });
});
