import { expect } from 'chai';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { readProblemSheet } from '../../../src/formats/table/read.js';
import { expectRefusal } from '../../support/expect.js';
import { problem, table } from './forms.js';
import { workbook } from './xlsx.js';

const ROWS = [
  ['', 'price', 'größe', 'margin'],
  ['direction', 'min', 'max', 'max'],
  ['weight', 0.5, 0.25, 0.25],
  ['café', 1234.5, 45, -3],
  ['big house', 2500, 110.5, 0.0001],
];
const CLEAN = {
  performanceTable: {
    columns: ['price', 'größe', 'margin'],
    rows: { café: [1234.5, 45, -3], 'big house': [2500, 110.5, 0.0001] },
  },
  criteriaScales: { price: 'min', größe: 'max', margin: 'max' },
  weights: { price: 0.5, größe: 0.25, margin: 0.25 },
};

const join = (delimiter, write = String, rows = ROWS) =>
  rows.map((row) => `${row.map(write).join(delimiter)}\n`).join('');
const comma = (cell) => String(cell).replace('.', ',');
const csv = join(',');
const spaced = (write) => join(' ', write).replace('big house', '"big house"');

describe('a problem sheet', () => {
  const forms = {
    clean: csv,
    'UTF-8': Buffer.from(csv),
    'UTF-8 with a mark': Buffer.from(`\uFEFF${csv}`),
    'a mark left in the text': `\uFEFF${csv}`,
    'UTF-16': iconv.encode(join('\t'), 'utf-16le', { addBOM: true }),
    'UTF-16 without a mark': iconv.encode(csv, 'utf-16be'),
    'Windows-1252': iconv.encode(csv, 'windows-1252'),
    semicolons: join(';'),
    tabs: join('\t'),
    bars: join('|'),
    Markdown: join(' | ').replace(/^.+$/gm, '| $& |').replace('\n', '\n|---|---:|:---:|---|\n'),
    spaces: spaced(String),
    'aligned spaces': spaced((cell) => String(cell).padEnd(12)),
    'spaces and decimal commas': spaced(comma),
    'spaces under a title with a comma': `Offers, as of May\n${spaced(String)}`,
    'a sep line': `sep=!\r\n${join('!')}`,
    CRLF: csv.replaceAll('\n', '\r\n'),
    CR: csv.replaceAll('\n', '\r'),
    'no last line end': csv.trimEnd(),
    'blank and empty rows': `\n,,,\n${csv.replaceAll('\n', '\n\n,,,\n \n')}`,
    'empty columns': csv.replace(/^.+$/gm, ',,$&,,'),
    'a title': `Offers\n\n${csv}`,
    'a padded title': `Offers,,,\nSecond round,,,\n${csv}`,
    'a centred title': `,Offers,,\n${csv}`,
    'a title with a comma': `Offers, 2026\n${csv}`,
    'a title with a comma above semicolons': `Offers, May, 2026\n${join(';', comma)}`,
    'a title with a semicolon': `Offers; May\n${csv}`,
    'headings that group the columns': `,Cost,Gain,\n${csv}`,
    'a footnote': `${csv}Prices as of May, net`,
    'a footnote after a blank row': `${csv}\nSource\n`,
    'a named corner': `Flat${csv}`,
    'ids in the last column': join(
      ',',
      String,
      ROWS.map(([id, ...rest]) => [...rest, id]),
    ),
    'row numbers': join(
      ',',
      String,
      ROWS.map(([id, ...rest], i) => (i ? [i - 1, id, ...rest] : ['', 'name', ...rest])),
    ),
    'a column of remarks': csv.replace('margin', 'margin,Remarks').replace('-3', '-3,seen twice'),
    'a code fence': `\`\`\`csv\n${csv}\`\`\`\n`,
    'no corner': csv.slice(1),
    'a row of units': csv.replace('\n', '\nUnit,EUR,m²,\n'),
    quoted: join(',', (cell) => `"${cell}"`),
    'quoted and padded': join(',', (cell) => ` " ${cell}" `),
    'quoted between tabs': join('\t', (cell) => (cell === '' ? '' : `"${cell}"`)),
    'no-break spaces': join(';', (cell) => `\u00a0${cell}\u202f`),
    'decomposed accents': csv.normalize('NFD'),
    'other words for directions': csv.replace('min,max,max', 'cost,Maximize,BENEFIT'),
    'signs for directions': csv.replace('min,max,max', '-1,1,+1'),
    'other labels': csv.replace('direction', 'preferenceDirection').replace('weight', 'WEIGHTS (%)'),
    'directions under any label': csv.replace('direction', 'Goal'),
    'labelled rows below': join(
      ',',
      String,
      [0, 3, 4, 2, 1].map((i) => ROWS[i]),
    ),
    'directions in the header': csv.replace(/.*\n.*/, ',price (min),größe [MAX],margin(max)'),
    'criteria in rows': join(
      ',',
      String,
      ROWS[0].map((_, j) => ROWS.map((row) => row[j])),
    ),
    'decimal commas': join(';', comma),
    'quoted decimal commas': join(',', (cell) => `"${comma(cell)}"`),
    'groups by spaces': join(';', comma).replace('1234', '1 234').replace('2500', '2\u202f500'),
    'groups by points': join(';', comma).replace('1234', '1.234').replace('2500', '2.500'),
    'groups by commas': csv.replace('1234.5', '"1,234.5"').replace('2500', '"2,500"'),
    'groups by apostrophes': csv.replace('1234', '1’234'),
    'an exponent and a minus sign': csv.replace('0.0001', '1.0E-4').replace('-3', '−3'),
    'an accountant’s minus': csv.replace('-3', '(3)'),
    percentages: csv.replace('0.5,0.25,0.25', '50%,25 %,0.25'),
    fractions: csv.replace('0.5,0.25,0.25', '1/2,1/4,1 / 4'),
    currencies: csv.replace('1234.5', '$1234.50').replace('2500', '"$2,500"').replace('-3', '-3 €'),
    xlsx: workbook({ offers: ROWS }),
    'xlsx in base64': Buffer.from(workbook({ offers: ROWS }))
      .toString('base64')
      .replace(/.{76}/g, '$&\r\n'),
    'xlsx with a title, a margin and numbers as text': workbook({
      offers: [[], [null, 'Offers'], ...ROWS.map((row) => [null, ...row.map(comma)])],
    }),
  };
  for (const [name, source] of Object.entries(forms)) {
    it(`reads ${name}`, async () => {
      expect(await problem(source)).to.eql(CLEAN);
      for (const [port, tag] of [['performanceTable'], ['criteriaScales'], ['weights', 'criteriaValues']]) {
        expect(await table(source, tag ?? port, port), port).to.eql(CLEAN[port]);
      }
      expect(await table(source, 'criteria')).to.eql(CLEAN.performanceTable.columns);
      expect(await table(source, 'alternatives')).to.eql(['café', 'big house']);
    });
  }

  it('holds the same problem in both examples', async () => {
    const [text, book] = ['csv', 'xlsx'].map((kind) => readFileSync(`examples/offers.${kind}`));
    expect(await problem(book)).to.eql(await problem(text));
  });

  it('keeps ids as text', async () => {
    const ids = ['007', '7', '1e3', 'true', 'constructor', '__proto__'];
    const [{ content }] = await readProblemSheet(`,${ids}\n${ids.map((id) => `${id},1,2,3,4,5,6`).join('\n')}`);
    expect([content.alternatives, content.criteria]).to.eql([ids, ids]);
  });

  it('fills the further ports', async () => {
    const { performanceTable, ...rest } = await problem(
      ',a,b\nx,1,poor\nInd,0,-\npref,2,\nVetoes,0.1*g+5,\nsigma,,2\ntargets,3,2\nFactor Type,Core,secondary\n' +
        'preference function,level,gaussian\ndirection,min,max\nminimum,0,\nscale maximum,9,\nlabels,,poor=1; good=2',
    );
    expect(performanceTable.rows).to.eql({ x: [1, 'poor'] });
    expect(rest).to.deep.include({
      criteriaThresholds: {
        a: { indifference: 0, preference: 2, veto: { slope: 0.1, intercept: 5 } },
        b: { sigma: 2 },
      },
      targets: { a: 3, b: 2 },
      factorTypes: { a: 'core', b: 'secondary' },
      preferenceFunctions: { a: 'level', b: 'gaussian' },
    });
    expect(rest.criteriaScales.a).to.eql({ direction: 'min', minimum: 0, maximum: 9 });
  });

  it('takes names that look like labels for alternatives', async () => {
    for (const ids of ['Anna Max', 'Canon Sigma', 'p q r', 'u v w', 'Shell BP Total', 'Wei Min', 'III IV V']) {
      const rows = ids.split(' ').map((id, i) => `${id},${i + 1},${7 + i * i}`);
      const { performanceTable } = await problem(`,a,b\ndirection,min,max\nweight,1,1\n${rows.join('\n')}`);
      expect(Object.keys(performanceTable.rows)).to.eql(ids.split(' '));
    }
  });

  it('settles a doubtful mark by its column, then by the file, and never by an id', async () => {
    const first = async (text) => Object.values((await problem(text)).performanceTable.rows)[0];
    expect(await first(';a;b\nx;1,234;0,5')).to.eql([1.234, 0.5]);
    expect(await first(';a;b\nx;1,234;0.5')).to.eql([1234, 0.5]);
    expect(await first(';a;b\n1.1;1.234;0,5')).to.eql([1234, 0.5]);
    expect(await first(';a;b\nx;1,234;1,234\ny;2,5;2.5')).to.eql([1.234, 1234]);
    expect(await first(',a,b\nx,1.234,5')).to.eql([1.234, 5]);
  });

  const faults = {
    'a lone 1,234': [',a\nx,"1,234"\ny,5', 'row 2, column 2', '"1,234"', 'write 1234', '1,2340'],
    'a lone 1.200 between semicolons': [';a\nx;1.200\ny;950', 'row 2, column 2', 'ambiguous'],
    'a lone 1.200 beside 950 between tabs': ['\ta\nx\t1.200\ny\t950', 'ambiguous'],
    'an empty cell': ['Title\n\n,,a,b\n,x,1,2\n,y,,3', 'row 5, column 3 (C5)', 'empty', '"y"', '"a"'],
    'a short row': [',a,b\nx,1,2\ny,3', 'row 3, column 3', 'empty'],
    'a long row': [',a,b\nx,1,2\ny,3,4,5', 'row 3, column 4', 'no header', 'quotes'],
    'unquoted decimal commas': ['car,price\nx,1,5\ny,2,5', 'row 2, column 3', 'no header'],
    'a word among numbers': [',a\n"x\ny",1\nz,n/a', 'row 3, column 2', '"n/a"'],
    'a date among numbers': [',a\nx,1\ny,01.05.2026', 'row 3', 'date'],
    'a number too large': [',a\nx,1\ny,1e999', 'row 3', '1e999'],
    'a repeated alternative': [',a\né,1\ne\u0301,2', 'row 3, column 1', 'repeated', 'row 2'],
    'a repeated criterion': [',a,a (min)\nx,1,2', 'row 1, column 3', 'repeated'],
    'a repeated label': [',a\nweight,1\nx,1\nWeights,2', 'row 4', 'row 2'],
    'a missing id': [',a\nx,1\n,2', 'row 3, column 1', 'empty'],
    'a missing weight': [',a,b\nweight,1,\nx,1,2', 'row 2, column 3', 'weight of "b"'],
    'a missing direction': [',a,b\ndirection,min,\nx,1,2', 'row 2, column 3', 'min or max'],
    'directions as 0 and 1': [',a,b\ndirection,0,1\nx,1,2', 'row 2, column 2', 'min or max'],
    'contradicting directions': [',a (min)\ndirection,max\nx,1', 'row 2', 'contradicts'],
    'two currencies': [',a\nx,$1\ny,€2', 'row 3', 'unit'],
    'a percentage without its sign': [',a\nx,25%\ny,30', 'row 3', 'unit'],
    'a threshold in percent of prices': [',a\nveto,10%\nx,500', 'row 2', '0.1*g'],
    'no header': ['x,1,2\ny,3,4', 'row 1', 'no header'],
    'no ids': ['price,size\n120,45\n300,110', 'row 1, column 1', '"price"'],
    'an empty cell of an alternative called Max': [',a,b\nAnna,1,2\nMax,3,', 'row 3, column 3', 'empty'],
    'no ids beside directions': ['price,size\nmin,max\n120,45\n300,110', 'row 1, column 1'],
    'no alternative': [',a,b\n', 'no alternative'],
    'a row of totals': [',a,b\nx,1,2\ny,3,4\nTotal,4,6', 'row 4', '"Total"'],
    'a last alternative without values': [',a,b\nx,1,2\ny', 'row 3', '"y"'],
    'a row that may be a bound': [',a\nx,1\ny,2\nmaximum,5', 'row 4', 'scale maximum'],
    'rows that may be thresholds': [',a\nweight,1\nq,1\np,2\nflat,5', 'row 3', 'indifference'],
    'a gap between spaces': [' a b\nveto  3\nx 1 2', 'row 2', 'spaces'],
    'a formula error': [',a\nveto,#DIV/0!\nx,1', 'row 2, column 2', '#DIV/0!'],
    'an open quote': [',a\nx,1\n"y,2\nz,3', 'row 3, column 1', 'quote'],
    'a word below quotes and blank lines': [',a\n\n"x,y",1\n \n\nz,?', 'row 6, column 2'],
    'an open quote below blank lines': [',a\n\n\nx,"1', 'row 4, column 2'],
    'a binary file': ['%PDF\n\x01\x02', 'row 2', 'control character'],
    nothing: [' \n,,\n', 'empty'],
  };
  for (const [name, [source, ...words]] of Object.entries(faults)) {
    it(`refuses ${name}`, () => expectRefusal(problem(source), ...words));
  }
});
