import { expect } from 'chai';
import { run } from '../../src/index.js';
import { twoRows } from '../support/documents.js';
import { expectRefusal } from '../support/expect.js';

describe('a JSON text on a port', () => {
  for (const weights of ["{'x': 1}", '{x: 1, y: 1}', '// mine\n{"x": 1}', '```json\n{"x": 1}\n```', '{']) {
    it(`is refused as JSON when it is ${JSON.stringify(weights)}`, () =>
      expectRefusal(run('topsis', { ...twoRows, weights }), 'weights: ', 'the JSON is malformed'));
  }

  it('is not confused with a table that has braces in its ids', async () => {
    const performanceTable = '{id},x,y\n{a},3,0\n{b},4,5';
    expect((await run('topsis', { ...twoRows, performanceTable })).ranks).to.deep.equal({ '{a}': 1, '{b}': 2 });
  });

  it('keeps the order of ids that are numbers', async () => {
    // Each of the three is best on one criterion, so none outranks another and the kernel lists them all.
    const problem = `{
      "weights": {"3": 1, "2": 1, "1": 1},
      "criteriaScales": {"3": {"direction": "max"}, "2": {"direction": "max"}, "1": "max"},
      "performanceTable": {"columns": ["1", "2", "3"], "rows": {"10": [1, 0, 0], "b": [0, 1, 0], "2": [0, 0, 1]}},
      "parameters": {"concordanceThreshold": 0.9, "discordanceThreshold": 0.1}
    }`;
    expect((await run('electre1', { problem })).kernel).to.deep.equal(['10', 'b', '2']);
  });
});
