import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { call, folderWith, root, xmcda } from '../../support/command.js';

const page = readFileSync(join(root, 'docs/robustness.md'), 'utf8');
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('\n```')[0];

describe('the page on robustness', () => {
  it('has commands that say what it quotes', async () => {
    const cwd = folderWith({ 'flats.csv': block('csv flats.csv') });
    const commands = block('sh')
      .split('\n')
      .map((line) => line.split(' ').slice(1));
    const outcomes = await Promise.all(commands.map((args) => xmcda(...args, { cwd })));
    expect(outcomes.map(({ code }) => code)).to.deep.equal(commands.map(() => 0));
    expect(outcomes[0].stdout).to.match(/^harbour +0\.9/m);
    const said = outcomes.map(({ stderr }) => stderr).join('');
    for (const line of block('text').split('\n')) expect(said).to.include(line);
  });

  it('has a program in which the dominant flat always wins', async () => {
    const { stdout } = await call(process.execPath, ['--input-type=module'], { input: block('js') });
    expect(stdout).to.equal('1\n');
  });
});
