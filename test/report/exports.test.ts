import { read, utils } from '@e965/xlsx';
import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { asJson, execute } from '../../src/engine/execute.js';
import { writeProblemWorkbook } from '../../src/formats/table/writing/write.js';
import { defaultLimits } from '../../src/model/limits.js';
import { fragment } from '../../src/model/fragment.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import { asLatex, asMarkdown, asWorkbook } from '../../src/report/exports.js';
import { columnsOf } from '../../src/report/layout.js';
import { partsOf } from '../../src/engine/request/parts.js';
import { SourceReader } from '../../src/engine/request/reader.js';

async function answer(name, inputs, encode) {
  const outcome = await execute(catalogue.get(name), { inputs }, encode, { limits: defaultLimits });
  expect(outcome.status, outcome.messages[0]?.text).to.equal('done');
  return outcome.answer;
}

// The weighted sum of one criterion is x / max x: 1/3 and 1.
const thirds = (low, high) => ({
  performanceTable: { columns: ['x'], rows: { [low]: [1], [high]: [3] } },
  criteriaScales: { x: 'max' },
  weights: { x: 1 },
  parameters: { normalization: 'linear' },
});

const rowsIn = (book, name) => utils.sheet_to_json(book.Sheets[name], { header: 1 });

describe('a result as a workbook', () => {
  it('has a sheet for each output, numbers at full precision, and ids as text', async () => {
    const book = read(await answer('saw', thirds('=1+1', '007'), asWorkbook));
    expect(book.SheetNames).to.deep.equal(['scores', 'ranks']);
    expect(rowsIn(book, 'scores')).to.deep.equal([
      ['alternative', 'scores'],
      ['=1+1', 1 / 3],
      ['007', 1],
    ]);
    expect(book.Sheets.scores.A2).to.not.have.property('f');
  });

  it('says what the rows are', async () => {
    const book = read(await answer('compareMethods', catalogue.get('compareMethods').example, asWorkbook));
    expect(rowsIn(book, 'correlations')[0][0]).to.equal('method');
  });
});

describe('a problem as a workbook', () => {
  for (const name of [
    'electreTri',
    'ahp',
    'uta',
    'promethee2',
    'bestWorstWeights',
    'anp',
    'opa',
    'categoryAcceptability',
  ]) {
    it(`gives ${name} the result that the problem itself does`, async () => {
      const { example } = catalogue.get(name);
      const parts = await partsOf(
        { format: 'json', json: example },
        new SourceReader({ limits: defaultLimits }),
        catalogue,
        () => {},
      );
      const outputs = async (inputs) => ({ ...(await answer(name, inputs, asJson)), messages: [] });
      expect(await outputs({ problem: await writeProblemWorkbook(parts) })).to.deep.equal(await outputs(example));
    });
  }

  it('reads back with its ids and numbers', async () => {
    const ids = ['007', '=A1', 'a & <b>', '1,5', 'été 東京'];
    const table = PerformanceTable.of(ids, ['x'], (i) => (i + 1) / 7);
    const bytes = await writeProblemWorkbook(new Map([['performanceTable', [fragment('performanceTable', table)]]]));
    const scores = await answer('laplace', { problem: bytes }, ({ solved }) => solved?.result.scores);
    expect([...scores]).to.deep.equal(ids.map((id, i) => [id, (i + 1) / 7]));
  });
});

describe('a result in Markdown', () => {
  it('leads with the finding, and keeps markup out of the cells', async () => {
    expect((await answer('saw', thirds('a|b', '<i>'), asMarkdown)).split('\n')).to.deep.equal([
      '\\<i\\> ranks first.',
      '',
      '### Scores and ranks',
      '',
      '| Alternative | Scores | Ranks |',
      '| ----------- | -----: | ----: |',
      '| \\<i\\>       | 1.0000 |     1 |',
      '| a\\|b        | 0.3333 |     2 |',
      '',
    ]);
  });
});

describe('a result in LaTeX', () => {
  it('is a booktabs table in which ids start no command', async () => {
    const text = await answer('saw', thirds('R&D_1', '\\input{x}\n%'), asLatex);
    expect(text).to.include('\\begin{tabular}{lrr}\n    \\toprule\n    Alternative & Scores & Ranks \\\\');
    expect(text).to.include('R\\&D\\_1 & 0.3333 & 2 \\\\');
    expect(text).to.include('\\textbackslash{}input\\{x\\} \\% & 1.0000 & 1');
    expect(text).to.not.match(/^[^%\n]*\\input/m);
  });
});

describe('a column of numbers', () => {
  const cells = (...numbers) => columnsOf({ header: ['x'], rows: numbers.map((x) => [x]) })[0].cells;

  it('has four decimals, and more where two numbers would look alike', () => {
    expect(cells(1 / 3, 0.5)).to.deep.equal(['0.3333', '0.5000']);
    expect(cells(0.50001, 0.50002)).to.deep.equal(['0.50001', '0.50002']);
    expect(cells(0.1 + 0.2, 0.3)).to.deep.equal(['0.3', '0.3']);
  });
});
