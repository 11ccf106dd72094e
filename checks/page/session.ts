import { expect } from 'chai';
import type { BrowserContextOptions } from 'playwright-core';
import { useServer } from '../../test/support/server.js';
import { launch } from './browser.js';
import { type Visit, visit } from './visit.js';

// With weights w and 1 − w, the weighted sum of min-max values is w for "cheap", 1 − w for "large", and 0.4 for "middle".
export const BARE = '\tprice\tsize\ncheap\t100\t50\nlarge\t200\t100\nmiddle\t160\t70\n';
export const WHOLE = BARE.replace('\n', '\ndirection\tmin\tmax\nweight\t0.7\t0.3\n');
export const RANKING = [
  ['cheap', '0.7000', '1'],
  ['middle', '0.4000', '2'],
  ['large', '0.3000', '3'],
];

/** A server and a browser for the tests of one `describe`. Each test makes one visit, which must leave no fault. */
export function usePage() {
  const server = useServer();
  let browser;
  /** Its fields are those of the present visit. */
  const user = {} as Visit;
  before(async () => void (browser = await launch()));
  after(() => browser?.close());
  afterEach(async () => {
    await user.close?.();
    expect(user.faults ?? []).to.deep.equal([]);
  });

  const open = async (hash = '', options: BrowserContextOptions = {}, base = server.url) =>
    Object.assign(user, await visit(browser, base, hash, options));
  const said = (text) => user.page.getByText(text).first().waitFor();
  const arrived = (name) => user.page.locator('footer code').getByText(name, { exact: true }).waitFor();
  return {
    server,
    user,
    open,
    said,
    arrived,
    valueOf: (name) => user.field(name).inputValue(),
    async switchTo(name) {
      await user.field('Switch method').selectOption(`#${name}`);
      await arrived(name);
    },
    /** By the address, as for a legacy name. */
    async goTo(name) {
      await user.page.evaluate((hash) => (location.hash = hash), encodeURIComponent(name));
      await arrived(name);
    },
    async weightedSumOf(sheet, options?: BrowserContextOptions, base?: string) {
      await open('#saw', options, base);
      await user.paste(sheet);
      await said(/^Read /);
      await user.field('Normalization').selectOption('minMax');
      return user;
    },
  };
}
