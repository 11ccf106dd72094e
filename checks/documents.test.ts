// Needs: ../shared
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { readXmcda } from '../src/formats/xmcda/read.js';
import { namespaceOf, VERSIONS } from '../src/formats/xmcda/versions.js';
import { writeXmcda } from '../src/formats/xmcda/write.js';
import { InvalidInputError } from '../src/model/errors.js';
import { run } from '../src/run.js';
import { documentsIn } from '../test/formats/xmcda/arbitrary-fragments.js';
import { lengthened } from '../test/formats/xmcda/samples.js';
import { expectRefusal } from '../test/support/expect.js';
import { mutatedDocuments, seedDocuments } from './schemas/mutations.js';
import { consortiumAccepts, SHARED } from './schemas/oracle.js';

/** Its root has no namespace, as the folder's README says. */
const MALFORMED = 'documents/4.0.0-criteria-scales-malformed.xml';

/** Inputs that their cases hold to be refused, or to be taken only by a legacy service. */
const FAULTY = {
  'legacy/FuzzyLabelsDescriptors-URV/broken-line/in/fuzzyNumbers.xml': 'where a finite number is expected',
  'legacy/rankAlternativesValues-RXMCDA/derived-xmcda4-ties-max/in/maxMin.xml': '<parameter> is not allowed',
};

const textOf = (file) => readFileSync(join(SHARED, file), 'utf8');
const sound = readdirSync(SHARED, { recursive: true, encoding: 'utf8' }).filter(
  (file) => /^(documents|legacy)\/.*\.xml$/.test(file) && file !== MALFORMED && !(file in FAULTY),
);
/** One of each content. */
const files = [...new Map(sound.map((file) => [textOf(file), file])).values()];
const convert = (document, version) => run('convertXMCDA', { document, parameters: { version } });

/** The typed values, the ids and the members' names in a text, found without our reader. */
function leaves(xml: string): Set<string> {
  // The converter warns that it leaves out a relation's valuation, and all but the concept of a threshold.
  const text = xml
    .replace(/<!--.*?-->|<valuation[ >].*?<\/valuation>/gs, '')
    .replace(/<threshold [^>]*(mcdaConcept="[^"]*")[^>]*/g, '<threshold $1');
  const numbers = [...text.matchAll(/<(real|integer)>([^<]*)/g)].map(([, type, x]) => `${type} ${Number(x)}`);
  const words = [
    ...text.matchAll(/<(?:label|boolean|preferenceDirection|(?:alternative|criterion|category)ID)>([^<]+)/g),
  ];
  const names = [
    ...text.matchAll(/<(?:alternative|criterion|category|parameter|programParameter|threshold) ([^>]*)/g),
  ].flatMap(([, attributes]) => [...attributes.matchAll(/=\s*["']((?<=")[^"]+|(?<=')[^']+)/g)]);
  return new Set([...numbers, ...[...words, ...names].map(([, word]) => word.trim())]);
}

/** XMCDA 2 holds the value of a label as its rank. */
const isRank = (leaf: string, xml: string): boolean =>
  xml.includes(`<rank>${leaf.replace(/^(integer|real) /, '')}</rank>`);

/** What XMCDA 2 says otherwise: that a pair holds, the rank of a label, or the id of a node. */
const isImplied = (leaf: string, xml: string): boolean =>
  leaf === 'true' || isRank(leaf, xml) || xml.includes(`<node id="${leaf}"`);

describe('real documents', function () {
  this.timeout(300_000);

  for (const version of ['2', '3', '4']) {
    it(`convert to valid XMCDA ${version} with all their values, ids and names`, async () => {
      expect(files).to.have.length.above(1500);
      const changes = [];
      for (const file of files) {
        const { document } = await convert(textOf(file), version);
        expect(consortiumAccepts(document), `${file}\n${document}`).to.equal(true);
        const [before, after] = [leaves(textOf(file)), leaves(document)];
        const lost = [...before].filter((leaf) => !after.has(leaf) && !isRank(leaf, document));
        const added = [...after].filter((leaf) => !before.has(leaf) && !isImplied(leaf, textOf(file)));
        if (lost.length + added.length > 0)
          changes.push(`${file}: lost ${lost.slice(0, 3)}; added ${added.slice(0, 3)}`);
      }
      expect(changes).to.deep.equal([]);
    });
  }

  it('read the same whole and streamed', () => {
    const read = (text) => readXmcda(text, { converting: true });
    for (const file of files) expect(read(lengthened(textOf(file))), file).to.deep.equal(read(textOf(file)));
  });

  it('are refused where they are faulty', async () => {
    for (const [file, cause] of Object.entries(FAULTY)) await expectRefusal(convert(textOf(file), '3'), cause);
  });

  it('are refused without a namespace', () => {
    expect(() => readXmcda(textOf(MALFORMED))).to.throw(InvalidInputError, /no namespace/);
  });
});

describe('odd documents', () => {
  for (const from of ['2.1.0', '2.2.2', '3.1.0', '4.0.0']) {
    it(`in ${from} are refused, or converted validly and with no value lost unsaid`, async () => {
      let converted = 0;
      const texts = [...seedDocuments(namespaceOf(from)), ...mutatedDocuments(namespaceOf(from), 600)];
      for (const [k, text] of texts.entries()) {
        const answer = await convert(text, VERSIONS[k % VERSIONS.length]).catch((error) => {
          if (!(error instanceof InvalidInputError)) throw error;
        });
        if (!answer) continue;
        converted++;
        const both = `${text}\n${answer.document}`;
        expect(consortiumAccepts(answer.document), both).to.equal(true);
        const numbers = (xml) => [...leaves(xml)].filter((leaf) => /^(real|integer) /.test(leaf));
        if (answer.messages.length === 0) expect(numbers(answer.document), both).to.include.members(numbers(text));
      }
      expect(converted).to.be.above(10);
    });
  }
});

describe('written documents', () => {
  for (const version of VERSIONS) {
    it(`pass the consortium's schema of ${version} for any mix of fragments`, () => {
      fc.assert(
        fc.property(documentsIn(version), (document) => consortiumAccepts(writeXmcda(document))),
        { seed: 4, numRuns: 40 },
      );
    });
  }
});
