// The expected values follow from the formulas by hand.
import { expect } from 'chai';
import { run } from '../../src/index.js';
import { expectClose } from '../support/expect.js';

describe('what real sheets hold', () => {
  it('counts a column of zeros as any other constant one', async () => {
    const sheet = (x) => `plan,g,h\ndirection,max,max\nweight,1,1\na,${x},1\nb,${x},2\n`;
    expectClose((await run('saw', { problem: sheet(0) })).scores, { a: 0.75, b: 1 });
    for (const name of ['waspas', 'wpm', 'aras'])
      expectClose((await run(name, { problem: sheet(0) })).scores, (await run(name, { problem: sheet(7) })).scores);
  });

  const promethee = (name) =>
    run('promethee2', {
      performanceTable: { columns: ['g'], rows: { a: [3], b: [0] } },
      criteriaScales: { g: 'max' },
      weights: { g: 1 },
      criteriaThresholds: { g: { indifference: 2, preference: 4 } },
      preferenceFunctions: { g: name },
    });

  it('knows a preference function however its name is spelt', async () => {
    for (const [name, flow] of Object.entries({ 'V-shape': 0.75, 'U shape': 1, 'V-Shape-Indiff': 0.5 }))
      expectClose((await promethee(name)).scores.a, flow);
  });

  it('warns that Linear has no use for an indifference threshold', async () => {
    expect((await promethee('Linear')).messages[0].text).to.include('indifference threshold of "g" is ignored');
    expect((await promethee('level')).messages).to.deep.equal([]);
  });
});
