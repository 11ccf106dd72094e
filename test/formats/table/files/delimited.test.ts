import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readDelimited } from '../../../../src/formats/table/files/delimited.js';

describe('quoted cells', () => {
  it('are read as csv-parse reads them', () => {
    const text = fc.string({ unit: fc.constantFrom('a', '1', ',', '"', ';'), maxLength: 5 });
    const cell = fc
      .tuple(text, fc.boolean())
      .map(([one, isQuoted]) => (isQuoted || /[",]/.test(one) ? `"${one.replaceAll('"', '""')}"` : one));
    const file = fc
      .array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 4 })
      .map((rows) => rows.join('\r\n'));
    const isSame = async (csv) => {
      const { rows } = await readDelimited(csv, { delimiter: ',' });
      const expected = parse(csv, { relax_column_count: true }).filter((cells) => cells.some(Boolean));
      expect(rows.map(({ cells }) => cells)).to.deep.equal(expected);
    };
    return fc.assert(fc.asyncProperty(file, isSame), { seed: 1, numRuns: 300 });
  });
});
