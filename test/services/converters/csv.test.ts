import { expect } from 'chai';
import { run } from '../../../src/run.js';
import { workbook } from '../../formats/table/xlsx.js';
import { expectRefusal } from '../../support/expect.js';

const convert = (tag, csv, parameters = undefined) =>
  run(`csvToXMCDA-${tag}-PyXMCDA`, { [`${tag}.csv`]: csv, parameters });
const wrapped = (text) =>
  `<x:XMCDA xmlns:x="http://www.decision-deck.org/2009/XMCDA-2.1.0"><other>${text}</other></x:XMCDA>`;

describe('the PyXMCDA converters', () => {
  const forms = [
    ',w\na,1.5\nb,2',
    ',\na,1.5\nb,2',
    'a,1.5\nb,2',
    'id,value\na,1.5\nb,2',
    'Our values\n\n,w\na,1.5\nb,2',
    'Values, final\n,w\na,1.5\nb,2',
    'Our values\n,\na,1.5\nb,2',
    ',,,\n,,w,\n,a,1.5,\n,b,2,',
    'sep=;\r\n;w\r\na;1,500\r\nb;2',
    wrapped('\tw\na\t1,5\nb\t2'),
    Buffer.from('\uFEFF\tw\na\t1,5\nb\t2', 'utf16le'),
    workbook({
      a: [
        ['', 'w'],
        ['a', 1.5],
        ['b', 2],
      ],
    }),
  ];
  for (const csv of forms) {
    it(`read the values in ${typeof csv === 'string' ? JSON.stringify(csv) : `${csv.length} bytes`}`, async () => {
      for (const tag of ['alternativesValues', 'criteriaValues']) {
        expect({ ...(await convert(tag, csv))[tag] }).to.eql({ a: 1.5, b: 2 });
      }
    });
  }

  it('take a tab or a space as the given delimiter', async () => {
    for (const by of '\t ') {
      const { criteriaValues } = await convert('criteriaValues', `${by}w\na,b${by}1,5`, { csv_delimiter: by });
      expect({ ...criteriaValues }).to.eql({ 'a,b': 1.5 });
    }
  });

  it('take a lone mark for a decimal one, unless the file has the other', async () => {
    const row = async (csv) => (await convert('performanceTable', csv)).performanceTable.rows.x;
    expect(await row(';a;b\nx;1,234;5')).to.eql([1.234, 5]);
    expect(await row(';a;b\nx;1.234;1.000,5')).to.eql([1234, 1000.5]);
    await expectRefusal(row(';a;b\nx;1.234;0,5'), 'performanceTable.csv', 'row 2, column 2', 'ambiguous');
  });

  it('read a title and other spellings around thresholds', async () => {
    const { criteriaScales } = await convert(
      'criteriaThresholds',
      'Thresholds, May\n,a,b\nind,1,2\nPreferenceDirection,MIN,benefit',
    );
    expect({ ...criteriaScales }).to.eql({ a: 'min', b: 'max' });
  });

  it('refuse a table with a short or long line, a gap, a word, or nothing in it', async () => {
    await expectRefusal(convert('performanceTable', ',a,b\nx,1'), 'row 2', '"x"');
    await expectRefusal(convert('performanceTable', 'car;a\nx;1;2'), 'row 2', '"x"');
    await expectRefusal(convert('performanceTable', ',a,b\nx,,1'), '"x"', '"a"', 'empty');
    await expectRefusal(convert('performanceTable', ',a\nx,good'), '"x"', '"good"');
    await expectRefusal(convert('performanceTable', ',a,b'), 'no alternative');
    await expectRefusal(convert('performanceTable', 'x\ny'), 'no criterion');
  });
});

describe('csvToXMCDA-table', () => {
  it('returns the ports that the sheet fills, and no other', async () => {
    const answer = await run('csvToXMCDA-table', { table: ',a (min),b (max)\nx,1,2\nveto,3,' });
    expect(JSON.parse(JSON.stringify(answer))).to.eql({
      alternatives: ['x'],
      criteria: ['a', 'b'],
      performanceTable: { columns: ['a', 'b'], rows: { x: [1, 2] } },
      criteriaScales: { a: 'min', b: 'max' },
      criteriaThresholds: { a: { veto: 3 } },
      messages: [],
    });
  });

  it('names its port in a refusal', () =>
    expectRefusal(run('csvToXMCDA-table', { table: ',a,b\nx,,1' }), 'table: row 2'));
});

describe('criteria in columns, without a concept', () => {
  it('are not mistaken for a list beside an empty column', async () => {
    const read = async (text) =>
      (await run('csvToXMCDA-criteriaValues-PyXMCDA', { 'criteriaValues.csv': text })).criteriaValues;
    expect(await read(',c,d\n,1,2')).to.deep.equal({ c: 1, d: 2 });
    expect(await read(',c,d\n,,2')).to.deep.equal({ d: 2 });
    expect(await read(',1,2\n,3,4')).to.deep.equal({ 1: 3, 2: 4 });
    expect(await read(',,weight\n,c,1')).to.deep.equal({ c: 1 });
  });
});
