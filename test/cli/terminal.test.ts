import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { catalogue } from '../../services/index.js';
import { forScreen } from '../../src/cli/output/terminal.js';
import { findingOf } from '../../src/engine/answer/findings.js';
import { execute } from '../../src/engine/execute.js';
import { defaultLimits } from '../../src/model/limits.js';
import { widthOf } from '../../src/report/layout.js';
import { captionedTables } from '../../src/report/tables.js';

async function screenOf(name, inputs, { width = 80, named = [] } = {}) {
  const service = catalogue.get(name);
  const encode = async ({ outputs, solved }) =>
    forScreen(findingOf(service, solved), await captionedTables(outputs, service), { width, named });
  const { answer } = await execute(service, { inputs, outputs: named }, encode, { limits: defaultLimits });
  for (const line of answer.split('\n')) expect(widthOf(line), line).to.be.at.most(width);
  return answer;
}

const column = (ids) => ({
  performanceTable: { columns: ['x'], rows: Object.fromEntries(ids.map((id, i) => [id, [i]])) },
});

describe('the terminal', () => {
  it('shows a comparison of all methods with the finding first and a method a row', async () => {
    const text = await screenOf('compareMethods', offers);
    expect(text).to.match(/^Of \d+ methods/);
    expect(text).to.match(/^Method +harbour +centre +park +suburb$/m);
    expect(text).to.include('--outputs correlations');
  });

  it('shows a wide table that was asked for in blocks, each with the ids', async () => {
    const text = await screenOf('compareMethods', offers, { named: ['correlations'], width: 60 });
    expect(text.match(/^Method /gm).length).to.be.above(1);
    expect(text.match(/^topsis /gm)).to.have.length(text.match(/^Method /gm).length);
    expect(text).to.not.match(/criterion/i);
  });

  it('shows the best of a long ranking, and all of it when asked', async () => {
    const problem = column(Array.from({ length: 100 }, (_, i) => `a${i}`));
    const text = await screenOf('laplace', problem);
    expect(text)
      .to.match(/^a99 +99 +1$/m)
      .and.to.include('60 more rows');
    expect(await screenOf('laplace', problem, { named: ['ranks'] })).to.match(/^a0 +100$/m);
  });

  it('keeps both ends of an id that is too long, and lets no control character through', async () => {
    const text = await screenOf('laplace', column([`${'東京 '.repeat(40)}1`, 'red\x1b[31m']));
    expect(text).to.match(/^東京.*….*1 +0 +2$/m);
    expect(text).to.not.include('\x1b');
  });
});
