// Needs: git, redis-server
// The two promises, held against each release itself, built from the history.
import { builtRelease, RELEASES } from '../scripts/release.js';
import { describeInterface } from './releases/interface.js';
import { describeStored } from './releases/stored.js';

for (const commit of RELEASES) {
  describe(`the release ${commit}`, function () {
    this.timeout(600_000);
    const release = {};
    before(() => {
      const folder = builtRelease(commit);
      Object.assign(release, { folder, entry: `${folder}/bin/xmcda.js` });
    });
    describeInterface(release);
    describeStored(release);
  });
}
