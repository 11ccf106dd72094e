import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { diag } from 'libxml2-wasm';
import { packagePath } from '../../../src/formats/package-path.js';
import { checkValidation, validateXmcda } from '../../../src/formats/xmcda/validate.js';
import { ownSchema } from '../../../src/formats/xmcda/validation/own-schemas.js';
import { NAMESPACES, namespaceOf } from '../../../src/formats/xmcda/versions.js';
import { InvalidInputError, LimitError } from '../../../src/model/errors.js';
import { defaultLimits } from '../../../src/model/limits.js';

function inRoot(content: string, namespace = namespaceOf('2'), attributes = '') {
  return namespace.endsWith('4.0.0')
    ? `<xmcda xmlns="${namespace}" ${attributes}>${content}</xmcda>`
    : `<x:XMCDA xmlns:x="${namespace}" ${attributes}>${content}</x:XMCDA>`;
}
const lone = (value: string) => `<alternativeValue><value>${value}</value></alternativeValue>`;
const [V3, V4] = [namespaceOf('3'), namespaceOf('4')];

async function refusal(text: string, options = {}, kind = InvalidInputError): Promise<string> {
  const error = await validateXmcda(text, options).catch((thrown) => thrown);
  expect(error).to.be.instanceOf(kind);
  return error.message;
}

describe('validateXmcda', () => {
  it('checks every namespace', async () => {
    for (const namespace of NAMESPACES.keys()) {
      await validateXmcda(inRoot('', namespace));
      await validateXmcda(inRoot('<criteria><criterion id="a"/></criteria>', namespace));
      expect(await refusal(inRoot('<criteria><criterion/></criteria>', namespace))).to.equal(
        `Not valid XMCDA ${NAMESPACES.get(namespace)}. Line 1: <criterion> lacks the attribute "id".`,
      );
    }
  });

  const faults = [
    [inRoot(lone('<real>1,5</real>')), '<real> holds "1,5"; expected a number such as 2.5 or 1e-3.'],
    [inRoot(lone('<real>1e</real>')), '<real> holds "1e"; expected a number'],
    [inRoot(lone('<integer>1.5</integer>')), '<integer> holds "1.5"; expected a whole number'],
    [inRoot(lone('3')), '<value> holds bare text'],
    [inRoot(lone('<label><b/></label>')), '<label> holds an element'],
    [
      inRoot(lone('<rational><numerator>1</numerator></rational>')),
      '<rational> is incomplete; expected <denominator>.',
    ],
    [inRoot(lone('<real unit="m">1</real>')), '<real> takes no attribute "unit".'],
    [inRoot('', undefined, 'creationDate="May"'), 'the attribute "creationDate" of <XMCDA> is "May"; expected a date'],
    [inRoot('<alternativs/>'), '<alternativs> is not allowed at this place in <XMCDA>; expected'],
    [
      inRoot('<alternatives><alternative id="a"><type>true</type></alternative></alternatives>', V4),
      '"true"; expected "real" or "fictive".',
    ],
    [inRoot('<criteriaValues><criterionValue/></criteriaValues>', V4), 'expected <description> or <criterionValues>.'],
    [inRoot('<programParameters/><categoriesProfiles/>', V3), 'XMCDA 3 has a fixed order'],
    [`<XMCDA xmlns="${V3}"><criteria/></XMCDA>`, 'in XMCDA 2 and 3 only the root is'],
    [`<x:xmcda xmlns:x="${V4}"><criteria/></x:xmcda>`, '<criteria> is in no namespace'],
    [`<XMCDA xmlns="${V4}"/>`, 'expected <xmcda> in XMCDA 4.0.0'],
    ['<html/>', 'the root is "html"; expected <XMCDA>'],
    ['<XMCDA/>', '<XMCDA> is in no namespace'],
    [inRoot('', 'http://www.decision-deck.org/2010/XMCDA-2.1.0'), `such as "${namespaceOf('2.1.0')}"`],
    [inRoot('<criteria>'), 'not well-formed: <criteria> of line 1 is closed by </x:XMCDA>.'],
    [inRoot(lone('<label>R & D</label>')), 'a bare & must be written &amp;'],
    [`<xmcda xmlns:="${V4}"/>`, '"xmlns:" has no prefix after its colon'],
    ['a,b\n1,2', 'a root element was expected'],
  ];
  for (const [text, cause] of faults) {
    it(`says: ${cause}`, async () => {
      expect(await refusal(text))
        .to.include(cause)
        .and.include('Line 1: ')
        .and.not.match(/[{}]/);
    });
  }

  it('refuses an empty text', async () => {
    expect(await refusal('\uFEFF \n')).to.include('empty');
  });

  it('takes what real clients send', async () => {
    const hint = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-Instance" xsi:schemaLocation="urn:a missing.xsd"';
    const text = inRoot('<criteria><criterion id="é東"><thresholds/></criterion></criteria>', undefined, hint);
    for (const encoding of ['UTF-16', 'ISO-8859-1', 'unheard-of']) {
      await validateXmcda(
        `\uFEFF \n<?xml version='1.0' encoding='${encoding}'?><?xml-stylesheet href="a.xsl"?>${text}`,
      );
    }
  });

  it('takes the additions of each version, in that version only', async () => {
    const parameter =
      '<programParameters><parameter><values><value><NA/></value></values></parameter></programParameters>';
    const head = '<head/><tail><abscissa><NA/></abscissa><ordinate><NA/></ordinate></tail>';
    const fuzzy = `<value><fuzzyNumber><piecewiseLinear><segment>${head}</segment></piecewiseLinear></fuzzyNumber></value>`;
    for (const [content, later, other] of [
      ['<rules><rule/></rules>', namespaceOf('2.2.4'), namespaceOf('2.2.3')],
      ['<approximations/>', namespaceOf('3.2.0'), V4],
      [parameter, V4.replace('2021', '2020'), V4],
      [
        `<criteriaSets><criteriaSet id="s"><element><criterionID/><values>${fuzzy}</values></element></criteriaSet></criteriaSets>`,
        V4,
        V3,
      ],
    ]) {
      await validateXmcda(inRoot(content, later));
      await refusal(inRoot(content, other));
    }
  });

  it('counts lines as the text has them', async () => {
    for (const end of ['\n', '\r\n', '\r']) {
      const prolog = `\uFEFF${end} <?xml version="1.0"${end}encoding="latin1"?>${end}`;
      expect(await refusal(prolog + inRoot(end + lone('<real>é</real>')))).to.include('Line 5: <real> holds "é"');
      expect(await refusal(prolog + inRoot(`${end}&`))).to.include('Line 5: ');
    }
  });

  it('counts lines beyond 65,535', async () => {
    const before = `${lone('<NA/><!-- <a> -->')}${'\n'.repeat(1000)}`.repeat(70);
    const message = await refusal(inRoot(`${before}<criteria>\n<criterion>\n\n</criterion></criteria>${before}&amp;`));
    expect(message).to.include('Line 70002: <criterion> lacks');
  });

  it('gives only the first complaints', async () => {
    const message = await refusal(inRoot(`${lone('<real>x</real>')}\n`.repeat(5000)));
    expect(message.match(/Line \d+/g)).to.eql(['Line 1', 'Line 2', 'Line 3']);
    expect(message).to.match(/More faults follow\.$/);
  });

  it('applies the limits', async () => {
    expect(await refusal(`<!DOCTYPE a>${inRoot('')}`, {}, LimitError)).to.include('DOCTYPE');
    const deep = inRoot(`<hierarchy>${'<node>'.repeat(300)}${'</node>'.repeat(300)}</hierarchy>`);
    expect(await refusal(deep, {}, LimitError)).to.include('--max-depth');
    await validateXmcda(deep, { limits: { ...defaultLimits, maxDepth: 302 } });
  });

  it('frees each document, whatever the verdict', async () => {
    await validateXmcda(inRoot(''));
    diag.configure({ enabled: true });
    try {
      await Promise.allSettled([inRoot(''), inRoot('<a/>'), '<a/>', '<a>'].map((text) => validateXmcda(text)));
      expect(diag.report()).to.eql({});
    } finally {
      diag.configure({ enabled: false });
    }
  });
});

describe('checkValidation', () => {
  it('refuses an unknown validator', async () => {
    expect(await checkValidation({ validator: 'xerxes' }).catch(String)).to.include('expected libxml2 or xerces');
  });

  it('refuses a folder that is missing, empty or holds a broken schema, without its path', async () => {
    const schemas = mkdtempSync(join(tmpdir(), 'xmcda-schemas-'));
    const isRefused = async (cause: string, folder = schemas) =>
      expect(await checkValidation({ schemas: folder }).catch(String))
        .to.include(cause)
        .and.not.include(schemas);
    const file = join(schemas, 'XMCDA-3.1.1.xsd');
    try {
      await isRefused('cannot be read', join(schemas, 'none'));
      await isRefused('holds no file named XMCDA-<version>.xsd');
      writeFileSync(file, '<html/>');
      await isRefused('is not a schema of XMCDA 3.1.1');
      writeFileSync(file, ownSchema(V3, '3.1.1').replace('type="Document"', 'type="Missing"'));
      await isRefused('The schema for XMCDA 3.1.1 cannot be used');
    } finally {
      rmSync(schemas, { recursive: true });
    }
  });
});

describe('xsd/xmcda-4.xsd', () => {
  it('is up to date (npx tsx scripts/write-xsd.ts)', () => {
    expect(readFileSync(packagePath('xsd', 'xmcda-4.xsd'), 'utf8')).to.include(ownSchema(V4, '4.0.0'));
  });
});
