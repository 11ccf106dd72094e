import { expect } from 'chai';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { defaultLimits } from '../../src/model/limits.js';
import { readEnvelope } from '../../src/server/soap/envelope.js';
import { Fault, versionOf } from '../../src/server/soap/fault.js';
import { escapeToBytes, writeUnescaped } from '../../src/server/soap/text.js';
import { escapeXml, SOAP_11, SOAP_12, wrap } from '../support/soap.js';

const read = (xml: string | Buffer, charset?: string) => readEnvelope(Buffer.from(xml), charset, defaultLimits);
const fieldsOf = (xml: string | Buffer, charset?: string) =>
  Object.fromEntries(Array.from(read(xml, charset).fields, ([name, bytes]) => [name, bytes.toString()]));

/** The reference: what saxes makes of this content, or `undefined` if it refuses it. */
function parsed(content: string): string | undefined {
  let text = '';
  const parser = new SaxesParser();
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  try {
    parser.write(`<a>${content}</a>`).close();
    return text;
  } catch {
    return undefined;
  }
}

const plain = ['a', 'é', '𝄞', ' ', '\t', '\r', '\n', '>', '"', ';', '&lt;', '&gt;', '&amp;', '&quot;', '&apos;'];
const references = ['&#13;', '&#xE9;', '&#x1D11E;', '&#0000000000065;', '&#0;', '&#xD800;', '&x;', '&', '\u0001'];
const textOf = (pieces: string[]) => fc.array(fc.constantFrom(...pieces)).map((all) => all.join(''));

describe('SOAP envelopes', () => {
  it('escapes and unescapes as a parser does', () => {
    const property = fc.property(textOf([...plain, ...plain, ...references]), (content) => {
      const text = parsed(content);
      const bytes = Buffer.alloc(Buffer.byteLength(content) + 4, ';\n');
      const size = writeUnescaped(Buffer.from(content), bytes);
      expect(size === undefined ? text : bytes.toString('utf8', 0, size)).to.equal(text);
      if (text !== undefined) expect(escapeToBytes(text).toString()).to.equal(escapeXml(text));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('reads long text, which goes round the parser, as it reads short text', () => {
    const long = 'x&lt;'.repeat(1000);
    const hidden = [`<![CDATA[<b>${long}<]]>`, `<!-- <b>${long}<b> -->`, `<?p <b>${long}<?>`];
    const pieces = [...plain, ...references, '<![CDATA[<b>&]]>', '<!-- <b> -->', long, 'é'.repeat(5000), ...hidden];
    const property = fc.property(textOf(pieces), (content) => {
      const title = content.length % 2 === 0 ? '>' : '';
      const xml = wrap(`<solve><a title="${title}">${content}</a> <b>1</b></solve>`);
      if (parsed(content) === undefined) expect(() => read(xml)).to.throw(Fault, 'well-formed');
      else expect(fieldsOf(xml)).to.eql({ a: parsed(content), b: '1' });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('goes by local names, and passes over attributes, nil and later elements', () => {
    const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
    const body = `<n:solve xmlns:n="urn:x" ${xsi}><n:a id="o1">\t1 </n:a><b xsi:nil="true"/><c/></n:solve><x><d/></x>`;
    expect(read(`\n <?xml version="1.0"?>${wrap(body)}`).operation).to.equal('solve');
    expect(fieldsOf(wrap(body))).to.eql({ a: '\t1 ', c: '' });
  });

  it('honours the charset, the declaration and a byte order mark', () => {
    const xml = wrap('<solve><a>é</a></solve>', SOAP_12);
    const wide = Buffer.from(`\uFEFF${xml}`, 'utf16le');
    expect(fieldsOf(Buffer.from(xml, 'latin1'), 'ISO-8859-7')).to.eql({ a: 'ι' });
    expect(fieldsOf(Buffer.from(`<?xml version="1.0" encoding="ISO-8859-5"?>${xml}`, 'latin1'))).to.eql({ a: 'щ' });
    expect(fieldsOf(`\uFEFF${xml}`, 'utf-8')).to.eql({ a: 'é' });
    expect(fieldsOf(xml, 'ISO-8859-7')).to.eql({ a: 'Γ©' });
    expect([fieldsOf(wide), versionOf(wide)]).to.eql([{ a: 'é' }, '1.2']);
  });

  it('minds only the binding headers that are meant for it', () => {
    const withHeader = (attributes: string, namespace: string) => () =>
      read(wrap('<hello/>', namespace, `<e:Header><h ${attributes}><i/></h></e:Header>`));
    expect(withHeader('e:mustUnderstand="1"', SOAP_11)).to.throw(Fault).that.includes({ code: 'MustUnderstand' });
    expect(withHeader(`e:mustUnderstand="true" e:role="${SOAP_12}/role/next"`, SOAP_12)).to.throw(Fault);
    expect(withHeader('e:mustUnderstand="0"', SOAP_11)).not.to.throw();
    expect(withHeader('e:mustUnderstand="1" e:actor="urn:other"', SOAP_11)).not.to.throw();
  });

  const faults = {
    'The request is empty': '',
    'Line 5003': wrap(`<solve><a>${'\n'.repeat(5002)}</b></solve>`),
    'expected a SOAP Envelope': '<solve/>',
    'no Body with an operation': wrap(''),
    '"a" is sent twice': wrap('<solve><a>1</a><a>2</a></solve>'),
    '"a" holds the element "XMCDA"': wrap('<solve><a><XMCDA/></a></solve>'),
    DOCTYPE: `<!DOCTYPE a>${wrap('<hello/>')}`,
    '--max-depth': wrap('<hello/>', SOAP_11, `<e:Header>${'<a>'.repeat(70)}${'</a>'.repeat(70)}</e:Header>`),
  };
  for (const [message, xml] of Object.entries(faults))
    it(`refuses: ${message}`, () => void expect(() => read(xml)).to.throw(Fault, message));
});
