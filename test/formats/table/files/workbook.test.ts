import { expect } from 'chai';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readGrid } from '../../../../src/formats/table/files/grid.js';
import { LimitError } from '../../../../src/model/errors.js';
import { defaultLimits } from '../../../../src/model/limits.js';
import { expectRefusal } from '../../../support/expect.js';
import { problem, table } from '../forms.js';
import { sheetData, workbook } from '../xlsx.js';

const rowsWith = (cell) => [
  ['', 'a'],
  ['x', 1],
  ['y', cell],
];
const valueOf = async (source) => (await problem(source)).performanceTable.rows.y[0];

function edited(book, name, from, to) {
  const parts = unzipSync(book);
  return zipSync({ ...parts, [name]: strToU8(strFromU8(parts[name]).replace(from, to)) });
}

describe('a workbook', () => {
  it('keeps the row and the column of each cell, and its numbers as they are', async () => {
    const { rows } = await readGrid(workbook({ a: [[], [null, ' x ', 1.234], [], [null, null, 'y']] }));
    expect(rows).to.eql([
      { number: 2, cells: ['', 'x', 1.234] },
      { number: 4, cells: ['', '', 'y'] },
    ]);
  });

  it('may leave out the addresses, and have formats far below the table', async () => {
    const cells = sheetData([
      ['id', 'a'],
      ['y', 2],
    ]).replace(/ r="\w+"/g, '');
    expect(await valueOf(workbook({ a: `${cells}<row r="1048576"><c r="XFD1048576" s="1"/></row>` }))).to.equal(2);
  });

  it('gives the saved result of a formula, and refuses one that failed or has none', async () => {
    const book = (xml, attributes = '') => workbook({ a: rowsWith({ xml, attributes }) });
    expect(await valueOf(book('<f>B2*2</f><v>2</v>'))).to.equal(2);
    await expectRefusal(problem(book('<f>1/0</f><v>#DIV/0!</v>', 't="e"')), 'B3', '#DIV/0!');
    for (const result of ['', '<v/>', '<v></v>'])
      await expectRefusal(problem(book(`<f>B2</f>${result}`)), 'B3', 'no saved');
  });

  it('refuses the 0 that XlsxWriter saves for a formula, but not one that was calculated', async () => {
    const book = workbook({ a: rowsWith({ xml: '<f>B2-1</f><v>0</v>' }) });
    expect(await valueOf(book)).to.equal(0);
    const stale = edited(book, 'xl/workbook.xml', '</sheets>', '</sheets><calcPr fullCalcOnLoad="1"/>');
    await expectRefusal(problem(stale), 'B3', 'no saved');
  });

  it('passes over a sheet that is a chart', async () => {
    const book = workbook({ chart: rowsWith(1), a: rowsWith(2) });
    expect(await valueOf(edited(book, 'xl/_rels/workbook.xml.rels', '/worksheet"', '/chartsheet"'))).to.equal(2);
  });

  it('does not take a date for a number', () =>
    expectRefusal(
      problem(workbook({ a: rowsWith({ attributes: 's="1"', xml: '<v>45294</v>' }) })),
      'B3',
      '2024-01-03',
      'date',
    ));

  it('is read at its only table, or at the sheet that bears the name of the port', async () => {
    expect(await valueOf(workbook({ empty: [], notes: [['Read me']], '.old': rowsWith(1), a: rowsWith(2) }))).to.equal(
      2,
    );
    const several = workbook({ 'Performance table': rowsWith(2), Weights: [['a', 3]] });
    expect(await table(several, 'criteriaValues', 'weights')).to.eql({ a: 3 });
    expect((await table(several, 'performanceTable')).rows.y).to.eql([2]);
    const two = workbook({ 2025: rowsWith(2), 2026: rowsWith(7) });
    await expectRefusal(problem(two), 'FILE#2025!A1:B3', 'FILE#2026!A1:B3');
  });

  it('is told from other documents, other archives and its own first half', async () => {
    await expectRefusal(readGrid(Buffer.from('d0cf11e0a1b11ae1', 'hex')), 'damaged', 'password');
    await expectRefusal(readGrid(zipSync({ 'content.xml': strToU8('<a/>') })), 'no spreadsheet');
    await expectRefusal(readGrid(zipSync({ 'a.csv': strToU8('a') })), 'no .xlsx');
    await expectRefusal(readGrid(workbook({ a: rowsWith(2) }).subarray(0, 1000)), 'damaged');
    await expectRefusal(readGrid('UEsDBBQ,price'), 'base64');
  });

  describe('beyond the limit', () => {
    const limits = { ...defaultLimits, maxBytes: 100_000 };
    const expectLimit = async (work) => expect(await expectRefusal(work, '--max-bytes')).to.be.instanceOf(LimitError);
    const large = () => Buffer.from(workbook({ a: sheetData(rowsWith(2)) + ' '.repeat(200_000) }));

    it('is refused by its size', () => expectLimit(readGrid(large(), { limits })));

    it('is refused when it lies about its size', () => {
      const bytes = large();
      const name = 'xl/worksheets/sheet1.xml';
      // The unpacked size stands 8 bytes before the name in the local header, and 22 in the directory.
      bytes.writeUInt32LE(500, bytes.indexOf(name) - 8);
      bytes.writeUInt32LE(500, bytes.lastIndexOf(name) - 22);
      return expectLimit(readGrid(bytes, { limits }));
    });

    it('is refused for one far-away cell', () =>
      expectLimit(readGrid(workbook({ a: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }))));

    it('is refused like a text whose one long row makes a huge table', () =>
      expectLimit(problem(`${',a'.repeat(500)}\n${'x,1\n'.repeat(500)}`, { limits })));
  });
});
