// Needs: ../shared, python3, xmllint
import { expect } from 'chai';
import { call } from '../test/support/command.js';
import { useServer } from '../test/support/server.js';
import { RELEASED } from '../services/legacy/released.js';

async function expectPass({ url }, suite, ...flags) {
  const tool = ['../shared/tools/conformance', url, '--suite', suite, '--xmcda', '2,3,4'];
  const { code, stdout, stderr } = await call('python3', [...tool, ...flags]);
  console.log(`\n  ${suite}: ${stdout.trim()}`);
  expect(code, stderr).to.equal(0);
}

describe('the conformance tool', function () {
  this.timeout(900_000);

  describe('with --legacy-editions current', () => {
    const server = useServer({ flags: ['--legacy-editions', 'current'] });
    for (const suite of ['vectors', 'json', 'legacy', 'clients', 'mcdss'])
      it(`passes ${suite}`, () => expectPass(server, suite));
  });

  describe('by default', () => {
    const server = useServer();
    it('passes the clients', () => expectPass(server, 'clients'));
    it('passes the cases of the released names, but for those that want an answer in XMCDA 3 or 4', () =>
      expectPass(server, 'legacy', '--only', [...RELEASED].join('|'), '--skip', 'derived-xmcda[34]-'));
  });
});
