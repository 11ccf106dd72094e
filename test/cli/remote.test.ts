import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { folderWith, root, xmcda } from '../support/command.js';
import { fetchJson, until, useServer } from '../support/server.js';

describe('xmcda run --server', () => {
  const server = useServer({ env: { XMCDA_TOKEN: 'secret' } });
  const env = { ...process.env, XMCDA_TOKEN: 'secret' };

  for (const args of [
    ['topsis', '--in', 'examples/offers.xlsx', '--param', 'normalization=sum', '--explain', '--format', 'json'],
    ['saw', 'examples/offers.csv', '--weights', 'criticWeights'],
    ['electreTri', '--example'],
    ['convertXMCDA', '--example'],
  ]) {
    it(`prints what a local run prints for ${args[0]}`, async () => {
      const [here, there] = await Promise.all([
        xmcda('run', ...args),
        xmcda('run', ...args, '--server', server.url, { env }),
      ]);
      expect(here.code).to.equal(0);
      expect(there).to.deep.equal(here);
    });
  }

  it('exits with 1 for a refused problem or a missing token', async () => {
    const refused = await xmcda('run', 'vikor', '--example', '--param', 'v=2', '--server', server.url, { env });
    expect([refused.code, refused.stdout]).to.deep.equal([1, '']);
    expect(refused.stderr).to.include('parameters: v is');
    const stranger = await xmcda('run', 'vikor', '--example', '--server', server.url);
    expect(stranger.code).to.equal(1);
    expect(stranger.stderr).to.include('token');
  });

  it('names the file in a refusal, as a local run does', async () => {
    const args = ['run', 'topsis', '--example', '--in', 'weights=package.json'];
    const [here, there] = await Promise.all([xmcda(...args), xmcda(...args, '--server', server.url, { env })]);
    expect(there.stderr).to.include('weights (package.json): ');
    expect(there).to.deep.equal(here);
  });

  it('cancels the job on Ctrl-C', async () => {
    // Contradictory pairs cannot all be met, so the search goes on until its time limit.
    const preferences = { columns: ['a', 'b'], rows: { a: [null, 1], b: [1, null] } };
    const problem = {
      performanceTable: { columns: ['x'], rows: { a: [1], b: [2] } },
      criteriaScales: { x: 'max' },
      preferences,
    };
    const file = join(folderWith({ 'problem.json': problem }), 'problem.json');
    const args = ['run', 'srmpInference', '--in', file, '--param', 'timeLimit=200', '--server', server.url];
    const child = spawn(process.execPath, [join(root, 'bin/xmcda.js'), ...args], { env });
    const running = async () => (await fetchJson(`${server.url}/health`)).json.running;
    await until(running);
    child.kill('SIGINT');
    expect((await once(child, 'close'))[0]).to.equal(130);
    await until(async () => (await running()) === 0);
  });
});
