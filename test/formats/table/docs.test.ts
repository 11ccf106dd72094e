import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { run } from '../../../src/run.js';
import { problem, table } from './forms.js';

describe('docs/tables.md', () => {
  it('shows tables that are read as it says', async () => {
    const blocks = readFileSync('docs/tables.md', 'utf8').matchAll(/```csv (\w+)\n([^`]+)```/g);
    const read = {};
    for (const [, tag, text] of blocks)
      read[tag] = await (tag === 'problem'
        ? problem(text)
        : tag.startsWith('criteria')
          ? table(text, tag)
          : run(tag, { problem: text }));
    expect(read.problem).to.have.keys('performanceTable', 'criteriaScales', 'weights');
    // Alder passes b2 on quality alone, which weighs less than lambda, and Birch on price.
    expect(read.electreTri.pessimisticAssignments).to.eql({ Alder: 'review', Birch: 'accept' });
    expect(read.utadis.modelAssignments).to.include({ Alder: 'reject', Birch: 'accept' });
    expect(read.ahp.scores.Alder).to.be.closeTo(0.75 / 3 + 0.25 * 0.8, 1e-9);
    expect(read.criteriaValues).to.eql({ price: 0.5, quality: 0.5 });
    expect(read.criteriaThresholds.price.veto).to.eql({ slope: 0.2, intercept: 0 });
    expect(read.criteriaMatrix.rows.quality).to.eql([1 / 3, 1]);
  });
});
