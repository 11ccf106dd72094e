// Needs: ../shared
// The vectors fix only the fitness, so this checks the rest of each answer.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { inferChecked } from '../test/support/srmp.js';

const { cases } = JSON.parse(readFileSync(new URL('../../shared/vectors/srmpInference.json', import.meta.url), 'utf8'));

describe('the invariants of srmpInference', () => {
  for (const { name, in: request } of cases.filter(({ error }) => !error)) {
    it(name, async () => expect(await inferChecked(request)).to.deep.equal(await inferChecked(request)));
  }
});
