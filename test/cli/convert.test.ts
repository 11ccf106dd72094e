import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { run } from '../../src/index.js';
import { xmcda } from '../support/command.js';

const convert = (input, to) => xmcda('convert', '-', '--to', to, { input });

describe('xmcda convert', () => {
  for (const name of ['ahp', 'mrSort']) {
    it(`keeps a problem for ${name} whole between JSON and XMCDA`, async () => {
      const { example } = catalogue.get(name);
      let problem = JSON.stringify(example);
      for (const to of ['3', 'json', '2']) {
        problem = (await convert(problem, to)).stdout;
        expect(await run(name, { problem }), to).to.deep.equal(await run(name, example));
      }
    });
  }

  it('reads the documents that a JSON problem holds as strings', async () => {
    const { stdout } = await convert('{"weights": {"x": 1}}', '4');
    expect((await convert(JSON.stringify({ weights: stdout }), 'json')).stdout).to.equal('{"weights":{"x":1}}\n');
  });

  it('writes no sheet in which an alternative would pass for the weights', async () => {
    const { code, stderr } = await convert('{"performanceTable": {"columns": ["x"], "rows": {"Weight": [1]}}}', 'csv');
    expect(code).to.equal(1);
    expect(stderr).to.include('"Weight"');
  });
});
