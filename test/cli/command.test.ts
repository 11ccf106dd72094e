import { expect } from 'chai';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue } from '../../services/index.js';
import { alignColumns } from '../../src/cli/output/columns.js';
import { run } from '../../src/index.js';
import { folderWith, xmcda } from '../support/command.js';
import { asDocuments, twoRows, twoRowsScores } from '../support/documents.js';
import { expectClose } from '../support/expect.js';

const sheet = ',x,y\ndirection,max,min\nweight,1,1\nb,4,5\na,3,0\n';
const documents = Object.entries(asDocuments(catalogue.get('topsis'), twoRows, '2.2.2')).map(([port, text]) => [
  `${port}.xml`,
  text,
]);
const cwd = folderWith({
  'sheet.csv': sheet,
  'holed.csv': sheet.replace('4,5', '4,'),
  'broken.xml': documents[2][1].replace('<real>1', '<real>x'),
  ...Object.fromEntries(documents),
});

describe('xmcda run', () => {
  it('prints a table, best first', async () => {
    const { code, stdout, stderr } = await xmcda('run', 'topsis', '--in', 'problem=sheet.csv', { cwd });
    expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
    expect(stdout).to.equal(
      'alternative    scores  ranks\na            0.833333      1\nb            0.166667      2\n',
    );
  });

  it('reads standard input, and prints what the JSON API answers', async () => {
    const { stdout } = await xmcda(
      'run',
      'topsis',
      '--in',
      '-',
      '--param',
      'normalization=minMax',
      '--explain',
      '--format',
      'json',
      { input: sheet },
    );
    expect(JSON.parse(stdout)).to.deep.equal(
      await run('topsis', { problem: sheet, parameters: { normalization: 'minMax' } }, { outputs: ['explain'] }),
    );
  });

  it('exits with 1 for a refused problem, and names the port, the file and the cell', async () => {
    const { code, stdout, stderr } = await xmcda('run', 'topsis', '--in', 'problem=holed.csv', { cwd });
    expect({ code, stdout }).to.deep.equal({ code: 1, stdout: '' });
    expect(stderr).to.match(/^error: problem \(holed.csv\): .*row 4.*column/i);
  });

  const wrongCalls = [
    [['topsys', '--example'], 'Did you mean "topsis"'],
    [['topsis', '--in', 'wieghts=sheet.csv'], 'Did you mean "weights"'],
    [['topsis', '--example', '--param', 'normalisation=sum'], 'Did you mean "normalization"'],
    [['topsis', '--example', '--outputs', 'rank'], 'Did you mean "ranks"'],
    [['topsis', '--in', 'problem=nowhere.csv'], 'nowhere.csv: it does not exist'],
    [['topsis', '--example', '--format', 'pdf'], 'pdf'],
    [['topsis'], 'There is no input'],
  ];
  for (const [args, message] of wrongCalls) {
    it(`exits with 2 for ${args.join(' ')}`, async () => {
      const { code, stderr } = await xmcda('run', ...args, { cwd });
      expect(code).to.equal(2);
      expect(stderr).to.include(message);
    });
  }

  it('works on folders as diviz calls it, and leaves no stale result after a refusal', async () => {
    const [input, output] = [folderWith(Object.fromEntries(documents)), folderWith()];
    expect((await xmcda('run', 'topsis', '-i', input, '-o', output)).code).to.equal(0);
    expect(readdirSync(output)).to.have.members(['scores.xml', 'ranks.xml', 'messages.xml']);
    expect(readFileSync(join(output, 'scores.xml'), 'utf8'))
      .to.include('XMCDA-2.2.2')
      .and.include('<real>0.8333333');
    writeFileSync(join(input, 'weights.xml'), '<broken');
    expect((await xmcda('run', 'topsis', '-i', input, '-o', output)).code).to.equal(1);
    expect(readdirSync(output)).to.deep.equal(['messages.xml']);
    expect(readFileSync(join(output, 'messages.xml'), 'utf8')).to.include('<errorMessage>');
  });

  it('refuses a file beyond --max-bytes', async () => {
    const { code, stderr } = await xmcda('run', 'topsis', '--in', 'sheet.csv', '--max-bytes', '10', { cwd });
    expect([code, stderr.includes('--max-bytes')]).to.deep.equal([1, true]);
  });
});

describe('the other commands', () => {
  it('list finds services by word', async () => {
    const names = JSON.parse((await xmcda('list', 'rank', 'ideal', '--format', 'json')).stdout).map(({ name }) => name);
    expect(names).to.include('topsis').and.not.include('convertXMCDA');
  });

  it('describe shows ports, parameters and defaults', async () => {
    expect((await xmcda('describe', 'topsis')).stdout)
      .to.match(/weights +criteriaValues +required/)
      .and.match(/normalization .* vector /);
  });

  it('validate tells of each file', async () => {
    const { code, stdout, stderr } = await xmcda('validate', 'broken.xml', 'weights.xml', { cwd });
    expect({ code, stdout }).to.deep.equal({ code: 1, stdout: 'weights.xml: valid XMCDA 2.2.2\n' });
    expect(stderr).to.match(/broken.xml: .*Line 4/);
  });

  it('convert keeps a problem whole from form to form', async () => {
    let input = sheet;
    for (const to of ['2', '4', 'json', '3', 'csv']) {
      input = (await xmcda('convert', '-', '--to', to, { input })).stdout;
      expectClose((await run('topsis', { problem: input })).scores, twoRowsScores);
    }
  });
});

describe('columns on a terminal', () => {
  it('line up with wide letters and tiny numbers, and show control characters as text', () => {
    expect(
      alignColumns([
        ['東京', 1.5],
        ['a\x1b[2J', 2e-7],
      ]),
    ).to.deep.equal(['東京            1.5', 'a\\u001b[2J  2.00e-7']);
  });
});
