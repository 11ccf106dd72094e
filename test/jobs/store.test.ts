import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { open } from 'lmdb';
import { Store } from '../../src/jobs/store.js';
import { temporaryDirectory, until } from '../support/server.js';

const order = { kind: 'json', service: 'topsis', details: { outputs: ['é'] } };
const retention = { keepTime: 3600, keepBytes: 2 ** 30 };

async function finish(store: Store, ticket: string, bytes: number) {
  await store.add(ticket, { order, size: 1, submitted: 0, deaths: 0 }, Buffer.from('x'));
  await store.end(ticket, order, { status: 'done', body: Buffer.alloc(bytes, ticket) });
}

describe('Store', () => {
  it('opens again with its results, and its unfinished jobs in order', async () => {
    const directory = temporaryDirectory();
    const first = await Store.open(directory, retention);
    await finish(first, 'a', 3);
    await first.add('z', { order, size: 3, submitted: 1, deaths: 0 }, Buffer.from('one'));
    await first.add('b', { order, size: 0, submitted: 2, deaths: 0 }, Buffer.from(''));
    await first.end('a', order, { status: 'cancelled' });
    await first.close();

    const store = await Store.open(directory, retention);
    expect(store.find('a')).to.eql({ spec: order, result: { status: 'done', body: Buffer.from('aaa') } });
    const inputs = store.unfinished().map(([ticket]) => [ticket, Buffer.from(store.input(ticket)).toString()]);
    expect(inputs).to.eql([
      ['z', 'one'],
      ['b', ''],
    ]);
    await store.close();
  });

  it('gives back a large input whole, in a buffer of its own', async () => {
    const store = await Store.open(temporaryDirectory(), retention);
    for (const size of [5000, 70_000, 3_000_000]) {
      const body = Buffer.alloc(size, `${size}`);
      await store.add('a', { order, size, submitted: 0, deaths: 0 }, body);
      expect(body.equals(new Uint8Array(store.input('a').buffer))).to.equal(true);
    }
    await store.close();
  });

  it('drops the oldest results beyond the total size, counted across restarts', async () => {
    const directory = temporaryDirectory();
    const kept = (store: Store) => [...'dcba'].filter((ticket) => store.find(ticket)).join('');
    let store = await Store.open(directory, { ...retention, keepBytes: 35_000 });
    for (const ticket of 'dcba') await finish(store, ticket, 10_000);
    expect(kept(store)).to.equal('cba');
    await store.close();
    store = await Store.open(directory, { ...retention, keepBytes: 15_000 });
    await store.expire();
    expect(kept(store)).to.equal('a');
    await store.close();
  });

  it('drops results by age, but no unfinished job', async () => {
    const directory = temporaryDirectory();
    let store = await Store.open(directory, { ...retention, keepTime: 0.02 });
    await store.add('slow', { order, size: 1, submitted: 0, deaths: 0 }, Buffer.from('x'));
    await finish(store, 'a', 1);
    await until(() => !store.find('a'));
    await store.expire();
    await store.close();
    store = await Store.open(directory, retention);
    expect([store.find('a'), store.unfinished().length]).to.eql([undefined, 1]);
    await store.close();
  });

  it('refuses in words a database that is cut short or is none, and leaves it as it is', async () => {
    const directory = temporaryDirectory();
    const store = await Store.open(directory, retention);
    for (const ticket of 'abc') await finish(store, ticket, 50_000);
    await store.close();
    const file = join(directory, 'tickets.mdb');
    const whole = readFileSync(file);
    const cuts = [0, 100, 8192, whole.length / 2, whole.length - 30_000].map((size) => whole.subarray(0, size));
    for (const damaged of [...cuts, Buffer.alloc(whole.length, 'text')]) {
      writeFileSync(file, damaged);
      const { message } = await Store.open(directory, retention).catch((error) => error);
      expect(message, `${damaged.length} bytes`).to.contain('tickets.mdb is cut short or damaged');
      expect(readFileSync(file).equals(damaged)).to.equal(true);
    }
  });

  it('opens a database that lacks only free pages at its end, as LMDB may leave one', async () => {
    const directory = temporaryDirectory();
    const store = await Store.open(directory, retention);
    for (const ticket of 'abcdef') await finish(store, ticket, 10);
    await store.close();
    const file = join(directory, 'tickets.mdb');
    const root = open({ path: file, overlappingSync: false });
    const bodies = root.openDB({ name: 'bodies', encoding: 'binary' });
    root.transactionSync(() => [bodies.putSync('gone', Buffer.alloc(500_000)), bodies.removeSync('gone')]);
    const { pageSize, lastPageNumber } = root.getStats();
    await root.close();
    expect(statSync(file).size).to.be.below((lastPageNumber + 1) * pageSize);
    const again = await Store.open(directory, retention);
    expect(again.find('a').result.body.toString()).to.equal('a'.repeat(10));
    await again.close();
  });

  it('keeps its files from other users, in a directory that was there and that they may read', async () => {
    const directory = temporaryDirectory();
    const files = () => readdirSync(directory).map((name) => join(directory, name));
    // First with new files, then with those that are there.
    for (let round = 0; round < 2; round++) {
      for (const path of [directory, ...files()]) chmodSync(path, 0o755);
      await (await Store.open(directory, retention)).close();
      expect(files().map((path) => statSync(path).mode & 0o077)).to.eql([0, 0, 0, 0, 0]);
    }
  });

  it('refuses another format', async () => {
    const directory = temporaryDirectory();
    writeFileSync(join(directory, 'format'), '2\n');
    const { message } = await Store.open(directory, retention).catch((error) => error);
    expect(message).to.contain('it is in format 2, and this release reads format 1').and.contain('--data-dir');
  });
});
