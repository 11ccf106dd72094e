import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { promisify } from 'node:util';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';

/** One person's visit. `faults` gathers uncaught errors, breaches of the policy, dialogs, and requests beyond `base`. */
export async function visit(browser: Browser, base: string, hash = '', options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const faults: string[] = [];
  await context.route(
    ({ href }) => !href.startsWith(`${base}/`),
    (route) => (faults.push(`request: ${route.request().url()}`), route.abort()),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(Number(process.env.PAGE_TIMEOUT ?? 120_000));
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('dialog', (dialog) => (faults.push(`dialog: ${dialog.message()}`), dialog.dismiss()));
  page.on('console', (line) => /Content.Security.Policy/.test(line.text()) && faults.push(line.text()));
  await page.goto(`${base}/${hash}`);
  await page.locator('h1').waitFor();

  const field = (name: string) => page.getByLabel(name, { exact: true }).first();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const region = (name: string) => page.locator(`section[aria-label="${name}"]`);
  async function downloadBytes(name: string) {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await file.path());
  }
  return {
    page,
    faults,
    field,
    button,
    region,
    close: () => context.close(),
    focused: () =>
      page.evaluate(
        'document.activeElement.ariaLabel ?? (document.activeElement.labels?.[0] ?? document.activeElement).textContent',
      ),

    /** Pastes where the focus is. */
    async paste(text: string) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.keyboard.press('Control+V');
    },

    async drop(files: Record<string, string | Buffer>, target = 'h1') {
      const contents = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const);
      const dataTransfer = await page.evaluateHandle((all) => {
        const transfer = new DataTransfer();
        for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      }, contents);
      await page.dispatchEvent(target, 'drop', { dataTransfer });
    },

    /** Runs a problem that has no result yet, or a stale one. It fails with the fault, if one shows instead. */
    async run() {
      await button('Run').click();
      await page.locator('.results:not(.stale), #fault').first().waitFor();
      const [fault] = await page.locator('#fault').allTextContents();
      if (fault) throw new Error(fault);
    },

    /** Runs a problem that is to be refused, and gives the message. */
    async refusal() {
      await button('Run').click();
      await page.locator('[aria-invalid=true]:focus').waitFor();
      return page.locator('#fault[role=alert]').textContent();
    },

    downloadBytes,
    download: async (name: string) => (await downloadBytes(name)).toString(),

    /** Gives what the copied call prints in a shell. */
    async call(name: string, env = {}) {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await button(name).click();
      let command = '';
      while (!command) command = await page.evaluate(() => navigator.clipboard.readText());
      return (await promisify(execFile)('sh', ['-c', command], { env: { PATH: process.env.PATH, ...env } })).stdout;
    },
  };
}

export type Visit = Awaited<ReturnType<typeof visit>>;

export async function rowsOf(within: Locator | Page) {
  const body = within.locator('.output tbody').first();
  await body.waitFor();
  return body.evaluate(({ children }) =>
    Array.from(children, (row) => Array.from(row.children, (cell) => cell.textContent)),
  );
}

/** Serves `target` under a path prefix, as a proxy in front of it would. */
export async function startProxy(target: string, prefix: string) {
  const proxy = createServer((incoming, outgoing) => {
    const { url = '', method, headers } = incoming;
    if (!url.startsWith(`${prefix}/`)) return void outgoing.writeHead(404).end();
    const onward = request(target + url.slice(prefix.length), { method, headers, agent: false }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode as number, answer.rawHeaders)),
    );
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const { port } = proxy.address() as { port: number };
  return { url: `http://127.0.0.1:${port}${prefix}`, stop: () => proxy.close().closeAllConnections() };
}

/** Reloads once the page has stored its work, which takes less time than a hand needs to reach the key. */
export async function reload(page: Page): Promise<void> {
  await page.evaluate(`(async () => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    for (const { name } of await indexedDB.databases()) {
      const database = await resultOf(indexedDB.open(name));
      // A read waits for the write under way, behind which the page holds at most one more.
      for (let k = 0; k < 2; k++) await resultOf(database.transaction('work').objectStore('work').count());
    }
  })()`);
  await page.reload();
}
