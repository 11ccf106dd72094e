// What users stored with a release opens, whole.
import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { call, xmcda } from '../../test/support/command.js';
import { twoRows, twoRowsScores } from '../../test/support/documents.js';
import { expectClose } from '../../test/support/expect.js';
import { cancel, look, outcome, submit } from '../../test/support/jobs.js';
import { startCommand, startServer, temporaryDirectory } from '../../test/support/server.js';
import { callSoap } from '../../test/support/soap.js';
import { startRedis, stopAll } from '../redis/support.js';

/** A second or two of work. Under TOPSIS b is first only where x weighs over five times as much as y: in a sixth of the draws. */
const SLOW = { ...twoRows, weights: undefined, parameters: { method: 'topsis', samples: 400_000 } };

const solutionOf = async ({ url }, service, ticket) => {
  for (;;) {
    const fields = await callSoap(`${url}/soap/${service}`, 'requestSolution', { ticket });
    if (fields['service-status'] !== '1') return fields;
  }
};

/** Tickets that end in each way, and a check that another server gives the same answers for them. */
async function finishTickets(server) {
  const tickets = [
    await submit(server, 'topsis', twoRows),
    await submit(server, 'topsis', { ...twoRows, weights: { x: -1, y: 1 } }),
    await submit(server, 'rankAcceptability', SLOW),
  ];
  await cancel(server, tickets[2]);
  const { ticket } = await callSoap(`${server.url}/soap/topsis.py`, 'submitProblem', twoRows);
  const answersOf = async (one) => [
    ...(await Promise.all(tickets.map((id) => outcome(one, id)))).map(({ status, json }) => [status, json]),
    await solutionOf(one, 'topsis.py', ticket),
  ];
  const answers = await answersOf(server);
  expect(answers.map((one) => one[0] ?? one['service-status'])).to.eql([200, 422, 410, '0']);
  return async (later) => expect(await answersOf(later)).to.eql(answers);
}

/** Tickets that are still open when this returns, and a check that another server finishes them. */
async function leaveTickets(server) {
  const slow = await submit(server, 'rankAcceptability', SLOW);
  const { ticket } = await callSoap(
    `${server.url}/soap/rankAcceptability`,
    'submitProblem',
    JSON.parse(JSON.stringify(SLOW)),
  );
  const small = await submit(server, 'topsis', twoRows);
  expect((await look(server, slow)).status).to.equal(202);
  return async (later) => {
    expectClose((await outcome(later, small)).json.scores, twoRowsScores, 1e-12);
    expectClose(
      (await outcome(later, slow)).json.acceptabilities.rows,
      { a: [5 / 6, 1 / 6], b: [1 / 6, 5 / 6] },
      0.005,
    );
    expect(await solutionOf(later, 'rankAcceptability', ticket)).to.include({ 'service-status': '0' });
  };
}

export function describeStored(release) {
  describe('opens', () => {
    after(stopAll);

    it('its data directory, with finished and unfinished tickets', async () => {
      const dataDir = temporaryDirectory();
      const old = await startServer({ entry: release.entry, dataDir });
      const checks = [await finishTickets(old), await leaveTickets(old)];
      await old.stop('SIGKILL');
      const ours = await startServer({ dataDir });
      for (const check of checks) await check(ours);
      await ours.stop();
    });

    it('its Redis dump, with finished and unfinished tickets', async () => {
      const redis = await startRedis({ appendonly: 'no' });
      const flags = ['--redis', redis.url];
      const startBoth = (entry) =>
        Promise.all([startServer({ entry, flags }), startCommand(['worker'], { entry, flags })]);
      const [front, worker] = await startBoth(release.entry);
      const checks = [await finishTickets(front)];
      await worker.stop();
      checks.push(await leaveTickets(front));
      await front.stop();
      await redis.call('save');
      await redis.stop();
      await redis.start();
      const ours = await startBoth();
      for (const check of checks) await check(ours[0]);
      await Promise.all(ours.map((one) => one.stop()));
    });

    it('its workflow files', async () => {
      const folder = join(release.folder, 'examples/workflows');
      const files = readdirSync(folder).filter((name) => name.endsWith('.json'));
      expect(files).to.have.length.above(2);
      for (const file of files.map((name) => join(folder, name))) {
        const words = ['workflow', file, '-i', file.replace(/\.json$/, ''), '--format', 'json'];
        const answers = [await call(process.execPath, [release.entry, ...words]), await xmcda(...words)];
        expect(
          answers.map(({ code }) => code),
          answers[1].stderr,
        ).to.eql([0, 0]);
        const [was, now] = answers.map(({ stdout }) => ({ ...JSON.parse(stdout), messages: [] }));
        expectClose(now, was, 1e-9, file);
      }
    });
  });
}
