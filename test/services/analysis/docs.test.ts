import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { call, root } from '../../support/command.js';

const page = readFileSync(join(root, 'docs/robustness.md'), 'utf8');
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('\n```')[0];

describe('the page on robustness', () => {
  it('has a program in which the dominant flat always wins', async () => {
    const { stdout } = await call(process.execPath, ['--input-type=module'], { input: block('js') });
    expect(stdout).to.equal('1\n');
  });
});
