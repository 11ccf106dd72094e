// Layouts that public workbooks have, each beside the plain file that says the same.
import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { asJson, execute } from '../../../src/engine/execute.js';
import { readProblemSheet } from '../../../src/formats/table/read.js';
import { writeProblemWorkbook } from '../../../src/formats/table/writing/write.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { run } from '../../../src/run.js';
import { expectRefusal } from '../../support/expect.js';
import { problem, table } from './forms.js';
import { workbook } from './xlsx.js';

const HEADER = 'van,price,load,fuel\n';
const BODY = 'Ash,310,14,9\nElm,270,11,12\nOak,420,19,10\n';
const [DIRECTIONS, WEIGHTS] = ['direction,min,max,min\n', 'weight,0.5,0.2,0.3\n'];
const DOWN = 'price,0.5,310,270,420\nload,0.2,14,11,19\nfuel,0.3,9,12,10\n';
const MATRIX = ',price,load,fuel\nprice,1,4,2\nload,0.25,1,0.5\nfuel,0.5,2,1\n';

/** `=7` is a formula that gave 7. */
function cellOf(text) {
  if (text.startsWith('=')) return { xml: `<f>B2/B9</f><v>${text.slice(1)}</v>` };
  return text && !isNaN(text) ? Number(text) : text;
}
const sheetOf = (text) => text.split('\n').map((line) => line.split(',').map(cellOf));
const book = (...texts) => workbook(Object.fromEntries(texts.map((text, k) => [`S${k}`, sheetOf(text)])));

describe('a layout that people use', () => {
  const layouts = {
    'a scorecard': [
      book(
        'Nr,Kriterium,Faktor,Ash,,,Elm,,,Oak\n,,,Note,Punkte,,Note,Punkte,,Note,Punkte\n' +
          '1,price,0.5,310,=155,,270,=135,,420,=210\n2,load,0.2,14,=2.8,,11,=2.2,,19,=3.8\n' +
          '3,fuel,0.3,9,=2.7,,12,=3.6,,10,=3\n,Summe,=1,,=160.5,,,=140.8,,,=216.8',
      ),
      HEADER + WEIGHTS + BODY,
    ],
    'a scorecard in text, with totals of all its columns': [
      ',share,Ash,,Elm,,Oak,\nprice,50,310,155,270,135,420,210\nload,20,14,2.8,11,2.2,19,3.8\n' +
        'fuel,30,9,2.7,12,3.6,10,3\nall,100,333,160.5,293,140.8,449,216.8',
      `${HEADER}weight,50,20,30\n${BODY}`,
    ],
    'directions by their initials': [`,nb,b,nb\n${HEADER}${BODY}`, HEADER + DIRECTIONS + BODY],
    'directions as pos and neg': [`,Neg,Pos,Neg\n${HEADER}${BODY}`, HEADER + DIRECTIONS + BODY],
    'directions in two languages': [
      `,biaya,keuntungan,biaya\ngoal,min,max,min\n${HEADER}${BODY}`,
      HEADER + DIRECTIONS + BODY,
    ],
    'a numbered list of the criteria under other names': [
      `${HEADER}${BODY}\ncode,about,weight,type\nC1,What it costs,0.5,C\nC2,Load in tons,0.2,B\nC3,Diesel,0.3,C`,
      HEADER + DIRECTIONS + WEIGHTS + BODY,
    ],
    'such a list in another order': [
      `${HEADER}${BODY}\ncode,about,weight\nC1,Load in tons,0.2\nC2,What it costs,0.5\nC3,Diesel,0.3`,
      HEADER + BODY,
    ],
    'a total under the working only': [
      book(`van,price,load,fuel,S\n${WEIGHTS}Ash,310,14,9,=4\nElm,270,11,12,=3\nOak,420,19,10,=5\nTotal,,,,=12`),
      HEADER + WEIGHTS + BODY,
    ],
    'a legend beside it': [
      book('van,price,load,fuel,,Legend\nAsh,310,14,9,,In euros\nElm,270,11,12,,In tons\nOak,420,19,10'),
      HEADER + BODY,
    ],
    'words on one sheet and their scores on another': [
      book(
        'van,price,load,fuel,doors,seats\nA,usual,some,thrifty,2,3\nE,cheap,little,thirsty,3,3\nO,dear,much,usual,4,2',
        HEADER + BODY,
      ),
      HEADER + BODY,
    ],
    'a range with rows left out of its parts': [
      { file: `${HEADER}${WEIGHTS}scaled,5,2,3\n\n,scores,,\n${BODY}`, select: 'A1:D8,skip=3,skip=5' },
      HEADER + WEIGHTS + BODY,
    ],
    'criteria that run down, with blank rows': [
      'id,direction,1,2\n\n2020,max,3,2\n2021,min,7,5\n\n2022,max,4,9',
      'id,2020,2021,2022\ndirection,max,min,max\n1,3,7,4\n2,2,5,9',
    ],
    'criteria that run down, with a blank column': [
      ',Ash,Elm,direction,,veto\nweight,1,2,max,,\ncost,5,3,min,,2\nsize,4,9,max,,',
      ',weight,cost,size\ndirection,max,min,max\nveto,,2,\nAsh,1,5,4\nElm,2,3,9',
    ],
    'a scorecard with a spare pair of columns, and a product of 0 left out': [
      book('criterion,weight,Ash,,Elm,,Other\nprice,5,3,=15,0,,,=0\nload,2,4,=8,1,=2,,=0\nfuel,3,2,=6,5,=15,,=0'),
      `${HEADER}weight,5,2,3\nAsh,3,4,2\nElm,0,1,5`,
    ],
    'a scorecard with blank rows in its header': [
      book(
        'What,Share,Vans\n\n,,Ash,,Elm\n\n,,mark,points,mark,points\nprice,0.5,3,=1.5,2,=1\nload,0.2,4,=0.8,1,=0.2\nfuel,0.3,2,=0.6,5,=1.5',
      ),
      `${HEADER}${WEIGHTS}Ash,3,4,2\nElm,2,1,5`,
    ],
    'criteria that run down, above their weighted sums': [
      `criteria,weight,Ash,Elm,Oak\n${DOWN}Total,1,160.5,140.8,216.8`,
      HEADER + WEIGHTS + BODY,
    ],
    'criteria that run down beside their shares': [`,%,Ash,Elm,Oak\n${DOWN}`, HEADER + WEIGHTS + BODY],
    'criteria that run down under longer labels': [
      `Selection criteria,Importance rating,Ash,Elm,Oak\n${DOWN}`,
      HEADER + WEIGHTS + BODY,
    ],
    'criteria that run down under numbered options': [
      ',Option 1,Option 2\nprice,3,2\nload,4,1\nfuel,2,5',
      `${HEADER}Option 1,3,4,2\nOption 2,2,1,5`,
    ],
    'criteria that run down, each on its own scale': [
      'criterion,Ash,Elm\nprice,3100,2700\nload,14,11\nfuel,9,12',
      `${HEADER}Ash,3100,14,9\nElm,2700,11,12`,
    ],
    'criteria that run down, one of them in words': [
      ',direction,1,2,3\nprice,min,5,2,3\nlooks,max,good,poor,poor\nload,max,4,3,7',
      ',price,looks,load\ndirection,min,max,max\n1,5,good,4\n2,2,poor,3\n3,3,poor,7',
    ],
    'criteria that run down under a title with a year': [
      'Vans,2026\n\n,direction,,weight,Ash,Elm\nprice,min,,2,310,270\nload,max,,1,14,11',
      ',price,load\ndirection,min,max\nweight,2,1\nAsh,310,14\nElm,270,11',
    ],
    'a reason beside each score': [
      ',price,,load,,fuel\nweight,0.5,,0.2,,0.3\nvan,why,score,why,score,why,score\n' +
        BODY.replace(/,/g, ',as tested,'),
      HEADER + WEIGHTS + BODY,
    ],
    'a column of totals made of formulas': [
      book('van,price,load,fuel,Score\nAsh,310,14,9,=4\nElm,270,11,12,=3\nOak,420,19,10,=5'),
      HEADER + BODY,
    ],
    'weights under a label of several words': [
      `${HEADER}${BODY}Relative weights (wj),5,2,3`,
      `${HEADER}weight,5,2,3\n${BODY}`,
    ],
    'weights above the header, with their sum beside them': [
      book(`type,cost,benefit,cost,sum\nweight,0.5,0.2,0.3,=1\n${HEADER}${BODY}`),
      HEADER + DIRECTIONS + WEIGHTS + BODY,
    ],
    'the name of a group before the ids': [`kind,${HEADER}${BODY.replace(/^(?=.)/gm, 'diesel,')}`, HEADER + BODY],
    'a copy with a cost turned into a benefit': [
      book(`${HEADER}${BODY}Yew,350,12,7`, `${HEADER}Ash,380,14,9\nElm,420,11,12\nOak,270,19,10\nYew,340,12,7`),
      `${HEADER}${BODY}Yew,350,12,7`,
    ],
    'its working, and a list of something else': [
      book(`${HEADER}${BODY}\n${HEADER}${BODY.replace(/,/g, ',=')}`, 'band,from,to\nlow,0,10\nmid,10,20\nhigh,20,40'),
      HEADER + BODY,
    ],
    'a sheet of results with the ids further right': [
      workbook({
        Data: sheetOf(HEADER + BODY),
        Results: sheetOf('town,van,equal,entropy\nYork,Oak,2,3\nBath,Ash,1,2\nYork,Elm,3,1'),
      }),
      HEADER + BODY,
    ],
    'a heading of the ids below the weights': [book(`${HEADER}${WEIGHTS}Options\n${BODY}`), HEADER + WEIGHTS + BODY],
    'weights beside the signed exponents of a weighted product': [
      `${HEADER}${BODY}\n${HEADER}${WEIGHTS}signed weight,-0.5,0.2,-0.3`,
      HEADER + WEIGHTS + BODY,
    ],
    'names beside its ids, and a copy with results': [
      book(
        `van,name,price,load,fuel\n${BODY.replace(/^(\w+),/gm, '$1,$1 van,')}`,
        `van,name,price,load,fuel,S\n${BODY.replace(/^(\w+)(.*)/gm, '$1,$1 van$2,=1')}`,
      ),
      HEADER + BODY,
    ],
    'a range with words left out, beside their scores': [
      {
        file: book(
          'van,price,,price,load,fuel\nAsh,usual,,=310,=14,=9\nElm,cheap,,=270,=11,=12\nOak,dear,,=420,=19,=10',
        ),
        select: 'A1:F4,skip=B',
      },
      HEADER + BODY,
    ],
    'criteria that run down, the first of them called weight': [
      ',direction,Ash,Elm\nweight,max,2,3\n\nlooks,min,good,poor\nfuel,min,23,21',
      ',weight,looks,fuel\ndirection,max,min,min\nAsh,2,good,23\nElm,3,poor,21',
    ],
    'signs under a longer label, and weights below them': [
      `${HEADER}${BODY}sign of each criterion,-1,1,-1\nW (lambda),5,2,3`,
      `${HEADER}${DIRECTIONS}weight,5,2,3\n${BODY}`,
    ],
    'scores that a program has appended': [
      'van,price,load,fuel,SAW score,TOPSIS_Score\nAsh,310,14,9,0.8,0.6\nElm,270,11,12,0.7,0.5\nOak,420,19,10,0.9,0.4',
      HEADER + BODY,
    ],
    'a copy under short ids': [
      book(HEADER + BODY, ',C1,C2,C3\nA1,310,14,9\nA2,270,11,12\nA3,420,19,10'),
      HEADER + BODY,
    ],
    'a copy that mends a repeated header': [book(`van,price,load,load\n${BODY}`, HEADER + BODY), HEADER + BODY],
    'a scorecard with each name above a reason, a score and a product': [
      book(
        'criterion,weight,Ash,,,Elm\n,,why,mark,points,why,mark,points\n' +
          'price,0.5,fair,3,=1.5,dear,2,=1\nload,0.2,much,4,=0.8,little,1,=0.2\nfuel,0.3,much,2,=0.6,little,5,=1.5',
      ),
      `${HEADER}${WEIGHTS}Ash,3,4,2\nElm,2,1,5`,
    ],
    'lists of its ids on another sheet': [
      book('van,a,b,c,d,e\nAsh,3,1,4,1,5\nElm,9,2,6,5,3', 'May,June\nAsh,Elm\nElm,Ash\nAsh,Elm\nElm,Ash\nAsh,Ash'),
      'van,a,b,c,d,e\nAsh,3,1,4,1,5\nElm,9,2,6,5,3',
    ],
    'criteria that run down, known by their weighted sums alone': [
      'aspect,weight,Ash,Elm\nprice,5,3,2\nload,2,4,1\nfuel,3,2,5\nTotal,,29,27',
      `${HEADER}weight,5,2,3\nAsh,3,4,2\nElm,2,1,5`,
    ],
    'a corner that is split over two rows': [book(`${HEADER}Criteria\n${BODY}`), HEADER + BODY],
    'codes, and then the names of the alternatives': [
      `code,Alternativas,price,load,fuel\n${BODY.replace(/^(\w+),/gm, '$1,$1 van,')}`,
      HEADER + BODY,
    ],
    'a list of weights that words one name otherwise': [
      book(
        ',price,load,fuel,doors\nAsh,310,14,9,2\nElm,270,11,12,4',
        'criterion,weight\nprice,5\npayload,2\nfuel,3\ndoors,1',
      ),
      ',price,load,fuel,doors\nweight,5,2,3,1\nAsh,310,14,9,2\nElm,270,11,12,4',
    ],
    'copies on several sheets, one of them with weights of its own': [
      book(HEADER + BODY, HEADER + BODY, `${HEADER}${BODY}\ncriterion,weight\nprice,5\nload,2\nfuel,3`),
      HEADER + BODY,
    ],
    'ratings that run down beside their weighting': [
      ',Gewichtung,Ash,Elm\nprice,5,3,2\nload,2,4,1\nfuel,3,2,5',
      `${HEADER}weight,5,2,3\nAsh,3,4,2\nElm,2,1,5`,
    ],
    'each line in quotes': [(HEADER + BODY).replace(/.+/g, '"$&"'), HEADER + BODY],
    'a blank column, and a row with gaps': [
      ',price,,load,fuel\nveto,,,5,5\n' + BODY.replace(/^\w+,\d+/gm, '$&,'),
      `${HEADER}veto,,5,5\n${BODY}`,
    ],
  };
  for (const [name, [source, plain]] of Object.entries(layouts))
    it(`may be ${name}`, async () => expect(await problem(source)).to.eql(await problem(plain)));

  const matrices = {
    'a column of remarks': ',price,load,fuel,why\nprice,1,4,2,dear\nload,0.25,1,0.5,\nfuel,0.5,2,1,rising',
    'its ids last': 'price,load,fuel,name\n1,4,2,price\n0.25,1,0.5,load\n0.5,2,1,fuel',
    'its ids among the numbers': 'price,name,load,fuel\n1,price,4,2\n0.25,load,1,0.5\n0.5,fuel,2,1',
    'codes for its rows': ',price,load,fuel\nK1,1,4,2\nK2,0.25,1,0.5\nK3,0.5,2,1\nJumlah,1.75,7,3.5',
    'totals on both sides':
      ',price,load,fuel,Total\nprice,1,4,2,7\nload,0.25,1,0.5,1.75\nfuel,0.5,2,1,3.5\nTotal,1.75,7,3.5,12.25',
    'weights above it': `weights,0.57,0.14,0.29\n${MATRIX}`,
    'a copy that has more rows': book(MATRIX, `${MATRIX}CR,0.01`),
    'formulas throughout, beside a typed one of other ids': book(
      MATRIX.replace(/,(?=\d)/g, ',='),
      ',new,used\nnew,1,3\nused,0.33,1',
    ),
    'working beside it, and notes across both': book(
      ',price,load,fuel,,,price,load,fuel\nprice,1,4,2,,price,=0.57,=0.57,=0.57\nload,0.25,1,0.5,,load,=0.14,=0.14,=0.14\n' +
        'fuel,0.5,2,1,,fuel,=0.29,=0.29,=0.29\n,,,,,sum,=1,=1,=1\nConsistency\nCI,:,its formula,,=0.1',
    ),
  };
  for (const [name, source] of Object.entries(matrices)) {
    it(`may be a matrix with ${name}`, async () => {
      const read = (file) => table(file, 'criteriaMatrix', 'comparisons');
      expect(await read(source)).to.eql(await read(MATRIX));
    });
  }

  it('may be influences, with the pasted values of later steps', async () => {
    const influences = ',a,b,c\na,0,1,3\nb,2,0,1\nc,1,1,0\n';
    const steps =
      '\n,a,b,c\na,=0,=0.25,=0.75\nb,=0.5,=0,=0.25\nc,=0.25,=0.25,=0\n\n,a,b,c\na,0.9,0.8,1.6\nb,1.1,0.6,1.2\nc,0.8,0.6,0.7';
    expect((await run('dematel', { problem: book(influences + steps) })).weights).to.eql(
      (await run('dematel', { influences })).weights,
    );
  });

  it('stays upright if a weight is in kilograms, or the user says so', async () => {
    const columns = async (source) => (await problem(source)).performanceTable.columns;
    expect(await columns('bike,weight,price,gears\nAsh,30,5,3\nElm,30,4,7\nOak,40,6,9')).to.eql([
      'weight',
      'price',
      'gears',
    ]);
    expect(await columns('Bikes / Criteria,weight,price,gears\nAsh,9,5,3\nElm,8,4,7\nOak,7,6,9')).to.include('weight');
    expect(await columns('criteria,Weight (kg),price,gears\nAsh,9,5,3\nElm,8,4,7\nOak,7,6,9')).to.include('price');
    const warnings = [];
    await problem(`fund,weight,yield,risk,fee\n${DOWN}`, { onSkip: (what) => warnings.push(what) });
    expect(warnings.join()).to.include('is read as a criterion').and.include('FILE#turned');
    expect(await columns({ file: `,%,Ash,Elm,Oak\n${DOWN}`, select: 'keep=1' })).to.include('Ash');
  });

  it('may end in an alternative with a word for weights in its name, which draws a warning', async () => {
    const warnings = [];
    const { performanceTable } = await problem(`${HEADER}${BODY}Light weight,250,8,6`, {
      onSkip: (what) => warnings.push(what),
    });
    expect(performanceTable.rows).to.have.property('Light weight');
    expect(warnings.join()).to.include('FILE#weights=5');
  });

  it('may have an alternative whose values come near 100 by chance', async () => {
    const { performanceTable } = await problem(`${HEADER}Ash,6.65,10,84\nElm,7.24,60,39\nOak,7.25,61,1`);
    expect(performanceTable.rows).to.have.keys('Ash', 'Elm', 'Oak');
  });

  it('draws a warning if a column of weights stands among ratings', async () => {
    const warnings = [];
    await problem('aspect,weight,Ash,Elm\nprice,5,3,2\nload,2,4,1\nfuel,3,2,5', {
      onSkip: (what) => warnings.push(what),
    });
    expect(warnings.join()).to.include('FILE#turned');
  });

  it('is refused if the last id of a consistent matrix is misspelt', () =>
    expectRefusal(table(MATRIX.replace('\nfuel', '\nfule'), 'criteriaMatrix', 'comparisons'), 'spell them alike'));

  it('is refused if only its weighted sums show the weights, and read as the message says', async () => {
    const file = 'aspect,factor,Ash,Elm\nprice,5,3,2\nload,2,4,1\nfuel,3,2,5\nall,10,29,27';
    await expectRefusal(problem(file), 'FILE#turned,weights=B,skip=5');
    expect(await problem({ file, select: 'turned,weights=B,skip=5' })).to.eql(
      await problem(`${HEADER}weight,5,2,3\nAsh,3,4,2\nElm,2,1,5`),
    );
  });

  it('is refused if the same alternatives are rated anew under other headings', () =>
    expectRefusal(
      problem(book(`${HEADER}Ash,2,2,1\nElm,2,3,3\nOak,4,3,4\n\nvan,K1,K2,K3\nAsh,3,4,3\nElm,2,2,1\nOak,4,3,4`)),
      'several tables',
    ));

  it('may fill the comparisons on one criterion by formulas', async () => {
    const text =
      ',price,load\nprice,1,3\nload,,1\n\nprice,Ash,Elm\nAsh,1,=2\nElm,=0.5,1\n\nload,Ash,Elm\nAsh,1,5\nElm,0.2,1';
    const scores = async (source) => (await run('ahp', { problem: source })).scores;
    expect(await scores(book(text))).to.eql(await scores(text.replaceAll('=', '')));
  });

  it('may hold nothing but the scores of methods, to be aggregated', async () => {
    const { performanceTable } = await problem('van,SAW score,TOPSIS score\nAsh,0.8,0.6\nElm,0.7,0.5');
    expect(performanceTable.columns).to.eql(['SAW score', 'TOPSIS score']);
  });

  it('may name the sheet of a criterion in the plural', async () => {
    const [criteria, cheap, roomy] = [
      ',price,load\nprice,1,3\nload,,1',
      ',Ash,Elm\nAsh,1,2\nElm,,1',
      ',Ash,Elm\nAsh,1,5\nElm,,1',
    ].map(sheetOf);
    const scores = async (sheets) => (await run('ahp', { problem: workbook({ criteria, ...sheets }) })).scores;
    expect(await scores({ loads: roomy, prices: cheap })).to.eql(await scores({ price: cheap, load: roomy }));
  });

  it('is refused if it starts with working on comparisons that are not found', () => {
    const working = ',a,b,c\na,=0.6,=0.5,=0.7\nb,=0.3,=0.3,=0.2\nc,=0.1,=0.2,=0.1';
    return expectRefusal(run('ahp', { problem: book(working, MATRIX) }), 'was not found');
  });

  it('is refused if the same scores come with other weights', () =>
    expectRefusal(problem(book(HEADER + WEIGHTS + BODY, `${HEADER}weight,1,1,1\n${BODY}`)), 'several tables'));

  it('is refused if a criterion has two columns of numbers', () =>
    expectRefusal(problem(',price,,load,\nvan,low,high,low,high\nAsh,3,4,1,2\nElm,2,5,3,4'), 'repeated'));

  it('may give its weights beside alternatives that are numbered', async () => {
    const text = ',1,2,3,weight\nlooks,good,poor,fair,2\nload,86,35,46,1\nfuel,4,5,7,3';
    expect(await table(text, 'criteriaValues', 'weights')).to.eql({ looks: 2, load: 1, fuel: 3 });
  });

  it('is refused as performances where comparisons are expected', async () => {
    for (const service of ['ahp', 'anp', 'macbeth'])
      await expectRefusal(run(service, { problem: HEADER + DIRECTIONS + WEIGHTS + BODY }), 'pairwise comparisons');
  });

  it('is refused with a fuzzy number of two corners', () =>
    expectRefusal(
      run('fuzzySaw', { problem: HEADER + DIRECTIONS + WEIGHTS + BODY.replace('14', '(9; 10)') }),
      '3 or 4 corners',
    ));

  it('may rate with signs, of which one alternative has only plus', async () => {
    const { performanceTable } = await problem(',looks,price\nAsh,+,+\nElm,o,+\nOak,-,o');
    expect(performanceTable.rows).to.have.keys('Ash', 'Elm', 'Oak');
  });

  it('may have a criterion called type', async () => {
    const { performanceTable } = await problem(',price,type\ndirection,min,max\nAsh,3,1\nElm,4,2');
    expect(performanceTable.columns).to.eql(['price', 'type']);
  });

  it('is refused if a scorecard lacks a weight', () => {
    const rows = ['a,2,3,6,4,8', 'b,,1,0,2,0', 'c,3,2,6,5,15', 'd,4,1,4,2,8'];
    return expectRefusal(readProblemSheet(['criterion,weight,X,,Y,', ...rows].join('\n')), '(B3)');
  });

  for (const id of ['requirement', 'fill rule', 'parent']) {
    it(`may have an alternative called ${id}`, async () => {
      const { performanceTable } = await problem(`,1,2\nAsh,3,5\n${id},1,2\nElm,4,9`);
      expect(performanceTable.rows).to.eql({ Ash: [3, 5], [id]: [1, 2], Elm: [4, 9] });
      const worded = await problem(`,looks\nscale labels,poor=1; good=2\nAsh,poor\n${id},good`);
      expect(worded.performanceTable.rows).to.have.keys('Ash', id);
      for (const words of ['good,good', 'red,round']) {
        const bare = await problem(
          `,looks,shape\nAsh,${words === 'good,good' ? 'poor,poor' : 'blue,square'}\n${id},${words}`,
        );
        expect(bare.performanceTable.rows).to.have.keys('Ash', id);
      }
      expect(await table(`,a,b\n${id},1,57`, 'criteriaValues', 'weights')).to.eql({ a: 1, b: 57 });
    });
  }

  it('may be several lists of words, as convert writes them', async () => {
    const { example } = catalogue.get('fuzzyBestWorstWeights');
    const part = (values) => [{ tag: 'criteriaValues', content: new Map(Object.entries(values)) }];
    const written = await writeProblemWorkbook(
      new Map(Object.entries(example).map(([port, one]) => [port, part(one)])),
    );
    const { weights } = await run('fuzzyBestWorstWeights', { problem: written });
    expect(weights).to.eql((await run('fuzzyBestWorstWeights', example)).weights);
  });

  it('is offered in parts under the name of its file', async () => {
    const inputs = { problem: `${HEADER}${DIRECTIONS}${WEIGHTS}${BODY}Yew,350,12,7\nFir,337.5,14,9.5` };
    const request = { inputs, files: { problem: 'vans.csv' } };
    const { messages } = await execute(catalogue.get('topsis'), request, asJson, { limits: defaultLimits });
    expect(messages[0].text).to.include('vans.csv#skip=8');
  });
});
