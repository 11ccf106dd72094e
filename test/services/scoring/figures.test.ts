import { run } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';
import { problemOf } from '../../support/problems.js';
import { figures } from './figures.js';

describe('the scoring methods against other programs', () => {
  for (const { service, source, rows, directions, weights, parameters, scores, tolerance = 1e-7 } of figures) {
    it(`${service} ${JSON.stringify(parameters ?? {})} agrees with ${source}`, async () => {
      const table = Object.fromEntries(rows.split(' | ').map((row, i) => [`a${i}`, row.split(' ').map(Number)]));
      const answer = await run(service, problemOf(table, directions, weights, parameters));
      expectClose(Object.values(answer.scores), scores, tolerance);
    });
  }
});
