import { expect } from 'chai';
import fc from 'fast-check';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { validateXmcda } from '../../../src/formats/xmcda/validate.js';
import { writeXmcda } from '../../../src/formats/xmcda/write.js';
import { documentsIn, fragmentsIn } from './arbitrary-fragments.js';
import { lengthened } from './samples.js';

const INSIDE_CRITERIA = ['criteriaScales', 'criteriaThresholds', 'criteriaFunctions'];

for (const version of ['2.2.3', '3.1.1', '4.0.0']) {
  describe(`XMCDA ${version}, written and read back`, () => {
    for (const [tag, fragments] of Object.entries(fragmentsIn(version))) {
      it(`keeps ${tag}`, () =>
        fc.assert(
          fc.asyncProperty(fragments, async (written) => {
            const xml = writeXmcda({ version, fragments: [written] });
            await validateXmcda(xml, {});
            const expected =
              version < '3' && INSIDE_CRITERIA.includes(tag) ? { tag, content: written.content } : written;
            expect(readXmcda(xml, { tags: [tag] }).fragments).to.deep.equal([expected]);
          }),
          { seed: 2, numRuns: 20 },
        ));
    }

    it('is valid for any mix of fragments, and reads the same whole and streamed', () =>
      fc.assert(
        fc.asyncProperty(documentsIn(version), async (document) => {
          const xml = writeXmcda(document);
          await validateXmcda(xml, {});
          const read = readXmcda(xml);
          expect(read.fragments.map(({ tag }) => tag)).to.include.members(document.fragments.map(({ tag }) => tag));
          expect(readXmcda(lengthened(xml))).to.deep.equal(read);
        }),
        { seed: 3, numRuns: 15 },
      ));
  });
}
