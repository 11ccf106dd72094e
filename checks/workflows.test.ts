// Needs: redis-server
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { root } from '../test/support/command.js';
import { until } from '../test/support/server.js';
import { callSoap } from '../test/support/soap.js';
import { startFront, startRedis, startWorker, stopAll } from './redis/support.js';

describe('a published workflow on Redis', function () {
  this.timeout(180_000);
  after(stopAll);

  it('is solved by a worker that has no copy of it', async () => {
    const folder = join(root, 'examples/workflows');
    const { example } = JSON.parse(readFileSync(join(folder, 'legacy-electre3.json'), 'utf8'));
    const redis = await startRedis();
    const url = `${(await startFront(redis, { XMCDA_WORKFLOWS: folder })).url}/soap/legacy-electre3`;
    const { ticket } = await callSoap(url, 'submitProblem', example);
    await startWorker(redis);
    const solution = await until(async () => {
      const answer = await callSoap(url, 'requestSolution', { ticket });
      return answer['service-status'] !== '1' && answer;
    });
    expect(solution).to.eql({ ...(await callSoap(url, 'solve', example)), ticket, 'service-status': '0' });
  });
});
