// Each limit, at its default, on every route. What is sent would take several times the memory that the process may have.
import { join } from 'node:path';
import { expect } from 'chai';
import { offers } from '../services/examples.js';
import { call, folderWith, root } from '../test/support/command.js';
import { cancel, FOREVER, health, offer, submit } from '../test/support/jobs.js';
import { fetchJson, useServer } from '../test/support/server.js';
import { callSoap, envelope, postSoap, wrap } from '../test/support/soap.js';
import { deepJson, deepXml, doctype, gzipBomb, mcdssProblem, post, tall, xlsxBomb } from './limits/excesses.js';

/** A gibibyte of writable memory, which counts buffers and the heap, for each process. */
const CAPPED = ['sh', '-c', `ulimit -d ${2 ** 20}; exec "$@"`, 'sh'];
const capped = (...words: string[]) => call(CAPPED[0], [...CAPPED.slice(1), process.execPath, ...words]);
const command = (...words: string[]) => capped(join(root, 'bin/xmcda.js'), ...words);

const LIBRARY = `
  import { readFileSync } from 'node:fs';
  import { LimitError, run } from 'xmcda-suite';
  const { service, inputs, outputs } = JSON.parse(readFileSync(process.argv[1], 'utf8'));
  await run(service, inputs, { outputs }).catch((error) => console.log(error instanceof LimitError, error.message));`;

const problems = {
  'an xlsx bomb': () => ({
    service: 'topsis',
    inputs: { problem: xlsxBomb().toString('base64') },
    says: '(--max-bytes)',
  }),
  'deep XML': () => ({ service: 'topsis', inputs: { ...offers, weights: deepXml }, says: '(--max-depth)' }),
  'deep JSON': () => ({ service: 'topsis', inputs: { ...offers, weights: deepJson }, says: '(--max-depth)' }),
  'a DOCTYPE': () => ({ service: 'topsis', inputs: { ...offers, weights: doctype }, says: 'DOCTYPE' }),
  'too many alternatives': () => ({ service: 'electre1v', inputs: tall(30_000), says: '(--max-alternatives)' }),
  'too many entries': () => ({
    service: 'electre1v',
    inputs: tall(10_000),
    outputs: ['credibility'],
    says: '(--max-entries)',
  }),
};

function expectAnswer({ status, text }, wanted: number, says: string) {
  expect(text.slice(0, 2000)).to.contain(says);
  expect(status).to.equal(wanted);
  expect(text)
    .not.to.contain(root)
    .and.not.to.match(/\.js:\d/);
}

describe('limits', function () {
  this.timeout(180_000);

  describe('of a request', () => {
    const server = useServer({ wrapper: CAPPED, flags: ['--threads', '1'] });
    const postRoutes = [
      '/soap/topsis',
      '/soap/topsis.py',
      '/api/topsis',
      '/api/topsis/jobs',
      '/mcdss/topsis',
      '/mcdss/file',
    ];
    afterEach(async () => {
      expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
      expect(server.log().filter(({ level }) => level === 'error')).to.eql([]);
    });

    for (const [name, make] of Object.entries(problems)) {
      it(`refuses ${name} over SOAP and JSON`, async () => {
        const { service, inputs, outputs, says } = make();
        const fields = { ...inputs, ...(outputs && { outputs: outputs.join(' ') }) };
        for (const url of [`${server.url}/soap/${service}`, `${server.url}/soap/${service}.py`]) {
          expectAnswer(await postSoap(url, envelope('solve', fields)), 500, says);
          const { ticket } = await callSoap(url, 'submitProblem', fields);
          const answer = await callSoap(url, 'requestSolution', { ticket });
          expect(answer['service-status']).to.equal('2');
          expect(answer.messages).to.contain(says);
        }
        const query = outputs ? `?outputs=${outputs}` : '';
        expectAnswer(await post(`${server.url}/api/${service}${query}`, JSON.stringify(inputs)), 422, says);
      });

      it(`refuses ${name} in the command and the library`, async () => {
        const { says, ...problem } = make();
        const folder = folderWith({ ...problem.inputs, call: problem });
        const { parameters = {}, ...ports } = problem.inputs;
        const flags = [
          ...Object.keys(ports).map((port) => `--in=${port}=${join(folder, port)}`),
          ...Object.entries(parameters).map(([key, value]) => `--param=${key}=${value}`),
          ...(problem.outputs ? [`--outputs=${problem.outputs}`] : []),
        ];
        const { code, stderr } = await command('run', problem.service, ...flags);
        expectAnswer({ status: code, text: stderr }, 1, says);
        const library = await capped('--input-type=module', '-e', LIBRARY, join(folder, 'call'));
        expect(library.stdout, library.stderr)
          .to.match(/^true /)
          .and.contain(says);
      });
    }

    it('refuses a gzip bomb and a large body', async () => {
      const [bomb, large] = [gzipBomb(), Buffer.alloc(2 ** 26 + 1, ' ')];
      for (const path of postRoutes) {
        expectAnswer(await post(server.url + path, bomb, { 'Content-Encoding': 'gzip' }), 413, '(--max-bytes)');
        expectAnswer(await post(server.url + path, large), 413, '(--max-bytes)');
      }
    });

    it('refuses an envelope that is deep or has a DOCTYPE, and a deep body', async () => {
      for (const path of postRoutes.slice(0, 2)) {
        const deep = wrap(`<solve><weights>${deepXml}</weights></solve>`);
        expectAnswer(await postSoap(server.url + path, deep), 500, '(--max-depth)');
        const declared = doctype.slice(0, doctype.indexOf(']>') + 2) + wrap('<hello>&e9;</hello>');
        expectAnswer(await postSoap(server.url + path, declared), 500, 'DOCTYPE');
      }
      expectAnswer(await post(`${server.url}/api/topsis`, deepJson), 422, '(--max-depth)');
    });

    it('refuses each excess that MCDSS can carry', async () => {
      const form = new FormData();
      for (const field of ['Decision Matrix', 'Criteria Details']) form.set(field, new Blob([xlsxBomb()]), 'a.csv');
      expectAnswer(await post(`${server.url}/mcdss/topsis/file`, form), 400, '(--max-bytes)');
      expectAnswer(await post(`${server.url}/mcdss/topsis`, deepJson), 400, '(--max-depth)');
      expectAnswer(await post(`${server.url}/mcdss/electreI`, mcdssProblem(30_000)), 400, '(--max-alternatives)');
      expectAnswer(await post(`${server.url}/mcdss/electreI`, mcdssProblem(10_000)), 400, '(--max-entries)');
    });

    it('refuses an endless file and a workbook that is a bomb in each command that reads one', async () => {
      const bomb = join(folderWith({ 'bomb.xlsx': xlsxBomb() }), 'bomb.xlsx');
      for (const words of [
        ['run', 'topsis', '--in', 'problem=/dev/zero'],
        ['run', 'topsis', '--in', `problem=${bomb}`],
        ['convert', '/dev/zero', '--to', '4'],
        ['convert', bomb, '--to', '4'],
        ['validate', '/dev/zero'],
      ]) {
        const { code, stdout, stderr } = await command(...words);
        expectAnswer({ status: code, text: stdout + stderr }, 1, '(--max-bytes)');
      }
    });
  });

  describe('of the queue', () => {
    const server = useServer({ wrapper: CAPPED, testServices: true, flags: ['--threads', '1'] });

    it('refuses the 1,001st job that would wait on every route, and takes work again later', async () => {
      const tickets = [];
      while (tickets.length < 1001)
        tickets.push(...(await Promise.all(Array.from({ length: 7 }, () => submit(server, 'sleep', FOREVER)))));
      expect((await health(server)).json).to.include({ status: 'ok', waiting: 1000, running: 1 });
      for (const answer of [
        ...['', '.py'].flatMap((dialect) =>
          ['solve', 'submitProblem'].map((name) => postSoap(`${server.url}/soap/sleep${dialect}`, envelope(name))),
        ),
        post(`${server.url}/api/sleep`, '{}'),
        post(`${server.url}/api/sleep/jobs`, '{}'),
        post(`${server.url}/mcdss/electreI`, mcdssProblem(1000)),
      ]) {
        expectAnswer(await answer, 503, '(--max-waiting)');
        expect((await answer).headers.get('retry-after')).to.equal('5');
      }
      expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
      await cancel(server, tickets.at(-1));
      expect((await offer(server, 'sleep', {})).status).to.equal(202);
    });
  });

  describe('of time', () => {
    const server = useServer({ wrapper: CAPPED, testServices: true, flags: ['--max-time', '1ms'] });

    it('stops a job on every route', async () => {
      for (const path of ['/soap/sleep', '/soap/sleep.py'])
        expectAnswer(await postSoap(server.url + path, envelope('solve', FOREVER)), 500, '(--max-time)');
      expectAnswer(await post(`${server.url}/api/sleep`, JSON.stringify(FOREVER)), 422, '(--max-time)');
      expectAnswer(await post(`${server.url}/mcdss/electreI`, mcdssProblem(2000)), 400, '(--max-time)');
      expect((await health(server)).status).to.equal(200);
    });
  });
});
