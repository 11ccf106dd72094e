// Sheets as people keep them must give what the clean file gives, or a message that says how to get it.
import { expect } from 'chai';
import { previewBlocks } from '../../../src/formats/table/read.js';
import { run } from '../../../src/run.js';
import { expectRefusal } from '../../support/expect.js';
import { problem } from './forms.js';
import { workbook } from './xlsx.js';

const [HEADER, DIRECTIONS, WEIGHTS] = ['van,price,load,fuel\n', 'direction,min,max,min\n', 'weight,0.5,0.2,0.3\n'];
const BODY = 'Ash,310,14,9\nElm,270,11,12\nOak,420,19,10\nYew,350,12,7\n';
const CLEAN = HEADER + DIRECTIONS + WEIGHTS + BODY;
const SCALED = 'Ash,0.74,0.74,0.75\nElm,0.64,0.58,1\nOak,1,1,0.83\nYew,0.83,0.63,0.58\n';
const OTHER = 'Fir,110,4,3\nBox,170,9,2\n';

const rowsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (cell && !isNaN(cell) ? Number(cell) : cell)));
const formula = (value) => (typeof value === 'number' ? { xml: `<f>B2/B9</f><v>${value}</v>` } : value);
const computed = (text) => rowsOf(text).map((row) => row.map(formula));
const part = (file, select) => ({ file, select });
const said = ({ messages }) => messages.map(({ level, text }) => `${level}: ${text}`).join('\n');

async function expectSame(service, inputs, clean) {
  const answer = await run(service, inputs);
  expect({ ...answer, messages: [] }).to.eql({ ...(await run(service, clean)), messages: [] });
  return said(answer);
}

describe('a ranking problem in a real sheet', () => {
  const BOOK = workbook({
    Notes: [['Read me first']],
    Data: [
      ['Choosing a van'],
      [],
      ...rowsOf('criterion,weight,type\nload,0.2,benefit\nprice,0.5,cost\nfuel,0.3,cost\nTotal,1'),
      [],
      ...rowsOf(HEADER + BODY),
      ...computed('Divisor,1,2,3'),
      [],
      ['Scaled'],
      ...computed(HEADER + SCALED),
    ],
  });
  const sheets = {
    'working below': [
      `Vans\n${CLEAN}\nScaled\n${HEADER}${SCALED}`,
      'warning: problem: read performanceTable from A2:D8 ("Vans"); passed over A11:D15 ("Scaled")',
    ],
    'a title, a table of weights and formulas': [BOOK, '"Divisor" is passed over', 'from Data!A3:C7'],
    'rows above the header': [`,min,max,min\n${WEIGHTS}${HEADER}${BODY}`],
    'weights without a label above the header': [
      `,0.5,0.2,0.3\n${HEADER}${DIRECTIONS}${BODY}`,
      'taken for the weights',
    ],
    'weights on another sheet': [
      workbook({ A: rowsOf(HEADER + BODY), B: rowsOf(HEADER + WEIGHTS + DIRECTIONS) }),
      'info: problem: read',
    ],
    'weights under a title': [`${HEADER}${DIRECTIONS}${BODY}\nCriteria weights\nFuel,0.3\nPrice,0.5\nLoad,0.2`],
    'weights in other languages': [CLEAN.replace('weight', 'AĞIRLIKLAR')],
    'weights under a longer label': [CLEAN.replace('weight', 'Bobot kriteria')],
    'a header in merged cells': [
      workbook({ A: rowsOf(`van,Money,,fuel\n,price,load,\n${DIRECTIONS}${WEIGHTS}${BODY}`) }),
    ],
    'signs without a label': [CLEAN.replace(DIRECTIONS, ',-,+,-\n')],
    'criteria in rows': [
      'criteria,weight,goal,Ash,Elm,Oak,Yew\nprice,0.5,-,310,270,420,350\nload,0.2,+,14,11,19,12\nfuel,0.3,-,9,12,10,7',
    ],
    'a column of text': [
      CLEAN.replace(/^(\w+),/gm, (_, id) => `${id},${/^[A-Z]|van/.test(id) ? 'maker' : ''},`),
      '"maker" is passed over',
    ],
    'sums after a blank row': [`${CLEAN}\nΣύνολο,1350,56,38`, 'holds the sums', 'keep=9'],
    'a range': [part(`${CLEAN}\n${HEADER}${OTHER}`, 'A1:D7')],
    'a sheet': [part(workbook({ A: rowsOf(HEADER + OTHER), 'B 2': rowsOf(CLEAN) }), 'b 2')],
    'a range in JSON text, with the weights outside it': [
      JSON.stringify(part(Buffer.from(BOOK).toString('base64'), 'Data!A9:D13')),
    ],
    'a row that is left out': [part(`${CLEAN}Jumlah,1350,56,38`, 'skip=8')],
    'a row that is named as the weights': [
      part(HEADER + DIRECTIONS + BODY + WEIGHTS.replace('weight', 'W'), 'weights=7'),
    ],
  };
  for (const [name, [source, ...words]] of Object.entries(sheets)) {
    it(`is found beside ${name}`, async () => {
      const messages = await expectSame('topsis', { problem: source }, { problem: CLEAN });
      for (const word of words) expect(messages).to.include(word);
    });
  }

  it('gives each port its part', () =>
    expectSame('topsis', { performanceTable: BOOK, weights: BOOK, criteriaScales: BOOK }, { problem: CLEAN }));

  it('takes lists without ids in the order of the columns, and leaves out a column of text', async () => {
    const table = (HEADER + BODY).replace(/,/, ',colour,').replace(/^([A-Z]\w+),/gm, '$1,red,');
    const lists = { weights: '0.5\n0.2\n0.3', criteriaScales: '-,+,-' };
    expect(await expectSame('topsis', { problem: table, ...lists }, { problem: CLEAN })).to.include('"colour"');
    await expectRefusal(run('topsis', { problem: CLEAN, weights: '1,2' }), '2 values', '"price", "load", "fuel"');
  });

  it('gets generated names on request', async () => {
    const read = async (text, select) => (await problem(part(text, select))).performanceTable;
    expect(await read('1,2\n3,5', 'no-header,no-ids')).to.eql({
      columns: ['C1', 'C2'],
      rows: { A1: [1, 2], A2: [3, 5] },
    });
    expect(await read('Title\nx,1,2\ny,3,5', 'no-header')).to.eql({
      columns: ['C1', 'C2'],
      rows: { x: [1, 2], y: [3, 5] },
    });
    expect(await read('a,b\n7,2\n3,5', 'no-ids')).to.eql({ columns: ['a', 'b'], rows: { A1: [7, 2], A2: [3, 5] } });
    expect(await read(',x,y\na,1,3\nb,2,5', 'turned')).to.eql({ columns: ['a', 'b'], rows: { x: [1, 2], y: [3, 5] } });
  });

  it('keeps an alternative that is the mean of the others, with a warning unless it is confirmed', async () => {
    const text = `${CLEAN}Fir,337.5,14,9.5`;
    const answer = await run('topsis', { problem: text });
    expect(answer.scores).to.have.property('Fir');
    expect(said(answer)).to.include('"Fir" holds the means');
    expect(said(await run('topsis', { problem: part(text, 'keep=8') }))).to.not.include('means');
  });

  const faults = {
    'two problems': [
      `North\n${CLEAN}\nSouth\n${HEADER}${OTHER}`,
      'FILE#A2:D8 ("North", 7 rows by 4 columns)',
      'FILE#A11:D13 ("South"',
    ],
    'two years of the same alternatives': [
      workbook({ 2025: rowsOf(CLEAN), 2026: rowsOf(CLEAN.replace('310', '450')) }),
      'FILE#2026!A1:D7',
    ],
    'more rows under a heading': [`${CLEAN}\nUsed vans\n${OTHER}`, 'FILE#A1:D7', 'FILE#A1:D11'],
    'a row of sums in any language': [`${CLEAN}Σύνολο,1350,56,38`, 'row 8', '"Σύνολο"', 'FILE#skip=8', 'FILE#keep=8'],
    'a column of sums': [
      `van,price,load,fuel,all\nAsh,310,14,9,333\nElm,270,11,12,293\nOak,420,19,10,449`,
      '"all"',
      'FILE#skip=E',
    ],
    'weights under an unknown label': [`${HEADER}${BODY}Súly,0.5,0.2,0.3`, '"Súly"', 'FILE#weights=6'],
    'signs under an unknown label': [`${HEADER}${BODY}Irány,-1,1,-1`, '"Irány"', 'signs'],
    'a letter for the weights': [`${HEADER}${BODY}W,0.5,0.2,0.3`, '"W"', '"weight"'],
    'a table without names': ['1,2\n3,5', 'FILE#no-header,no-ids'],
    'an unknown sheet': [part(BOOK, 'Date'), '"Date"', '"Data"'],
    'an empty range': [part(CLEAN, 'K1:L4'), 'empty'],
    'an option beyond the table': [part(CLEAN, 'skip=30'), 'skip=30', 'A1:D7'],
  };
  for (const [name, [source, ...words]] of Object.entries(faults))
    it(`refuses ${name}`, () => expectRefusal(run('topsis', { problem: source }), ...words));

  it('reads the rows under a heading when the range holds them', () =>
    expectSame('topsis', { problem: part(`${CLEAN}\nUsed vans\n${OTHER}`, 'A1:D11') }, { problem: CLEAN + OTHER }));

  it('reads neither of two tables of weights that differ', async () => {
    const text = `${HEADER}${DIRECTIONS}${BODY}\n${HEADER}${WEIGHTS}\n${HEADER}weight,1,1,1`;
    expect(await problem(text)).to.not.have.property('weights');
  });

  it('seeks no weights for a table without numbers', async () => {
    expect((await problem(',a,b\nx,good,poor\ny,poor,good\nweight,1,2\n\n\n,,,,7,8')).weights).to.eql({ a: 1, b: 2 });
  });

  it('shows its blocks', async () => {
    const [weights, ...more] = await previewBlocks(BOOK);
    expect(weights).to.deep.include({ select: 'Data!A3:C7', title: 'Choosing a van', rows: 5, columns: 3 });
    expect(weights.cells[1]).to.eql(['load', 0.2, 'benefit']);
    expect(more.map(({ select }) => select)).to.eql(['Data!A9:D14', 'Data!A17:D21']);
  });
});

describe('an AHP problem in a real sheet', () => {
  const MATRIX = ',price,load,fuel\nprice,1,2,4\nload,1/2,1,5\nfuel,1/4,1/5,1\n';
  const clean = {
    comparisons: {
      columns: ['price', 'load', 'fuel'],
      rows: { price: [1, 2, 4], load: [0.5, 1, 5], fuel: [0.25, 0.2, 1] },
    },
  };
  const matrices = {
    'a row of sums': `${MATRIX}Σύνολο,1.75,3.2,10`,
    'a row of sums without a label': `${MATRIX},1.75,3.2,10`,
    'a column of priorities': ',price,load,fuel,v\nprice,1,2,4,0.54\nload,1/2,1,5,0.36\nfuel,1/4,1/5,1,0.1',
    'its upper half alone': ',price,load,fuel\nprice,1,2,4\nload,,1,5\nfuel,,,1',
    'no ids for its rows': MATRIX.replace(/^\w*,/gm, ''),
    'its normalised copy': `${MATRIX}\n,price,load,fuel\nprice,0.57,0.63,0.4\nload,0.29,0.31,0.5\nfuel,0.14,0.06,0.1`,
  };
  for (const [name, text] of Object.entries(matrices)) {
    it(`is read with ${name}`, async () => {
      await expectSame('ahp', { problem: text }, clean);
      await expectSame('ahp', { comparisons: text }, clean);
    });
  }

  it('refuses ids that are spelt in two ways', () =>
    expectRefusal(run('ahp', { problem: MATRIX.replace('load', 'Load') }), '"load"', '"Load"'));

  it('refuses a misspelt id above a row of sums', async () => {
    for (const id of ['price', 'fuel'])
      await expectRefusal(
        run('ahp', { problem: `${MATRIX.replace(`\n${id}`, '\nother')}Total,1.75,3.2,10` }),
        '"other"',
        `"${id}"`,
      );
  });

  it('passes over the sums below influences', () => {
    const text = ',a,b,c\na,0,1,3\nb,2,0,1\nc,1,1,0\n';
    return expectSame('dematel', { problem: `${text}R,3,2,4` }, { influences: text });
  });

  it('gives each matrix of the alternatives the criterion of its title or its corner', async () => {
    const pair = (corner, value) => `${corner},x,y\nx,1,${value}\ny,,1\n`;
    const text = `Vans by fuel\n${pair('', 3)}\n${MATRIX}\n${pair('Price', 0.5)}\nload\n${pair('', 2)}`;
    const alternativesComparisons = Object.entries({ price: 0.5, load: 2, fuel: 3 })
      .map(([id, value]) => `alternativesComparisons ${id}\n${pair('', value)}`)
      .join('\n');
    await expectSame('ahp', { problem: text }, { ...clean, alternativesComparisons });
    await expectSame(
      'ahp',
      { comparisons: text, alternativesComparisons: text },
      { ...clean, alternativesComparisons },
    );
  });
});

describe('a sorting problem or a set of examples in one sheet', () => {
  const PROFILES = 'b1,400,12,11\nb2,320,14,9\n';
  const sorting = {
    problem: CLEAN,
    profilesPerformanceTable: HEADER + PROFILES,
    categoriesProfiles: { b1: ['poor', 'fair'], b2: ['fair', 'good'] },
    parameters: { lambda: 0.5 },
  };
  const sheets = {
    rows: `${CLEAN}${PROFILES}categories,poor,fair,good\nlambda,0.5`,
    'small tables': `λ,0.5\n\n${CLEAN}\nProfiles\n${HEADER}b2,320,14,9\nb1,400,12,11\n\nCategories (best first),good,fair,poor`,
    'columns beside the profiles': `${CLEAN}\nprofile,price,load,fuel,lower,upper\nb1,400,12,11,poor,fair\nb2,320,14,9,fair,good\n\nparameter,value\nlambda,0.5`,
    sheets: workbook({
      Vans: rowsOf(CLEAN),
      Profiles: rowsOf(HEADER + PROFILES),
      Categories: rowsOf('category,rank\ngood,1\nfair,2\npoor,3'),
      Parameters: [['lambda', 0.5]],
    }),
  };
  for (const [name, source] of Object.entries(sheets))
    it(`goes to electreTri in ${name}`, () => expectSame('electreTri', { problem: source }, sorting));

  const withColumn = (...cells) => (HEADER + DIRECTIONS + BODY).replace(/\n/g, () => `,${cells.shift() ?? ''}\n`);
  const table = { problem: HEADER + DIRECTIONS + BODY };

  it('goes to uta with a column of ranks', () =>
    expectSame(
      'uta',
      { problem: withColumn('rank', '', 1, 3, 2) },
      { ...table, referenceRanks: { Ash: 1, Elm: 3, Oak: 2 } },
    ));

  it('goes to utadis with a column of categories, unless their order is in doubt', async () => {
    const sheet = (list) => ({ problem: `${withColumn('category', '', 'good', '', 'poor')}\n${list}` });
    await expectSame('utadis', sheet('categories,poor,good'), {
      ...table,
      assignments: { Ash: 'good', Oak: 'poor' },
      categoriesRanks: { poor: 2, good: 1 },
    });
    await expectRefusal(run('utadis', sheet('categories,good,poor')), 'order', 'best first');
  });
});
