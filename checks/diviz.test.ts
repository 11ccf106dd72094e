// Needs: ../shared
// Real workflows. The figures are those of ../shared/diviz/README.md, which were computed apart from the product.
import { expect } from 'chai';
import { xmcda } from '../test/support/command.js';
import { expectClose } from '../test/support/expect.js';

const run = (name, ...words) => xmcda('workflow', `../shared/diviz/${name}.dvz`, '--format', 'json', ...words);

describe('saved diviz workflows', () => {
  for (const name of ['ahp-topsis-xmcda2', 'ahp-topsis-xmcda3']) {
    it(`${name} gives its scores`, async () => {
      const { stdout, stderr } = await run(name);
      const scores = { a01: 0.784850843495, a02: 0.226342526664, a03: 0.866656928965 };
      const more = { a04: 0.420825884368, a05: 0.551736724346, a06: 0.34036756937 };
      expectClose(JSON.parse(stdout || stderr)['TOPSIS_ranking-1_scores'], { ...scores, ...more }, 1e-11);
    });
  }

  it('robots is refused for the id that its data repeats', async () => {
    const { code, stderr } = await run('robots');
    expect([code, stderr]).to.match(/^1,.*units\.xml.*"18"/);
  });

  it('roruta-cars asks for its six files', async () => {
    const { code, stderr } = await run('roruta-cars');
    expect([code, stderr.match(/\w+\.xml/g)?.length], stderr).to.eql([1, 6]);
  });
});
