// Needs: unshare
// A real full disk: a small tmpfs that only the server sees.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { expectEcho, health, offer, outcome } from '../test/support/jobs.js';
import { startServer, temporaryDirectory, until } from '../test/support/server.js';

function startOnDisk(kibibytes: number, flags: string[] = []) {
  const dataDir = temporaryDirectory();
  const mount = `mount -t tmpfs -o size=${kibibytes}k tmpfs "$0" && exec "$@"`;
  return startServer({ testServices: true, dataDir, flags, wrapper: ['unshare', '-rm', 'sh', '-c', mount, dataDir] });
}

/** Submits ever smaller texts, each until one is refused. Gives the text of each ticket. */
async function fill(server): Promise<Map<string, string>> {
  const taken = new Map<string, string>();
  for (let size = 300_000; size > 10;) {
    const text = 'x'.repeat(size);
    const { status, json } = await offer(server, 'echo', { text });
    if (status === 202) await outcome(server, taken.set(json.ticket, text) && json.ticket);
    else size = expect(status).to.equal(503) && Math.floor(size / 8);
  }
  return taken;
}

describe('a full disk', function () {
  this.timeout(180_000);

  it('is refused in words at the first start', async () => {
    for (const kibibytes of [4, 16, 64]) {
      const { message } = await startOnDisk(kibibytes).catch((error) => error);
      expect(message).to.match(/^exit 1: [^]*cannot be used: its disk is full/);
    }
  });

  it('that another program has filled loses no ticket, leaves the log whole, and is used again once it has room', async () => {
    const server = await startOnDisk(6000);
    const directory = `/proc/${server.pid}/root${server.dataDir}`;
    expect(readdirSync(directory)).to.include('tickets.mdb');
    await offer(server, 'echo', { text: 'x'.repeat(300_000) });
    expect(() => writeFileSync(`${directory}/other`, Buffer.alloc(2 ** 23))).to.throw('ENOSPC');
    const taken = await fill(server);
    expect([existsSync(`${directory}/other`), (await health(server)).status]).to.eql([true, 503]);
    for (const [ticket, text] of taken) await expectEcho(server, ticket, text);
    rmSync(`${directory}/other`);
    await until(async () => (await health(server)).status === 200);
    expect((await offer(server, 'echo', { text: 'again' })).status).to.equal(202);
    expect([await server.stop(), server.strayLines()]).to.eql([0, []]);
  });

  it('that the results have filled takes tickets again once those have expired', async () => {
    const server = await startOnDisk(12_000, ['--keep-time', '15s']);
    expect((await fill(server)).size).to.be.above(10);
    await until(async () => (await offer(server, 'echo', { text: 'x'.repeat(100_000) })).status === 202);
    expect([await server.stop(), server.strayLines()]).to.eql([0, []]);
  });
});
