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
  };
  for (const [name, [source, plain]] of Object.entries(layouts))
    it(`may be ${name}`, async () => expect(await problem(source)).to.eql(await problem(plain)));

  const matrices = {
    'a column of remarks': ',price,load,fuel,why\nprice,1,4,2,dear\nload,0.25,1,0.5,\nfuel,0.5,2,1,rising',
    'its ids last': 'price,load,fuel,name\n1,4,2,price\n0.25,1,0.5,load\n0.5,2,1,fuel',
    'its ids among the numbers': 'price,name,load,fuel\n1,price,4,2\n0.25,load,1,0.5\n0.5,fuel,2,1',
    'codes for its rows': ',price,load,fuel\nK1,1,4,2\nK2,0.25,1,0.5\nK3,0.5,2,1\nJumlah,1.75,7,3.5',
    'weights above it': `weights,0.57,0.14,0.29\n${MATRIX}`,
    'a copy that has more rows': book(MATRIX, `${MATRIX}CR,0.01`),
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
