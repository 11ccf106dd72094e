import { expect } from 'chai';
import { startServer } from '../support/server.js';
import { describeRunning, type Installation, lifetimes, type Settings } from './guarantees.js';

/** A cap on the size of a file stands in for the end of the disk. */
const capped = (blocks: number) => ['sh', '-c', `ulimit -f ${blocks}; exec "$@"`, 'sh'];

async function install(env?: Settings, { cramped = false, dataDir = undefined } = {}): Promise<Installation> {
  const server = await startServer({ testServices: true, env, dataDir, wrapper: cramped ? capped(6000) : [] });
  return { ...server, again: (settings) => install(settings, { dataDir: server.dataDir }) };
}

describe('jobs on one machine', () => {
  describeRunning(install);
  for (const [title, test] of Object.entries(lifetimes(install))) it(title, test);

  it('refuses in words a first start without room', async () => {
    const { message } = await startServer({ wrapper: capped(8) }).catch((error) => error);
    expect(message).to.match(/^exit 1: .*cannot be used: its disk is full/);
  });

  it('refuses a second server on its directory', async () => {
    const server = await startServer();
    const { message } = await startServer({ dataDir: server.dataDir }).catch((error) => error);
    await server.stop('SIGKILL');
    expect(message).to.contain('exit 1').and.contain(`another server (process ${server.pid})`);
  });
});
