import { expect } from 'chai';
import { run } from '../../src/index.js';
import { xmcda } from '../support/command.js';
import { expectClose } from '../support/expect.js';

// With these directions the linear normalisation gives a (1, 0.5) and b (0.25, 1).
const table = 'flat,rent,"area, m2"\na,1,2\nb,4,4\n';
const saw = (input, ...flags) => xmcda('run', 'saw', '-', '--format', 'json', ...flags, { input });
const scoresOf = async (...flags) => JSON.parse((await saw(table, ...flags)).stdout).scores;

describe('xmcda run on a bare table', () => {
  it('takes weights and directions by position, by name, or equal', async () => {
    const scores = { a: 0.875, b: 0.4375 };
    expectClose(await scoresOf('--weights', '3,1', '--directions', '-,+'), scores);
    expectClose(await scoresOf('--weights', 'area, m2=1/4,rent=3/4', '--directions', 'area, m2=max,rent=min'), scores);
    expectClose(await scoresOf('--weights', 'equal', '--directions', 'cost,benefit'), { a: 0.75, b: 0.625 });
  });

  it('takes the weights that a service gives, with its parameters', async () => {
    const problem = `${table}direction,min,max\n`;
    const { weights } = await run('sdWeights', { problem, parameters: { normalization: 'none' } });
    expectClose(
      await scoresOf('--weights', 'sdWeights', '--param', 'weights.normalization=none', '--directions', '-,+'),
      (await run('saw', { problem, weights })).scores,
    );
  });

  it("keeps the file's scale labels and other directions", async () => {
    const sheet = 'flat,rent,view\ndirection,min,min\nscale labels,,poor=2; good=4\na,1,poor\nb,4,good\n';
    const { stdout } = await saw(sheet, '--weights', '3,1', '--directions', 'view=max');
    expectClose(JSON.parse(stdout).scores, { a: 0.875, b: 0.4375 });
  });

  it('assumes nothing, and names both flags', async () => {
    const { code, stderr } = await saw(table);
    expect(code).to.equal(1);
    expect(stderr).to.include("--directions 'rent=?,area, m2=?'").and.include('--weights equal');
  });

  for (const [flag, value, cause] of [
    ['--weights', '1,2,3', 'has 3 values; expected 2, for "rent", "area, m2"'],
    ['--directions', 'rant=min', 'Did you mean "rent"?'],
    ['--directions', '-,up', '"area, m2" has "up"'],
  ]) {
    it(`refuses ${flag} ${value}`, async () => {
      const { code, stderr } = await saw(table, flag, value);
      expect(stderr).to.include(cause);
      expect(code).to.equal(2);
    });
  }
});
