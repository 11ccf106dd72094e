import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { problem, table } from './forms.js';

describe('docs/tables.md', () => {
  it('shows tables that are read as it says', async () => {
    const blocks = readFileSync('docs/tables.md', 'utf8').matchAll(/```csv (\w+)\n([^`]+)```/g);
    const read = {};
    for (const [, tag, text] of blocks) read[tag] = await (tag === 'problem' ? problem(text) : table(text, tag));
    expect(read.problem).to.have.keys('performanceTable', 'criteriaScales', 'weights');
    expect(read.criteriaValues).to.eql({ price: 0.5, quality: 0.5 });
    expect(read.criteriaThresholds.price.veto).to.eql({ slope: 0.2, intercept: 0 });
    expect(read.criteriaMatrix.rows.quality).to.eql([1 / 3, 1]);
  });
});
