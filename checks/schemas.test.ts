// Needs: ../shared
import { mkdtempSync, readdirSync, readFileSync, rmSync, copyFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { checkValidation } from '../src/formats/xmcda/validate.js';
import { NAMESPACES, namespaceOf } from '../src/formats/xmcda/versions.js';
import { mutatedDocuments, seedDocuments } from './schemas/mutations.js';
import { consortiumAccepts, refusalOf, SHARED } from './schemas/oracle.js';
import { descendants, parseElements } from './schemas/tree.js';

const MUTATIONS_PER_NAMESPACE = Number(process.env.MUTATIONS ?? 2500);
const THEIRS = join(SHARED, 'schemas');

/** Every XMCDA document in the shared folder: whole files, and those that travel as text in a request. */
function sharedDocuments(): [string, string][] {
  const files = readdirSync(SHARED, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.xml'));
  return files.flatMap((file) => {
    const text = readFileSync(join(SHARED, file), 'utf8');
    const [root] = parseElements(text);
    const texts = root.name.endsWith('Envelope') ? descendants(root).map(({ element }) => element.text) : [text];
    return texts.filter((one) => /<([\w-]+:)?xmcda\s/i.test(one)).map((one) => [file, one] as [string, string]);
  });
}

/** Asserts the same verdict on each document, and tells how many were valid. */
async function compare(documents: string[], options = {}, lenient = true): Promise<number> {
  let valid = 0;
  for (const text of documents) {
    const refusal = await refusalOf(text, options);
    expect(refusal === undefined, `${refusal ?? 'We accept'}\n${text}\n`).to.equal(
      consortiumAccepts(text, { lenient }),
    );
    if (refusal === undefined) valid++;
    else
      expect(refusal, text)
        .to.match(/Line \d+: /)
        .and.not.match(/[{}]|undefined|xs:|<\w+>: /);
  }
  return valid;
}

describe("our schemas beside the consortium's", () => {
  it('give the same verdict on every shared document', async () => {
    const documents = sharedDocuments();
    expect(documents.filter(([file]) => file.startsWith('clients')).length).to.be.above(20);
    const malformed = documents.filter(([file]) => file.endsWith('-malformed.xml'));
    expect(await refusalOf(malformed[0][1])).to.include('"xmlns:" has no prefix');
    expect(await compare([...new Set(documents.map(([, text]) => text))])).to.be.above(1500);
  });

  for (const [namespace] of NAMESPACES) {
    it(`give the same verdict on seeds and mutations in ${namespace}`, async () => {
      const seeds = seedDocuments(namespace);
      expect(await compare(seeds)).to.be.above(0.8 * seeds.length);
      const valid = await compare(mutatedDocuments(namespace, MUTATIONS_PER_NAMESPACE));
      expect(valid / MUTATIONS_PER_NAMESPACE).to.be.within(0.2, 0.8);
    });
  }

  for (const version of ['2.0.0', '2.1.0', '2.2.2', '3.0.2', '3.1.0']) {
    it(`take the same lists under the root of ${version}, in the same order`, async () => {
      const schema = parseElements(
        readFileSync(join(THEIRS, `XMCDA-${version[0] === '2' ? '2.2.2' : '3.1.0'}.xsd`), 'utf8'),
      );
      const root = schema[0].children.find(({ attributes }) => attributes.name === 'XMCDA');
      const names = descendants(root).flatMap(({ element }) =>
        element.name === 'xs:element' ? [element.attributes.name] : [],
      );
      expect(names.length).to.be.above(30);
      // These lists are empty, which is another fault: only where they may stand is compared.
      for (const [first, second] of names.flatMap((name, at) => [
        [name, name],
        [name, names[at + 1] ?? names[0]],
        [names[at + 1] ?? names[0], name],
      ])) {
        const text = `<x:XMCDA xmlns:x="${namespaceOf(version)}"><${first}/><${second}/></x:XMCDA>`;
        const isMisplaced = async (options) => /is not allowed at this place/.test(await refusalOf(text, options));
        expect(await isMisplaced({}), text).to.equal(await isMisplaced({ schemas: THEIRS }));
      }
    });
  }
});

describe('--schemas', () => {
  it("gives the consortium's verdict, with no leniency, in every namespace of XMCDA 2 and 3", async () => {
    await checkValidation({ schemas: THEIRS });
    for (const [namespace, version] of NAMESPACES) {
      if (version === '4.0.0') continue;
      const documents = [...seedDocuments(namespace), ...mutatedDocuments(namespace, 50)];
      expect(await compare(documents, { schemas: THEIRS }, false)).to.be.within(30, documents.length - 10);
    }
  });

  it('takes a later file of the family for a missing one, and ours for XMCDA 4', async () => {
    const schemas = mkdtempSync(join(tmpdir(), 'xmcda-schemas-'));
    try {
      copyFileSync(join(THEIRS, 'XMCDA-2.2.2.xsd'), join(schemas, 'XMCDA-2.2.2.xsd'));
      const refusalIn = (version: string) => refusalOf(seedDocuments(namespaceOf(version))[0], { schemas });
      for (const version of ['2.0.0', '2.2.3', '4.0.0']) expect(await refusalIn(version)).to.equal(undefined);
      expect(await refusalIn('3.1.0')).to.include('--schemas has no XMCDA-3.1.0.xsd');
    } finally {
      rmSync(schemas, { recursive: true });
    }
  });
});
