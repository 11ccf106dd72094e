// Needs: ../shared, chromium
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { usePage } from './page/session.js';

describe('a diviz workflow on the page', function () {
  this.timeout(300_000);
  const { user, open, said } = usePage();

  it('is drawn and run as it was saved', async () => {
    const { page, region } = await open();
    await user.drop({ 'saved.dvz': readFileSync('../shared/diviz/ahp-topsis-xmcda2.dvz') });
    await said(/^Opened a workflow of \d+ steps, with its data/);
    expect(await page.locator('h1').textContent()).to.equal('saved');
    await region('Workflow')
      .locator('img')
      .evaluate((image) => image.decode());
    await user.run();
    // The score is that of ../shared/diviz/README.md.
    await page
      .getByRole('row', { name: /^a03 .*0\.8667/ })
      .first()
      .waitFor();
  });
});
