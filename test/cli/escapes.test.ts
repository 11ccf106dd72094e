import { expect } from 'chai';
import { printResult } from '../../src/cli/exit.js';
import { folderWith, xmcda } from '../support/command.js';

const ID = 'a\u001b[2J\u009b\u202e\u2066b';
const SHOWN = 'a\\u001b[2J\\u009b\\u202e\\u2066b';

describe('ids on a terminal', () => {
  it('are escaped in tables and messages', async () => {
    const performanceTable = { columns: ['g'], rows: { [ID]: [1], c: [2] } };
    const cwd = folderWith({ 'a.json': { performanceTable, criteriaScales: { g: 'max' }, weights: { g: 1 } } });
    const { stdout, stderr } = await xmcda('run', 'topsis', '--in', 'problem=a.json', '--format', 'table', { cwd });
    expect(stdout).to.contain(SHOWN);
    expect((stdout + stderr).replaceAll('\n', '')).not.to.match(/[\p{Cc}\p{Bidi_Control}]/u);
  });

  it('are escaped in any other format, but not for a file or a pipe', () => {
    const written = [];
    for (const isTTY of [true, false])
      printResult(`${ID}\t1\r\nc\rd\n`, { isTTY, write: (text) => written.push(text) });
    expect(written).to.eql([`${SHOWN}\t1\nc\\rd\n`, `${ID}\t1\r\nc\rd\n`]);
  });
});
