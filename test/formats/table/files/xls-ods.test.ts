import { read, utils, write } from '@e965/xlsx';
import { expect } from 'chai';
import { strToU8, zipSync } from 'fflate';
import { readGrid } from '../../../../src/formats/table/files/grid.js';
import { LimitError } from '../../../../src/model/errors.js';
import { defaultLimits } from '../../../../src/model/limits.js';
import { expectRefusal } from '../../../support/expect.js';
import { problem } from '../forms.js';

const ROWS = [
  ['', 'größe', 'a & b'],
  ['007', 1.234, -3],
  ['y', 0.25, 1e-7],
];

function saved(bookType, rows = ROWS) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows, { cellDates: true }), 'Data');
  return write(book, { bookType, type: 'buffer' });
}

const text = (words) => `<table:table-cell office:value-type="string"><text:p>${words}</text:p></table:table-cell>`;
const number = (value, more = '') => `<table:table-cell office:value-type="float" office:value="${value}" ${more}/>`;
const row = (cells, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;
const table = (rows, more = '') => `<table:table table:name="T${more.length}" ${more}>${rows}</table:table>`;
const ods = (tables, styles = '') =>
  zipSync({
    'content.xml': strToU8(
      `<office:document-content>${styles}<office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`,
    ),
  });
const withCell = (cell) => ods(table(row(text('id') + text('a')) + row(text('x') + number(1)) + row(text('y') + cell)));

describe('an .xls or .ods workbook', () => {
  for (const kind of ['xls', 'ods']) {
    it(`is read as .${kind}, also in base64`, async () => {
      const expected = {
        performanceTable: { columns: ['größe', 'a & b'], rows: { '007': [1.234, -3], y: [0.25, 1e-7] } },
      };
      expect(await problem(saved(kind))).to.eql(expected);
      expect(await problem(saved(kind).toString('base64'))).to.eql(expected);
    });

    it(`has no date for a number in .${kind}`, () =>
      expectRefusal(problem(saved(kind, [...ROWS, ['z', new Date('2024-01-03'), 1]])), 'B4', 'date'));
  }

  it('keeps the places of repeated cells, and passes over comments and hidden sheets', async () => {
    const blank = '<table:table-cell table:number-columns-repeated="16384"/>';
    const noted = text('big<text:s text:c="999999999"/>house').replace(
      '<text:p>',
      '<office:annotation><text:p>no</text:p></office:annotation>$&',
    );
    const rows =
      row(blank, 'table:number-rows-repeated="2"') +
      row(noted + number(5, 'table:number-columns-repeated="2"') + blank);
    const hidden = '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>';
    const book = ods(
      table(rows + row(blank, 'table:number-rows-repeated="1048000"')) + table(rows, 'table:style-name="h"'),
      hidden,
    );
    expect((await readGrid(book)).rows).to.eql([{ number: 3, cells: ['big house', 5, 5] }]);
  });

  it('refuses a formula that failed or has no result', async () => {
    const failed = text('#DIV/0!').replace('office:', 'table:formula="of:=1/0" office:');
    await expectRefusal(problem(withCell(failed)), 'B3', '#DIV/0!');
    await expectRefusal(problem(withCell('<table:table-cell table:formula="of:=[.B2]"/>')), 'B3', 'no saved');
  });

  it('prints nothing about a record that is unknown', async () => {
    const bytes = saved('xls');
    // The record that holds the zero of the dates.
    bytes.writeUInt16LE(0x0fff, bytes.indexOf(Buffer.from([0x22, 0, 2, 0])));
    const [{ error }, printed] = [console, []];
    console.error = (line) => printed.push(line);
    try {
      await readGrid(bytes);
      expect(printed).to.eql([]);
      read(bytes);
      expect(printed.join()).to.include('XLS Record');
    } finally {
      console.error = error;
    }
  });

  it('is refused beyond the limit', async () => {
    const copies = ods(
      table(row(number(1, 'table:number-columns-repeated="16384"'), 'table:number-rows-repeated="1000000"')),
    );
    expect(await expectRefusal(readGrid(copies), '--max-bytes')).to.be.instanceOf(LimitError);
    const limits = { ...defaultLimits, maxBytes: 40 };
    expect(await expectRefusal(readGrid(saved('xls'), { limits }), '--max-bytes')).to.be.instanceOf(LimitError);
  });
});
