// Needs: chromium
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { catalogue } from '../services/index.js';
import { BARE, usePage, WHOLE } from './page/session.js';
import { rowsOf } from './page/visit.js';

const DIRECTED = BARE.replace('\n', '\ndirection\tmin\tmax\n');

describe('the page, on vague, grouped and learnt problems', function () {
  this.timeout(300_000);
  const { user, open, said, arrived, valueOf, switchTo, weightedSumOf } = usePage();
  const order = async () => (await rowsOf(user.page)).map(([id]) => id);
  async function fill(cells) {
    for (const [name, text] of Object.entries(cells)) await user.field(name).fill(text as string);
  }
  async function state(subject, verb, label, object) {
    await user.field('Alternative').selectOption(subject);
    await user.field('Relation').selectOption({ label: verb });
    await user.field(label).selectOption(object);
    await user.button('Add').click();
    await said(`${subject} ${verb} ${object}`);
  }

  it('takes words and fuzzy numbers', async () => {
    await weightedSumOf(WHOLE);
    await fill({ 'cheap, size': 'poor', 'large, size': 'very good', 'middle, size': 'fair' });
    expect(await user.refusal()).to.match(/fuzzy/);
    await switchTo('fuzzySaw');
    await fill({ 'Weights of price': 'very low', 'Weights of size': 'very high', 'middle, price': '(170; 160; 150)' });
    await user.refusal();
    expect(await user.focused()).to.equal('middle, price');
    await fill({ 'middle, price': '(150; 160; 170)' });
    await user.run();
    // Price hardly counts, so the order is that of the sizes.
    expect(await order()).to.deep.equal(['large', 'middle', 'cheap']);
  });

  it('groups criteria under a parent, and saves the groups', async () => {
    await weightedSumOf(',f,g,h\ndirection,max,max,max\nweight,3,1,1\na,1,0,0\nb,0,1,0\nc,0,0,1\n');
    await user.button('+ Groups of criteria').click();
    await fill({ 'Group of f': 'both', 'Group of g': 'both' });
    await fill({ 'Weights of both': '4' });
    const file = await user.downloadBytes('Save as xlsx');
    await user.button('Clear').click();
    await user.drop({ 'problem.xlsx': file });
    await said('Read 3 alternatives');
    expect([await valueOf('Group of g'), await valueOf('Weights of both')]).to.deep.equal(['both', '4']);
    await user.run();
    // The group has 4/5, of which f has 3/4.
    expect((await rowsOf(user.page)).map(([id, score]) => `${id} ${score}`)).to.have.members([
      'a 0.6000',
      'b 0.2000',
      'c 0.2000',
    ]);
  });

  it('adds the members of a group', async () => {
    const { page, button } = await weightedSumOf(WHOLE);
    await user.run();
    await button('Decide as a group').click();
    await arrived('groupRanking');
    const members = user.region('Weights by member');
    await members.getByLabel('Name of row 2').fill('Ben');
    await members.getByRole('button', { name: '+ Member' }).click();
    await page.locator('[aria-label="Name of row 3"]:focus').fill('Cho');
    await fill({ 'Ben, price': '1', 'Ben, size': '9', 'Cho, price': '2', 'Cho, size': '8' });
    await user.run();
    // "large" has the places 3, 1 and 1, and "middle" is second for all.
    expect(await order()).to.deep.equal(['large', 'middle', 'cheap']);
  });

  for (const [name, service] of [
    ['fuzzy', 'fuzzyTopsis'],
    ['hierarchy', 'topsis'],
    ['group', 'groupRanking'],
  ])
    it(`reads examples/${name}.xlsx`, async () => {
      await open(`#${service}`);
      await user.drop({ [`${name}.xlsx`]: readFileSync(`examples/${name}.xlsx`) });
      await said(/^Read /);
      if (name === 'group') await user.field('Method').selectOption('topsis');
      await user.run();
      expect((await order()).length).to.be.above(2);
    });

  it('learns from "a is better than b"', async () => {
    await weightedSumOf(DIRECTED);
    await switchTo('uta');
    await state('large', 'is better than', 'Other alternative', 'middle');
    await state('middle', 'is better than', 'Other alternative', 'cheap');
    await user.run();
    expect(await order()).to.deep.equal(['large', 'middle', 'cheap']);
    await switchTo('robustRanking');
    await state('cheap', 'is at least as good as', 'Other alternative', 'large');
    await user.button('Run').click();
    await said(/inconsistent/);
    await user.button('Remove cheap is at least as good as large').click();
    await user.run();
  });

  it('learns from "a belongs to this category"', async () => {
    await weightedSumOf(DIRECTED);
    await switchTo('mrSortInference');
    await fill({ 'Name of category 1': 'yes', 'Name of category 2': 'no' });
    await state('cheap', 'belongs to', 'Category', 'yes');
    await state('large', 'belongs to', 'Category', 'no');
    await fill({ 'Name of category 1': '' });
    await fill({ 'Name of category 1': 'visit' });
    for (const name of ['utadis', 'robustSorting', 'mrSortInference']) {
      await switchTo(name);
      await user.run();
      await user
        .region('Result')
        .getByRole('row', { name: /^cheap .*visit/ })
        .first()
        .waitFor();
    }
  });

  it('offers statements for every service that learns', async () => {
    await open('#topsis');
    for (const { name } of catalogue.services.filter(({ purpose, legacy }) => purpose === 'learn' && !legacy)) {
      await switchTo(name);
      expect(await user.field('Relation').count(), name).to.equal(1);
    }
  });

  it('starts without the legacy names, and finds each when it is asked for', async () => {
    const { page, field } = await open();
    const site = await page.evaluate(async () => (await fetch('page/site')).json());
    const legacy = catalogue.services.filter((one) => one.legacy);
    expect([site.services.filter((one) => one.legacy), site.legacyCount]).to.deep.equal([[], legacy.length]);
    await page.getByText(`${legacy.length} legacy Decision Deck names`).click();
    await page.getByRole('link', { name: legacy[0].name }).first().waitFor();
    expect(await page.locator('.cards b').allTextContents()).to.include.members(legacy.map(({ name }) => name));
    await field('Search the methods').fill('ElectreConcordance PUT');
    await page.getByRole('link', { name: /^ElectreConcordance-PUT / }).click();
    await arrived('ElectreConcordance-PUT');
    await page.reload();
    await user.run();
    await page.evaluate('location.hash = "topsys"');
    await said(/no service "topsys"/);
  });
});
