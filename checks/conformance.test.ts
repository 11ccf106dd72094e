import { expect } from 'chai';
import { call } from '../test/support/command.js';
import { useServer } from '../test/support/server.js';

describe('the conformance tool', function () {
  this.timeout(900_000);
  const server = useServer({ flags: ['--legacy-editions', 'current'] });

  for (const suite of ['vectors', 'json', 'legacy', 'clients', 'mcdss']) {
    it(`passes ${suite}`, async () => {
      const { code, stdout, stderr } = await call('python3', [
        '../shared/tools/conformance',
        server.url,
        '--suite',
        suite,
        '--xmcda',
        '2,3,4',
      ]);
      console.log(`\n  ${suite}: ${stdout.trim()}`);
      expect(code, stderr).to.equal(0);
    });
  }
});
