import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { call, folderWith, root, xmcda } from '../support/command.js';
import { readPng, readSvg } from '../support/pictures.js';

describe('xmcda run --plot', () => {
  const cwd = folderWith();

  it('runs the commands of the manual, and prints no step that it draws from', async () => {
    const manual = readFileSync(join(root, 'docs/pictures.md'), 'utf8');
    const commands = Array.from(manual.matchAll(/^xmcda (.*)$/gm), ([, line]) => line.split(' '));
    for (const { code, stdout } of await Promise.all(commands.map((args) => xmcda(...args, { cwd })))) {
      expect(code).to.equal(0);
      expect(stdout).to.include('harbour').and.not.include('gaia');
    }
    expect(readPng(readFileSync(join(cwd, 'scores.png'))).inked).to.be.above(10_000);
    expect(readSvg(readFileSync(join(cwd, 'gaia.svg'), 'utf8')).title).to.equal('GAIA plane (promethee2)');
  });

  it('refuses a wrong call, and writes no picture of a refused problem', async () => {
    const cases = [
      ['convertXMCDA --plot no.svg', 2, 'has nothing to draw'],
      ['topsis --plot no.pdf', 2, '.svg or .png'],
      ['topsis --picture scores', 2, 'needs --plot'],
      ['vikor --param v=7 --plot no.svg', 1, 'v is'],
    ];
    const check = async ([line, code, words]) => {
      const result = await xmcda('run', '--example', ...line.split(' '), { cwd });
      expect(result).to.include({ code, stdout: '' });
      expect(result.stderr).to.include(words);
    };
    await Promise.all(cases.map(check));
    expect(existsSync(join(cwd, 'no.svg'))).to.equal(false);
  });

  it('alone loads the drawing packages', async () => {
    const hook = `export const resolve = (name, context, next) => {
      if (/vega|viz-js|resvg|fontkit/.test(name)) throw new Error('loaded ' + name);
      return next(name, context);
    }`;
    const url = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
    const watch = url(`import { register } from 'node:module'; register(${JSON.stringify(url(hook))});`);
    const topsis = (...flags) =>
      call(process.execPath, ['--import', watch, 'bin/xmcda.js', 'run', 'topsis', '--example', ...flags]);
    const [plain, drawn] = await Promise.all([topsis(), topsis('--plot', join(cwd, 'x.svg'))]);
    expect(plain.code).to.equal(0);
    expect(drawn.stderr).to.include('loaded');
  });
});
