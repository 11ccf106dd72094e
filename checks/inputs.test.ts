// Needs: ../shared, python3
import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { call } from '../test/support/command.js';

describe('the inputs that users bring', () => {
  const folders = readdirSync('../shared/inputs', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name } of folders) {
    it(name, async () => {
      const tool = ['../shared/tools/inputs', process.execPath, 'bin/xmcda.js', '--only', name];
      const { code, stdout, stderr } = await call('python3', tool);
      expect(code, stdout + stderr).to.equal(0);
    });
  }
});
