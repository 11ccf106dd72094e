import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { randomTable } from '../../support/ordinal-regression.js';

const { table } = randomTable(1, 12);
const categoriesRanks = { good: 1, poor: 2 };
const sampled = { results: 'acceptabilities', samples: 1e9, breakpoints: 2 };

const endless = {
  robustRanking: { ...table, parameters: sampled },
  robustSorting: { ...table, categoriesRanks, parameters: sampled },
  mrSortInference: {
    performanceTable: { columns: ['x'], rows: { low: [1], high: [2] } },
    criteriaScales: { x: 'max' },
    categoriesRanks,
    assignments: { low: 'good', high: 'poor' },
    parameters: { method: 'heuristic', timeLimit: 1e6 },
  },
};

describe('long work on learning', () => {
  for (const [name, request] of Object.entries(endless)) {
    it(`${name} tells of its progress, and stops at a signal`, async () => {
      const controller = new AbortController();
      const onProgress = (done) => done > 0 && controller.abort(new Error('enough'));
      const error = await run(name, request, { signal: controller.signal, onProgress }).catch((reason) => reason);
      expect(error.message).to.equal('enough');
    });
  }
});
