import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText, isWorkbook } from '../../src/formats/text.js';
import { InvalidInputError } from '../../src/model/errors.js';
import { expectRefusal } from '../support/expect.js';
import { workbook } from './table/xlsx.js';

const TEXT = ',coût\ncafé,12 €\n';
const declaring = (encoding, body = 'café') => `<?xml version="1.0" encoding="${encoding}"?><a>${body}</a>`;

describe('decodeText', () => {
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    it(`follows the mark of ${encoding}, against the charset too`, () => {
      expect(decodeText(iconv.encode(TEXT, encoding, { addBOM: true }), 'koi8-r')).to.equal(TEXT);
    });
  }

  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']) {
    it(`recognises ${encoding} without a mark, and follows it as a charset`, () => {
      expect(decodeText(iconv.encode(TEXT, encoding))).to.equal(TEXT);
      expect(decodeText(iconv.encode(TEXT, encoding), encoding.toUpperCase())).to.equal(TEXT);
    });
  }

  it('follows an XML declaration, unless there is a charset', () => {
    const xml = ` \n${declaring('ISO-8859-2', 'Łódź')}`;
    expect(decodeText(iconv.encode(xml, 'iso-8859-2'))).to.equal(xml);
    expect(decodeText(Buffer.from(xml), 'utf-8')).to.equal(xml);
  });

  it('refuses an unknown encoding', async () => {
    for (const name of ['klingon', 'base64', 'constructor', '__proto__']) {
      await expectRefusal(() => decodeText(Buffer.from('a'), name), name, 'unknown');
    }
  });

  it('refuses an encoding that the bytes contradict', async () => {
    await expectRefusal(() => decodeText(Buffer.from(declaring('UTF-8'), 'latin1')), 'UTF-8', 'declaration');
    await expectRefusal(() => decodeText(Buffer.from(declaring('ISO-8859-1'))), 'ISO-8859-1');
    await expectRefusal(() => decodeText(Buffer.from(declaring('UTF-16'))), 'UTF-16');
    await expectRefusal(() => decodeText(Buffer.from(TEXT), 'us-ascii'), 'us-ascii', 'charset');
    await expectRefusal(() => decodeText(Buffer.from([0xff, 0xfe, 0x61])), 'byte order mark');
    await expectRefusal(() => decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])])), 'UTF-8');
  });

  it('never makes a replacement character', () => {
    const charset = fc.constantFrom(undefined, 'utf-8', 'utf-16', 'latin1', 'shift_jis', 'utf-32');
    const property = fc.property(fc.uint8Array({ maxLength: 24 }), charset, (bytes, name) => {
      try {
        return !decodeText(bytes, name).includes('\uFFFD');
      } catch (error) {
        return error instanceof InvalidInputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('isWorkbook', () => {
  it('knows xlsx as bytes and as base64, and no text', () => {
    const bytes = workbook({ a: [[1]] });
    expect([bytes, Buffer.from(bytes).toString('base64')].map(isWorkbook)).to.eql([true, true]);
    expect(['PK,price\n', '', Buffer.from('PK,price\n')].map(isWorkbook)).to.eql([false, false, false]);
  });
});
