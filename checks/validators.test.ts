// Needs: ../shared, javac, xmllint
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect } from 'chai';
import { packagePath } from '../src/formats/package-path.js';
import { checkValidation } from '../src/formats/xmcda/validate.js';
import { familyOf, namespaceOf } from '../src/formats/xmcda/versions.js';
import { mutatedDocuments, seedDocuments } from './schemas/mutations.js';
import { refusalOf, SHARED } from './schemas/oracle.js';

const xerces = { validator: 'xerces' } as const;
const inRoot = (content: string, attributes = '') =>
  `<x:XMCDA xmlns:x="${namespaceOf('2')}" ${attributes}>${content}</x:XMCDA>`;
const ofValue = (content: string) => inRoot(`<alternativeValue><value>${content}</value></alternativeValue>`);

/** Asserts the same answer from both validators, and tells how many documents were valid. */
async function compare(documents: string[]): Promise<number> {
  let valid = 0;
  for (const text of documents) {
    const refusal = await refusalOf(text);
    expect(await refusalOf(text, xerces), text).to.equal(refusal);
    if (refusal === undefined) valid++;
  }
  return valid;
}

describe('libxml2 and Xerces', function () {
  this.timeout(180_000);

  for (const version of ['2.0.0', '2.2.1', '2.2.4', '3.0.0', '3.1.1', '4.0.0']) {
    it(`agree on mutations in ${version}`, async () => {
      // Java starts anew for each document, so the sample is small: four of each verdict.
      const [valid, invalid] = [[], []];
      for (const text of mutatedDocuments(namespaceOf(version), 60))
        ((await refusalOf(text)) ? invalid : valid).push(text);
      expect(await compare([...valid.slice(0, 4), ...invalid.slice(0, 4)])).to.equal(4);
    });
  }

  it('agree on the edges of numbers', async () => {
    const valid = ['<real> 1.0E-4 </real>', '<real>-INF</real>', '<integer> +7\n</integer>'];
    const invalid = ['<real>1e</real>', '<real>1e+</real>', '<real>1d</real>', '<integer>2147483648</integer>'];
    expect(await compare([...valid, ...invalid].map(ofValue))).to.equal(valid.length);
  });

  it('both ignore the declared encoding, and blanks before it', async () => {
    expect(
      await compare([`\uFEFF\n <?xml version="1.0" encoding="UTF-16"?>${ofValue('<label>é 東京</label>')}`]),
    ).to.equal(1);
  });

  it('both leave alone what a document names', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      const url = `http://127.0.0.1:${server.address().port}/file`;
      const hints = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${namespaceOf('2')} ${url} urn:o ${url}" xsi:noNamespaceSchemaLocation="${url}"`;
      const foreign = `<attributes><o:a xmlns:o="urn:o"/><include xmlns="http://www.w3.org/2001/XInclude" href="${url}"/></attributes>`;
      const hinted = `<?xml-stylesheet href="${url}"?>${inRoot(foreign, hints)}`;
      expect(await compare([hinted, `<!DOCTYPE x:XMCDA SYSTEM "${url}">${inRoot('')}`])).to.equal(1);
      expect(requests).to.equal(0);
    } finally {
      server.close();
    }
  });
});

describe('--validator xerces', () => {
  it("gives its own verdict, in its own words, where libxml2's differs", async () => {
    const schemas = join(SHARED, 'schemas');
    const text = `\n${ofValue('<real>1e</real>')}`;
    expect(await refusalOf(text, { schemas })).to.equal(undefined);
    expect(await refusalOf(text, { schemas, ...xerces })).to.match(/Line 2: .*1e/);
  });

  it('says at start-up that Java is missing', async () => {
    await checkValidation(xerces);
    const environment = process.env;
    process.env = { ...environment, JAVA_HOME: packagePath('xsd') };
    try {
      expect(await checkValidation(xerces).catch(String)).to.include('needs a JDK');
    } finally {
      process.env = environment;
    }
  });
});

describe('the files of xsd/, given to xmllint as they are', () => {
  for (const version of ['2.2.3', '3.1.1', '4.0.0']) {
    it(`validate ${version}`, () => {
      const schema = packagePath('xsd', `xmcda-${familyOf(version)}.xsd`);
      const lint = (input: string) =>
        execFileSync('xmllint', ['--noout', '--nonet', '--schema', schema, '-'], { input, stdio: 'pipe' });
      const text = seedDocuments(namespaceOf(version))[1];
      lint(text);
      expect(() => lint(text.replace(' id="a"', ''))).to.throw("'id' is required");
    });
  }
});
