import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { open } from 'lmdb';
import { startServer, temporaryDirectory } from '../support/server.js';
import { ended, expectFormat1, keptBytes, unfinished } from './format-1.js';

describe('a data directory of format 1', () => {
  it('gives its results, and runs its unfinished jobs', async () => {
    const dataDir = temporaryDirectory();
    writeFileSync(join(dataDir, 'format'), '1\n');
    const root = open({ path: join(dataDir, 'tickets.mdb'), noSync: true });
    const put = (name: string, key, value: string) =>
      root.openDB({ name, encoding: 'binary' }).putSync(key, Buffer.from(value));
    const at = Date.now();
    for (const { ticket, order, body } of unfinished) {
      put('pending', ticket, `{"order":${order},"size":${body.length},"submitted":${at},"deaths":1}`);
      put('bodies', ticket, body);
    }
    for (const { ticket, order, result, body, size } of ended) {
      put('ended', ticket, `{"order":${order},"result":${result},"at":${at}}`);
      put('ages', [at, ticket], `${size}`);
      if (body) put('bodies', ticket, body);
    }
    put('totals', 'keptBytes', `${keptBytes}`);
    await root.close();

    const server = await startServer({ dataDir });
    await expectFormat1(server).finally(() => server.stop('SIGKILL'));
  });
});
