// The methods that run on HiGHS, bundled as docs/solver.md says and run in a Web Worker of Chromium.
import { build } from 'esbuild';
import express from 'express';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { expectClose } from '../test/support/expect.js';

// Matching pennies with unequal stakes: the value is (2 · 1 − 1) / (2 + 1 + 2).
const worker = `
  import { PerformanceTable, zeroSumGame } from '../src/core.js';
  const performanceTable = PerformanceTable.fromRows(['heads', 'tails'], [['heads', [2, -1]], ['tails', [-1, 1]]]);
  zeroSumGame({ performanceTable }).then(({ summary }) => postMessage(summary), (error) => postMessage({ value: String(error) }));`;

describe('the solver in a browser', () => {
  it('solves a game in a Web Worker', async () => {
    const { outputFiles } = await build({
      stdin: { contents: worker, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      platform: 'browser',
      format: 'esm',
      external: ['node:module'],
      write: false,
    });
    const server = express()
      .get('/', (_, response) => response.send('<title>Solver</title>'))
      .get('/worker.js', (_, response) => response.type('js').send(outputFiles[0].text))
      .get('/highs.wasm', (_, response) =>
        response.sendFile(fileURLToPath(import.meta.resolve('highs/runtime')), { dotfiles: 'allow' }),
      )
      .listen(0, '127.0.0.1');
    let browser;
    try {
      await once(server, 'listening');
      browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      const summary = await page.evaluate(`new Promise((onmessage, onerror) =>
        Object.assign(new Worker('/worker.js', { type: 'module' }), { onmessage, onerror })).then(({ data }) => data)`);
      expectClose(summary, { value: 0.2 });
    } finally {
      await browser?.close();
      server.close();
    }
  });
});
