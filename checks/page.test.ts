// Needs: chromium
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { catalogue } from '../services/index.js';
import { encodeCsv } from '../src/engine/answer/encode.js';
import { describeForm } from '../src/engine/describe-form.js';
import { execute } from '../src/engine/execute.js';
import { defaultLimits } from '../src/model/limits.js';
import { exampleOf } from '../src/page/problem/problem.js';
import { requestOf } from '../src/page/problem/request.js';
import { fetchJson, startServer, until } from '../test/support/server.js';
import { BARE, RANKING, usePage, WHOLE } from './page/session.js';
import { rowsOf, startProxy } from './page/visit.js';

const real = (x) => `<value><real>${x}</real></value>`;
const xmcda2 = (body) => `<x:XMCDA xmlns:x="http://www.decision-deck.org/2019/XMCDA-2.2.3">${body}</x:XMCDA>`;
const criterion = (id, way, active = true) =>
  `<criterion id="${id}"><active>${active}</active><scale><quantitative><preferenceDirection>${way}</preferenceDirection></quantitative></scale></criterion>`;
const performances = (id, values) =>
  `<alternativePerformances><alternativeID>${id}</alternativeID>${['price', 'size', 'age']
    .map((name, j) => `<performance><criterionID>${name}</criterionID>${real(values[j])}</performance>`)
    .join('')}</alternativePerformances>`;
const weight = (id, x) => `<criterionValue><criterionID>${id}</criterionID>${real(x)}</criterionValue>`;
/** The same problem, with a third criterion that is switched off. */
const DOCUMENTS = {
  'criteria.xml': `<criteria>${criterion('price', 'min')}${criterion('size', 'max')}${criterion('age', 'min', false)}</criteria>`,
  'table.xml': `<performanceTable>${performances('cheap', [100, 50, 9])}${performances('large', [200, 100, 1])}${performances('middle', [160, 70, 5])}</performanceTable>`,
  'weights.xml': `<criteriaValues>${weight('price', 0.7)}${weight('size', 0.3)}${weight('age', 5)}</criteriaValues>`,
};

describe('the page', function () {
  this.timeout(300_000);
  const { server, user, open, said, valueOf, switchTo, goTo, weightedSumOf } = usePage();

  it('offers the tables of a sheet that has several, and reads the one that is chosen', async () => {
    await open('#saw');
    const text = `Old\n\tprice\tsize\nhut\t5\t9\nshed\t7\t8\n\nNew\n${WHOLE}`;
    await user.page
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name: 'flats.tsv', mimeType: 'text/plain', buffer: Buffer.from(text) });
    await said('several tables could be the problem');
    await user.page.getByRole('button', { name: /^New A7:C12/ }).click();
    await said('Read 3 alternatives on 2 criteria');
  });

  it('takes a newcomer from a bare sheet to a ranking, its robustness and a comparison', async () => {
    const { page, field, button, region } = await open();
    await page.getByLabel('Paste cells').focus();
    await user.paste(BARE);
    await said('Read 3 alternatives on 2 criteria.');
    expect(await user.refusal()).to.equal('Say whether a higher or a lower "price" is better.');
    await field('Better is of price').selectOption('min');
    await field('Better is of size').selectOption('max');
    expect(await user.refusal()).to.include('weights');
    expect(await user.focused()).to.equal('Weights of price');
    await user.paste('7\t3\n');
    await switchTo('saw');
    await field('Normalization').selectOption('minMax');
    await user.run();
    expect(await rowsOf(region('Result'))).to.deep.equal(RANKING);
    await region('Result')
      .locator('img')
      .evaluate((image) => image.decode());
    await page.getByText('The steps').click();
    await region('Result').getByRole('table', { name: 'Normalized' }).waitFor();

    await button('How robust is it?').click();
    // At worst the weights are 0.56 and 0.36, and "cheap" still wins. It loses below w = 0.5.
    await said('"cheap" comes first in 100% of 10,000 trials');
    await said(/from 0\.7 to just below 0\.5; then "large" wins/);
    // Without "large", "middle" gets 0.3 against 0.7; without "cheap", it gets 0.7 against 0.3: no order turns.
    await said('no two of the others changed places');
    expect(await region('Robustness').locator('img').count()).to.equal(2);
    await button('Compare methods').click();
    await said(/Of \d+ methods, \d+ put "cheap" first/);
    await region('Comparison')
      .locator('img')
      .evaluate((image) => image.decode());
    expect(page.url()).to.equal(`${server.url}/#saw`);
  });

  it('saves a report, which brings back its problem, method and parameters', async () => {
    await open('#saw');
    await user.paste(WHOLE);
    await said('Read 3 alternatives');
    await user.field('Normalization').selectOption('minMax');
    await user.run();
    const report = await user.download('Download report');
    expect(report).to.include('cheap ranks first.');
    await user.page.goto(`${server.url}/`);
    await user.page.locator('.cards').first().waitFor();
    await user.drop({ 'report.html': report });
    await said('Read 3 alternatives');
    await user.run();
    expect(user.page.url()).to.equal(`${server.url}/#saw`);
    expect(await rowsOf(user.region('Result'))).to.deep.equal(RANKING);
  });

  it('says so when a ranking is fragile', async () => {
    // Divided by the column maxima, a sums to 1.3 and d to 1.29. Without c, they sum to 1.57 and 1.6.
    await open('#saw');
    await user.paste(',g,h\ndirection,max,max\nweight,1,1\na,10,6\nb,5,10.5\nc,1,20\nd,9.5,6.8\n');
    await said('Read 4 alternatives');
    await user.run();
    await user.button('How robust is it?').click();
    // d leads only while the ratio of the weights is from 1.25 to 1.288, and c from there up to 1.5.
    await said(/Otherwise first place goes to "c" in \d+% and "d" in \d+%/);
    await said('Some of the others change places without "c".');
  });

  it('offers the well-known methods first, folds the legacy names away, and searches by words', async () => {
    const { page, button, field } = await open();
    const shown = () => page.locator('.cards b:visible').allTextContents();
    expect((await shown())[0]).to.equal('TOPSIS');
    await button('Sort').click();
    await said('Put each alternative in a category');
    expect(await shown())
      .to.include('ELECTRE TRI')
      .and.not.include('cutRelationCrisp-PUT');
    await field('Search the methods').fill('pareto FRONTS');
    await page.getByRole('link', { name: 'nonDominatedSorting' }).click();
    await said('This is an example');
    await page.reload();
    expect(await page.locator('h1').textContent()).to.equal('nonDominatedSorting');
    const wsdl = await page.getByRole('link', { name: 'WSDL' }).getAttribute('href');
    expect(await (await fetch(wsdl)).text()).to.include('urn:xmcda-suite:nonDominatedSorting');
  });

  it('runs the examples of our services, and some of each legacy provider, from their forms, with the answer that the example itself gets', async function () {
    this.timeout(1_500_000);
    const { page } = await open('#topsis');
    const differing = [];
    const providers = new Set(catalogue.services.map(({ legacy }) => legacy?.provider));
    // LEGACY_STRIDE=1 walks them all.
    const stride = Number(process.env.LEGACY_STRIDE ?? 12);
    const sample = [...providers].flatMap((provider) =>
      catalogue.services
        .filter(({ legacy }) => legacy?.provider === provider)
        .filter((_, k) => !provider || k % stride === 0),
    );
    for (const { name, example } of sample) {
      await goTo(name);
      await page.locator('button:text-is("Load the example")').dispatchEvent('click');
      const answer = page
        .waitForResponse((one) => one.url().includes('/api/jobs/') && one.status() !== 202)
        .catch(() => null);
      const fault = await user.run().catch((error) => `${name}: ${error.message}`);
      if (fault) {
        differing.push(fault);
        continue;
      }
      const { files } = await (await answer).json();
      const direct = await fetch(`${server.url}/api/${name}?format=csv`, {
        method: 'POST',
        body: JSON.stringify(example),
      });
      if (files[0].text !== (await direct.text()) || files[1]?.format !== 'XMCDA') differing.push(name);
    }
    expect(differing).to.deep.equal([]);
  });

  it('reads a dropped workbook, and says why it cannot read a file', async () => {
    await open();
    await user.drop({ 'bad.csv': ',price\na,1\na,2\n' });
    expect(await user.page.getByRole('alert').textContent()).to.match(/^bad\.csv cannot be read: .*"a"/);
    await user.drop({ 'offers.xlsx': readFileSync('examples/offers.xlsx') });
    await said('Read 5 alternatives on 4 criteria.');
    await switchTo('electre3');
    const cells = ['Birch, price', 'Better is of price', 'Weights of quality', 'Preference of delivery'];
    expect(await Promise.all(cells.map(valueOf))).to.deep.equal(['10900', 'min', '0.25', '7']);
    await user.run();
  });

  it('reads XMCDA, whole or in several files, and leaves out what is inactive', async () => {
    const apart = Object.fromEntries(Object.entries(DOCUMENTS).map(([name, body]) => [name, xmcda2(body)]));
    await open('#saw');
    await user.field('Normalization').selectOption('minMax');
    for (const files of [{ 'problem.xml': xmcda2(Object.values(DOCUMENTS).join('')) }, apart]) {
      await user.button('Load the example').click();
      await user.drop(files);
      await said('is taken as weights');
      await user.field('Normalization').selectOption('minMax');
      await user.run();
      expect(await rowsOf(user.page)).to.deep.equal(RANKING);
    }
  });

  it('gives a file to the input that it is dropped on, and hands weights on to another method', async () => {
    await weightedSumOf(BARE.replace('\n', '\ndirection\tmin\tmax\n'));
    await switchTo('ahp');
    await user.drop({ 'judgements.csv': ',price,size\nprice,1,7/3\nsize,3/7,1\n' }, '[data-port=comparisons]');
    await said('Read comparisons.');
    await user.run();
    await user.button('Use these weights').click();
    await switchTo('saw');
    await user.run();
    expect(await rowsOf(user.page)).to.deep.equal(RANKING);
  });

  it('edits rows, columns and ids, and marks the result as stale until it runs again', async () => {
    await weightedSumOf(WHOLE);
    const { page, field, button } = user;
    await user.run();
    await button('Remove middle').click();
    await said('Out of date');
    expect(await button('How robust is it?').isDisabled()).to.equal(true);
    await button('Undo').click();
    await page.getByText('Out of date').waitFor({ state: 'detached' });

    await button('Remove size').click();
    await field('Name of column 1').fill('cost');
    await button('+ Row').click();
    await page.locator('[aria-label="Name of row 4"]:focus').fill('free');
    await field('free, cost').fill('0');
    await button('+ Column').click();
    await page.locator('[aria-label="Name of column 2"]:focus').fill('view');
    await field('Better is of view').selectOption('max');
    await field('Weights of view').fill('0,3');
    await field('cheap, view').focus();
    await user.paste('950\n1.200\n');
    await said(/"1\.200" is ambiguous/);
    await user.paste('0\n1\n0\n0\n');
    await user.run();
    // 0.7 (200 − cost) / 200 + 0.3 view
    const scores = (await rowsOf(page)).map(([id, score]) => `${id} ${score}`);
    expect(scores).to.deep.equal(['free 0.7000', 'cheap 0.3500', 'large 0.3000', 'middle 0.1400']);
  });

  it('shows each error at its field, and moves the focus there', async () => {
    await open('#electreTri');
    await user.field('Name of column 1').fill('cost');
    for (const [name, wrong, message] of [
      ['park, size', 'big', /"park" has .*"big".* on "size"/],
      ['park, size', '', /"park" has no value on "size"/],
      ['centre, cost', '1,200', /may be 1200 or 1\.2/],
      ['Name of row 3', 'centre', /"centre" is there twice/],
      ['Weights of light', '-1', /weight of "light" is -1/],
      ['Veto of commute', 'x', /"x" is not a number/],
      ['attractive, size', '', /"attractive" has no value on "size"/],
      ['Lambda', '2', /lambda is .*2; expected a number from 0.5 to 1/],
    ]) {
      const right = await valueOf(name);
      await user.field(name).fill(wrong);
      expect(await user.refusal()).to.match(message);
      expect(await user.focused()).to.equal(name);
      await user.field(name).fill(right);
    }
    await user.run();
  });

  it('shows the progress of a long job, and cancels it on the server', async () => {
    const { page, field, button } = await open('#rankAcceptability');
    await field('Samples').fill('2000000000');
    const [submitted] = await Promise.all([page.waitForResponse(/\/jobs\?/), button('Run').click()]);
    const { ticket } = await submitted.json();
    await page.locator('progress[value]').waitFor();
    await button('Cancel the job').click();
    await said('Cancelled.');
    expect(await user.focused()).to.equal('Run');
    await until(async () => (await fetchJson(`${server.url}/api/jobs/${ticket}?wait=1`)).status === 410);
    await field('Samples').fill('100');
    await user.run();
  });

  it('holds only a page of a big table, and turns to the cell at fault', async () => {
    const rows = Array.from({ length: 20_000 }, (_, i) => `${20_000 - i}\t${i + 1}\t${i + 1}\n`);
    await weightedSumOf(`id\tg\th\ndirection\tmax\tmax\nweight\t1\t1\n${rows.join('')}`);
    const { page, field, button } = user;
    expect(await page.locator('input').count()).to.be.below(100);
    expect(await valueOf('Name of row 1')).to.equal('20000');
    await button('Last rows').click();
    await field('1, h').fill('');
    await button('First rows').click();
    await user.refusal();
    expect(await user.focused()).to.equal('1, h');
    await field('1, h').fill('20000');
    await user.run();
    expect((await rowsOf(page))[0]).to.deep.equal(['1', '1.0000', '1']);
    expect((await user.download('Download CSV')).trim().split('\n')).to.have.length(20_001);
  });

  it('works by keyboard alone', async () => {
    const { keyboard } = (await open()).page;
    async function tabTo(name) {
      for (let presses = 0; (await user.focused()) !== name; presses++) {
        expect(presses, `Tab reaches ${name}`).to.be.below(60);
        await keyboard.press('Tab');
      }
    }
    await tabTo('Paste cells from a spreadsheet');
    await keyboard.type(',price,size\ncheap,100,50\nlarge,200,100');
    await tabTo('Use this table');
    await keyboard.press('Enter');
    await said('Read 2 alternatives');
    await tabTo('Better is of price');
    for (const key of ['ArrowDown', 'ArrowDown', 'Tab', 'ArrowDown', 'Tab', '1', 'Tab', '9', 'Enter'])
      await keyboard.press(key);
    expect(await user.focused()).to.equal('cheap, size');
    await keyboard.press('Control+Enter');
    await said('large ranks first.');
    expect(await user.focused()).to.equal('Result');
    await tabTo('How robust is it?');
    await keyboard.press('Enter');
    await said('"large" comes first in 100%');
    expect(await user.focused()).to.equal('Robustness');
  });

  it('never scrolls sideways at 360 px', async () => {
    const { page, button } = await open('', { viewport: { width: 360, height: 640 } });
    const fits = async () => expect(await page.evaluate('document.documentElement.scrollWidth')).to.be.at.most(360);
    await page.getByText('legacy Decision Deck names').click();
    await fits();
    await user.drop({ 'long.csv': readFileSync('examples/offers.csv', 'utf8').replace('Cedar', 'C'.repeat(120)) });
    await said('Read 5 alternatives');
    await user.field('Alder, quality').fill('?');
    await user.refusal();
    await fits();
    await user.field('Alder, quality').fill('7');
    await user.run();
    for (const name of ['Copy as SOAP', 'How robust is it?', 'Compare methods']) await button(name).click();
    await until(async () => (await page.getByText('The numbers').count()) === 4);
    for (const summary of await page.locator('summary').all()) await summary.click();
    await fits();
  });

  it('keeps hostile ids as text on the page, in the downloads and in the copied calls', async () => {
    const ids = [
      '<img src=x onerror=alert(1)>',
      `it's "$(exit 1)" \`id\` \\ & ]]>`,
      '__proto__',
      '=1+1',
      'END',
      '007',
      'é😀',
    ];
    const rows = ids.map((id, i) => `"${id.replaceAll('"', '""')}",${9 - i},1\n`);
    await weightedSumOf(
      `,</svg><script>alert(2)</script>,constructor\ndirection,max,max\nweight,1,1\n${rows.join('')}`,
    );
    const { page, region } = user;
    await user.run();
    expect((await rowsOf(page)).map(([id]) => id)).to.deep.equal(ids);
    await user.button('How robust is it?').click();
    await said(`"${ids[0]}" comes first in 100%`);
    await region('Result')
      .locator('img')
      .evaluate((image) => image.decode());
    expect(await page.locator('main :is(script, svg, img:not([src^="data:"]))').count()).to.equal(0);

    const ranks = ids.map((id, i) => [id, i + 1]);
    const ranksIn = async (document) => {
      const { json } = await fetchJson(`${server.url}/page/upload`, document);
      return Object.entries(json.parts.find(({ tag, port }) => tag === 'alternativesValues' && port !== 'scores').form);
    };
    expect(Object.entries(JSON.parse(await user.call('Copy as curl')).ranks)).to.have.deep.members(ranks);
    const soap = await user.call('Copy as SOAP');
    const inner = await page.evaluate(
      (xml) => new DOMParser().parseFromString(xml, 'text/xml').querySelector('ranks').textContent,
      soap,
    );
    expect(await ranksIn(inner)).to.have.deep.members(ranks);
    expect(await ranksIn(await user.download('Download XMCDA'))).to.have.deep.members(ranks);
    expect(await user.download('Download CSV'))
      .to.match(/^'=1\+1,[\d.]+,4$/m)
      .and.match(/^007,[\d.]+,6$/m);
  });

  it("copies calls that work for a converter's text and for a legacy service", async () => {
    await open('#csvToXMCDA-table');
    for (const name of ['csvToXMCDA-table', 'ElectreConcordance-PUT']) {
      await goTo(name);
      await user.button('Load the example').click();
      expect(await user.call('Copy as SOAP'), name).to.match(/service-status[^>]*>0</);
      expect(JSON.parse(await user.call('Copy as curl')), name).to.have.any.keys('weights', 'concordance');
    }
  });

  it('works with a token, behind a path prefix, under a policy that allows nothing from outside', async () => {
    const token = 'open: sesame';
    const guarded = await startServer({ env: { XMCDA_TOKEN: token } });
    const proxy = await startProxy(guarded.url, '/tools/mcda');
    try {
      for (const path of ['/', '/page/main.js', '/page/site', '/page/upload'])
        expect((await fetch(proxy.url + path)).status, path).to.equal(401);
      const { headers } = await fetch(`${proxy.url}/`, { headers: { Authorization: `Bearer ${token}` } });
      expect(headers.get('Content-Security-Policy'))
        .to.match(/^default-src 'none'/)
        .and.not.match(/unsafe|\*|http/);

      await weightedSumOf(WHOLE, { httpCredentials: { username: 'anyone', password: token } }, proxy.url);
      await user.run();
      expect(await rowsOf(user.page)).to.deep.equal(RANKING);
      expect(JSON.parse(await user.call('Copy as curl', { XMCDA_TOKEN: token })).ranks).to.include({ cheap: 1 });
      expect(await user.page.content()).not.to.include('sesame');
    } finally {
      proxy.stop();
      await guarded.stop('SIGKILL');
    }
  });
});

// The browser walks only a sample of the legacy names. What a form sends needs no browser.
describe("the page's forms of all services", () => {
  it('send each example so that it gets its own answer', async function () {
    this.timeout(900_000);
    const differing = [];
    for (const service of catalogue.services) {
      const form = describeForm(service);
      const answerTo = async (inputs) => {
        const sent = { inputs: JSON.parse(JSON.stringify(inputs)) };
        const { status, answer, messages } = await execute(service, sent, encodeCsv, { limits: defaultLimits });
        return status === 'done' ? answer : `refused: ${messages[0].text}`;
      };
      try {
        const answer = await answerTo(requestOf(exampleOf(form), form));
        if (answer.startsWith('refused') || answer !== (await answerTo(service.example)))
          differing.push(`${service.name}: ${answer.slice(0, 200)}`);
      } catch (error) {
        differing.push(`${service.name}: ${error.message}`);
      }
    }
    expect(differing).to.deep.equal([]);
  });
});
