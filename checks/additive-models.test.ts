// Needs: ../shared
// The reference vectors of uta and utadis fix only the optimum; here the rest of each answer is checked.
import { readFileSync } from 'node:fs';
import { run } from '../src/index.js';
import { expectInvariants } from '../test/support/additive-model.js';

for (const service of ['uta', 'utadis']) {
  const { cases } = JSON.parse(readFileSync(new URL(`../../shared/vectors/${service}.json`, import.meta.url), 'utf8'));
  describe(`invariants of ${service}`, () => {
    for (const { name, in: request } of cases.filter(({ error }) => !error)) {
      it(name, async () => expectInvariants(request, await run(service, request)));
    }
  });
}
