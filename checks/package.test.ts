// Needs: git, chromium
// The project as a newcomer gets it: a fresh clone, the tarball and a git URL, each on a PATH without Java or a compiler.
import { expect } from 'chai';
import { build } from 'esbuild';
import express from 'express';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { call, folderWith, root } from '../test/support/command.js';
import { asDocuments, twoRows, twoRowsScores } from '../test/support/documents.js';
import { expectClose } from '../test/support/expect.js';
import { fetchJson } from '../test/support/server.js';
import { catalogue } from '../services/index.js';

const which = (program) => execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();
const PATH = folderWith();
for (const program of ['node', 'npm', 'sh', 'git', 'git-upload-pack', 'basename', 'sed', 'uname'])
  symlinkSync(which(program), join(PATH, program));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(JAVA_HOME|npm_(lifecycle|package|command|config_local))/.test(name),
);
const env = { ...Object.fromEntries(inherited), PATH, npm_config_prefer_offline: 'true' };

async function succeed(cwd, program, ...args) {
  const { code, stdout, stderr } = await call(program, args, { cwd, env });
  expect(code, stdout + stderr).to.equal(0);
  return stdout;
}

/** Starts a server by this command, and uses its schemas, threads, solver, fonts and page. */
async function expectToServe(cwd, program, ...args) {
  const child = spawn(program, [...args, '--port', '0', '--data-dir', folderWith()], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  const closed = once(child, 'close');
  try {
    let url;
    for await (const chunk of child.stdout) if ((url = /listening on (\S+)/.exec(String(chunk))?.[1])) break;
    const documents = asDocuments(catalogue.get('topsis'), twoRows, '4.0.0');
    expectClose((await fetchJson(`${url}/api/topsis`, documents)).json.scores, twoRowsScores);
    expect((await fetchJson(`${url}/api/dea`, catalogue.get('dea').example)).status).to.equal(200);
    const picture = await fetch(`${url}/api/topsis?format=png`, { method: 'POST', body: JSON.stringify(twoRows) });
    expect(picture.headers.get('content-type')).to.equal('image/png');
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    expect((await fetch(new URL(script, url))).status).to.equal(200);
  } finally {
    process.kill(-child.pid, 'SIGTERM');
    await closed;
  }
}

async function expectCommand(cwd, xmcda) {
  expect(await succeed(cwd, xmcda, 'run', 'topsis', '--in', join(root, 'examples/offers.xlsx'))).to.match(
    /^Cedar +0.709001 +1$/m,
  );
  await expectToServe(cwd, xmcda, 'serve');
}

describe('the package', function () {
  this.timeout(900_000);
  const clone = folderWith();
  const project = folderWith({ 'package.json': { type: 'module' } });
  before(() => succeed(root, 'git', 'clone', '--quiet', root, clone));

  it('serves from a fresh clone with npm start', () => expectToServe(clone, 'npm', 'start', '--'));

  it('gives the command with npm link', async () => {
    const prefix = folderWith();
    expect((await call('npm', ['link'], { cwd: clone, env: { ...env, npm_config_prefix: prefix } })).code).to.equal(0);
    expect(await succeed(prefix, join(prefix, 'bin/xmcda'), 'list')).to.include('topsis');
  });

  it('installs from its tarball', async () => {
    await succeed(clone, 'npm', 'pack', '--pack-destination', project);
    await succeed(project, 'npm', 'install', `./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`);
    await expectCommand(project, join(project, 'node_modules/.bin/xmcda'));
  });

  it('imports with its types', async () => {
    writeFileSync(
      join(project, 'main.ts'),
      `
      import { connect, run } from 'xmcda-suite';
      import { topsis } from 'xmcda-suite/core';
      const problem = ${JSON.stringify(twoRows)};
      const { scores } = await run('topsis', problem);
      await run(String('vikor'), problem);
      console.log(JSON.stringify(scores));
      export function mistakes(): void {
        // @ts-expect-error: no such parameter
        void run('topsis', { parameters: { normalisation: 'sum' } });
        // @ts-expect-error: no such port
        void connect('').solve('topsis', { wieghts: {} });
        // @ts-expect-error: no problem
        topsis({});
      }`,
    );
    await succeed(
      project,
      'node',
      join(root, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'main.ts',
    );
    expectClose(JSON.parse(await succeed(project, 'node', 'main.js')), twoRowsScores);
  });

  it('bundles its core for a browser, where it runs in a Web Worker', async () => {
    // Matching pennies with unequal stakes: the value is (2 · 1 − 1) / (2 + 1 + 2). The worst payoff of a row is −1.
    const contents = `
      import { maximin, PerformanceTable, zeroSumGame } from 'xmcda-suite/core';
      const performanceTable = PerformanceTable.fromRows(['heads', 'tails'], [['heads', [2, -1]], ['tails', [-1, 1]]]);
      const worst = maximin({ performanceTable }).scores.get('heads');
      zeroSumGame({ performanceTable }).then(({ summary }) => postMessage({ ...summary, worst }), (error) => postMessage({ value: String(error) }));`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      format: 'esm',
      write: false,
    });
    const server = express()
      .get('/', (_, response) => response.send('<title>Core</title>'))
      .get('/worker.js', (_, response) => response.type('js').send(outputFiles[0].text))
      .use(express.static(join(project, 'node_modules/xmcda-suite/dist/browser')))
      .listen(0, '127.0.0.1');
    let browser;
    try {
      await once(server, 'listening');
      browser = await chromium.launch({ executablePath: which('chromium') });
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      const answer = await page.evaluate(`new Promise((onmessage, onerror) =>
        Object.assign(new Worker('/worker.js', { type: 'module' }), { onmessage, onerror })).then(({ data }) => data)`);
      expectClose(answer, { value: 0.2, worst: -1 });
    } finally {
      await browser?.close();
      server.close();
    }
  });

  it('installs from a git URL', async () => {
    const other = folderWith({ 'package.json': {} });
    await succeed(other, 'npm', 'install', `git+file://${clone}`);
    await expectCommand(other, join(other, 'node_modules/.bin/xmcda'));
  });
});
