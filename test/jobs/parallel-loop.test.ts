import { availableParallelism } from 'node:os';
import { expect } from 'chai';
import { asleep, cancel, FOREVER, submit } from '../support/jobs.js';
import { fetchJson, startServer } from '../support/server.js';

describe('a long loop', () => {
  let server;
  const loop = async (parameters) => (await fetchJson(`${server.url}/api/loop`, { parameters })).json.summary;
  before(async function () {
    if (availableParallelism() < 2) this.skip();
    server = await startServer({ testServices: true, args: ['--threads', '2'] });
  });
  after(() => server?.stop('SIGKILL'));

  it('is shared with an idle core, and every output and error still comes once, in order', async () => {
    const { helped, misplaced } = await loop({ steps: 3000, untilHelped: 100 });
    expect([helped, misplaced]).to.eql([100, 0]);
  });

  it('stays on one thread while other jobs have the cores', async () => {
    const ticket = await submit(server, 'sleep', FOREVER);
    await asleep(server, ticket);
    expect(await loop({ steps: 150, untilHelped: 1 })).to.eql({ helped: 0, misplaced: 0 });
    await cancel(server, ticket);
  });
});
