// Needs: chromium
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { catalogue } from '../services/index.js';
import { writeWorkbook } from '../src/formats/table/writing/xlsx.js';
import { METHOD_GUIDE } from '../src/page/start/method-guide.js';
import { RANKING, usePage, WHOLE } from './page/session.js';
import { reload, rowsOf } from './page/visit.js';

describe('the page, from a result to a decision', function () {
  this.timeout(300_000);
  const { user, open, said, arrived, valueOf, switchTo, weightedSumOf } = usePage();

  it('keeps the work of each tab through a reload, and forgets what is cleared', async () => {
    const { page, field, button } = await weightedSumOf(WHOLE);
    await user.run();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByLabel('cheap, price').fill('999');
    await reload(other);
    expect(await other.getByLabel('cheap, price').inputValue()).to.equal('999');
    await reload(page);
    await said('as you left it');
    await user.run();
    expect(await rowsOf(page)).to.deep.equal(RANKING);
    await button('Clear').click();
    await field('Name of row 1').and(page.locator(':placeholder-shown')).waitFor();
    await reload(page);
    await said('This is an example');
  });

  it('saves the problem as xlsx and as XMCDA, which bring it back', async () => {
    await weightedSumOf(WHOLE);
    for (const name of ['Save as xlsx', 'Save as XMCDA']) {
      const file = await user.downloadBytes(name);
      await user.button('Clear').click();
      await user.drop({ problem: file });
      await said('Read 3 alternatives');
      await user.run();
      expect(await rowsOf(user.page), name).to.deep.equal(RANKING);
    }
  });

  it("ranks a workbook with a title, a table of weights and its owner's working, unedited", async () => {
    const rows = [
      ['Choosing a flat, spring'],
      [],
      ['Criterion', 'Weight', 'Type'],
      ['price', 0.7, 'cost'],
      ['size', 0.3, 'benefit'],
      [],
      ['Flat', 'price', 'size'],
      ['cheap', 100, 50],
      ['large', 200, 100],
      ['middle', 160, 70],
      [],
      ['Normalised matrix'],
      ['Flat', 'price', 'size'],
      ['cheap', 1, 0],
      ['large', 0, 1],
      ['middle', 0.4, 0.4],
    ];
    await open('#saw');
    await user.drop({ 'flats.xlsx': Buffer.from(await writeWorkbook([{ name: 'Flats', rows }])) });
    await said('Read 3 alternatives on 2 criteria.');
    await user.field('Normalization').selectOption('minMax');
    await user.run();
    expect(await rowsOf(user.page)).to.deep.equal(RANKING);
  });

  it('lets the ranking follow a dragged weight', async () => {
    const { page, field, button } = await weightedSumOf(WHOLE);
    await user.run();
    const slider = await field('Weight of size').boundingBox();
    await page.mouse.move(slider.x + slider.width / 7, slider.y + slider.height / 2);
    await page.mouse.down();
    await page.mouse.move(slider.x + slider.width + 5, slider.y + slider.height / 2, { steps: 8 });
    await page.mouse.up();
    // The end of the scale is 2.1, which is 75% of 2.8.
    await page.getByRole('row', { name: 'large 0.7500 1' }).waitFor();
    expect([await valueOf('Weights of size'), await user.focused()]).to.deep.equal(['2.1', 'Weight of size']);
    await field('Weight of size').fill('0');
    await field('Weight of price').fill('0');
    await page.locator('.sliders [role=alert]').waitFor();
    await said('Out of date');
    await button('Put them back').click();
    await page.getByRole('row', { name: 'cheap 0.7000 1' }).waitFor();
    expect(await page.locator('.stale').count()).to.equal(0);
  });

  it('says why an alternative stands where it does, and what would change that', async () => {
    const { button } = await weightedSumOf(WHOLE);
    await user.run();
    await button('middle').click();
    // "cheap" gains 0.7 × 0.6 on price, and "middle" 0.3 × 0.4 on size, which is 29% of that.
    await said(
      '"middle" comes after "cheap", which owes its lead to "price". "middle" makes up ground on "size", but only 29%',
    );
    // At a price p, "middle" scores 0.007 (200 − p) + 0.12, which is 0.7 at 117.14.
    await said('for its "price" to fall from 160 to 117.');
  });

  it('asks the same of a sorting', async () => {
    const { button, region } = await open('#mrSort');
    await user.run();
    const [[id, category]] = (await rowsOf(user.page)).filter(([, one]) => one === 'maybe');
    await button(id).click();
    await said(`"${id}" misses "visit"`);
    await said(`"${id}" holds "${category}" or better`);
    await button('How robust is it?').click();
    await region('Robustness')
      .getByAltText(/^Category acceptability/)
      .waitFor();
    await region('How far can one weight move?').getByText('The numbers').waitFor();
  });

  it('asks for AHP pair by pair, and points at the judgement that is at odds', async () => {
    const { field, button } = await weightedSumOf(',a,b,c,d\nx,1,2,3,4\ny,4,3,2,1\n');
    await switchTo('ahp');
    // All but the fifth follow from the weights 8, 4, 2 and 1.
    const answers = { 'a or b': '2', 'a or c': '4', 'b or c': '2', 'a or d': '8', 'b or d': '1/5' };
    for (const [pair, ratio] of Object.entries(answers)) await field(pair).selectOption(ratio);
    await said('Among a, b and c, your answers agree well enough: the consistency ratio is 0.000');
    expect(await user.refusal()).to.match(/"[cd]" over "[cd]" is missing/);
    expect(await user.focused()).to.equal('c or d');
    await field('c or d').selectOption({ label: 'c matters slightly more than d (2)' });
    await said(
      /Look first at “d matters strongly more than b \(5\)”.*“b matters moderately to strongly more than d \(4\)”/,
    );
    await button('Use that').click();
    await user.run();
    expect(Object.fromEntries(await rowsOf(user.page))).to.deep.equal({
      a: '0.5333',
      b: '0.2667',
      c: '0.1333',
      d: '0.0667',
    });
  });

  it('leads to a method in three or four questions', async () => {
    const endsOf = (step, depth = 0) =>
      step.answers ? Object.values(step.answers).flatMap((next) => endsOf(next, depth + 1)) : [{ ...step, depth }];
    expect(
      endsOf(METHOD_GUIDE).filter(({ method, depth }) => !catalogue.find(method) || depth < 3 || depth > 4),
    ).to.deep.equal([]);
    const { page, button } = await open();
    for (const name of [/^The options in order/, /know which criteria count/, /cannot be forgiven/])
      await page.getByRole('button', { name }).click();
    await said('You can set a veto');
    await button('Use ELECTRE III').click();
    await arrived('electre3');
  });

  it('opens a workflow, draws it, runs it, and has it after a reload', async () => {
    const { page, region } = await open();
    await user.drop({ 'flats.json': readFileSync('examples/workflows/ahp-topsis.json') });
    await said('Opened a workflow of 3 steps, with its data.');
    await region('Workflow')
      .getByAltText(/rank runs topsis on performanceTable, criteriaScales, weigh/)
      .waitFor();
    await user.drop(
      { 'equal.csv': ',rent,area,commute\nrent,1,1,1\narea,1,1,1\ncommute,1,1,1\n' },
      '[data-port=comparisons]',
    );
    await said('Read comparisons.');
    await reload(page);
    await user.run();
    const { weights, ranks } = JSON.parse(await user.call('Copy as curl'));
    expect(weights.rent).to.be.closeTo(1 / 3, 1e-9);
    expect(Object.fromEntries((await rowsOf(page)).map(([id, , rank]) => [id, Number(rank)]))).to.deep.equal(ranks);
    await user.drop({ 'broken.json': '{"steps": {"a": {"service": "topsys"}}, "outputs": {"ranks": "a.ranks"}}' });
    await said(/broken\.json cannot be read: .*"topsys"/);
  });
});
