import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { catalogue } from '../../../services/index.js';
import { readEntry, writeEntry } from '../../../src/formats/table/cells/notation.js';
import { writeWorkbook } from '../../../src/formats/table/writing/xlsx.js';
import { run } from '../../../src/index.js';
import { fuzzyNumber } from '../../../src/model/value.js';
import { asDocuments } from '../../support/documents.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const fuzzy = (...corners) => ({ fuzzy: corners });
const workbook = (sheets) => writeWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, rows })));
const sheetWith = (cell, delimiter = ',') =>
  ['offer|size', 'direction|max', 'weight|1', `Alder|${cell}`, 'Birch|2'].join('\n').replaceAll('|', delimiter);
const read = async (problem) => run('fuzzySaw', { problem }, { outputs: ['fuzzyPerformances', 'fuzzyWeights'] });

describe('a fuzzy number in a sheet', () => {
  for (const [cell, delimiter, corners] of [
    ['(1; 3; 5)', ',', [1, 3, 5]],
    ['"(1, 3, 5)"', ',', [1, 3, 5]],
    ['(1,2,4,5.5)', ',', [1, 2, 4, 5.5]],
    ['(0,5; 1; 1,5)', ';', [0.5, 1, 1.5]],
    ['(1/5; 1/4; 1/2)', '\t', [0.2, 0.25, 0.5]],
  ]) {
    it(`may be written ${cell}`, async () => {
      expect((await read(sheetWith(cell, delimiter))).fuzzyPerformances.rows.Alder).to.deep.equal([fuzzy(...corners)]);
    });
  }

  const spread = [
    ['offer', 'size', '', '', 'noise', '', ''],
    ['', 'l', 'm', 'u', 'l', 'm', 'u'],
    ['direction', 'max', '', '', 'min', '', ''],
    ['weight', 1, 2, 3, '', 2, ''],
    ['Alder', 1.234, 3, 5, 2, 2, 4],
    ['Birch', 2, 4, 4, 1, 3, 1200],
  ];

  it('may have a column for each corner', async () => {
    const { fuzzyPerformances } = await read(await workbook({ Offers: spread }));
    expect(fuzzyPerformances.rows).to.deep.equal({
      Alder: [fuzzy(1.234, 3, 5), fuzzy(2, 2, 4)],
      Birch: [fuzzy(2, 4, 4), fuzzy(1, 3, 1200)],
    });
  });

  it('is not made of columns that decrease, nor for a crisp method', async () => {
    const decreasing = spread.with(4, ['Alder', 6, 3, 5, 2, 2, 4]);
    await expectRefusal(read(await workbook({ Offers: decreasing })), 'row ');
    await expectRefusal(run('topsis', { problem: await workbook({ Offers: spread }) }), 'row ');
  });

  it('reads back as it is written', () => {
    const x = fuzzyNumber([-1e-7, 1.125, 2, 1e21]);
    expect(readEntry(writeEntry(x))).to.deep.equal(x);
  });

  it('is refused with its place and its ids if its corners decrease, as in XMCDA', async () => {
    await expectRefusal(read(sheetWith('(3; 2; 5)')), 'B4', '"Alder"', '"size"');
    const service = catalogue.get('fuzzySaw');
    const documents = asDocuments(service, service.example, '3.1.0');
    const performanceTable = documents.performanceTable.replace(/>900(\.0)?</, '>999<');
    await expectRefusal(run('fuzzySaw', { ...documents, performanceTable }), 'line', '"harbour"', '"rent"');
  });

  it('is told from a negative number', async () => {
    const problem = sheetWith('"(100,200,300)"');
    await expectRefusal(read(problem), 'B4', '(100; 200; 300)');
    expect((await run('topsis', { problem })).ranks.Alder).to.equal(2);
  });

  it('is refused by a crisp method at its cell', () =>
    expectRefusal(run('topsis', { problem: sheetWith('(1; 3; 5)') }), 'B4', 'defuzzify'));
});

describe('words in a sheet', () => {
  it('take their meaning from the row of labels, or from a table of words', async () => {
    const problem = `offer,rent,light
direction,min,max
scale labels,cheap=(1; 2; 4); dear=(6; 8; 9),
weight,much,little
Alder,dear,much

word,code,l,m,u
much,M,7,9,10
little,L,1,2,3`;
    const { fuzzyPerformances, fuzzyWeights } = await read(problem);
    expect(fuzzyPerformances.rows.Alder).to.deep.equal([fuzzy(6, 8, 9), fuzzy(7, 9, 10)]);
    expect(fuzzyWeights.light).to.deep.equal(fuzzy(1, 2, 3));
  });

  it('include none, which among numbers is a gap', async () => {
    const influences = { columns: ['a', 'b'], rows: { a: [null, 'high'], b: ['none', null] } };
    const { totalInfluences } = await run('fuzzyDematel', { influences });
    expect(totalInfluences.rows.b[0]).to.be.above(0);
    expectClose(await run('fuzzyDematel', { problem: ',a,b\na,none,high\nb,none,none' }), { totalInfluences });
  });

  it('fill the matrices of a workbook for fuzzyAhp', async () => {
    const matrix = (a, b, word) => [
      ['', a, b],
      [a, 'equal', word],
      [b, '', 'equal'],
    ];
    const problem = workbook({
      criteria: matrix('price', 'size', 'equal'),
      price: matrix('Alder', 'Birch', 'strong'),
      size: matrix('Birch', 'Alder', 'strong'),
    });
    const { scores, priorities } = await run('fuzzyAhp', { problem });
    expectClose(scores, { Alder: 0.5, Birch: 0.5 });
    expect(priorities.rows.Alder[0]).to.be.above(0.8);
  });

  it('are read as the manual shows', async () => {
    const [, problem] = /```csv fuzzySaw\n(.*?)```/s.exec(readFileSync('docs/fuzzy.md', 'utf8'));
    expect((await read(problem)).fuzzyPerformances.rows.Alder).to.deep.equal([fuzzy(11, 12, 14), fuzzy(2, 4, 6)]);
  });

  it('give the example workbook its answer', async () => {
    const { fuzzyScores, ranks } = await run('fuzzySaw', { problem: readFileSync('examples/fuzzy.xlsx') });
    // The middle weights, times Cedar's middle price, delivery, quality and risk, each against the column's best corner.
    expectClose(fuzzyScores.Cedar.fuzzy[1], 9500 / 13100 + (0.3 * 12) / 14 + 0.6 + 0.6 / 2);
    expect(ranks.Cedar).to.equal(1);
  });
});

describe("a method's own inputs in one file", () => {
  it('are columns of a list, or the list alone', async () => {
    const weights = { a: 2 / 3, b: 1 / 3 };
    expectClose(await run('swaraWeights', { problem: 'criterion,weight order,step\na,1,\nb,2,1' }), { weights });
    expectClose(await run('bestWorstWeights', { problem: 'criterion,bestToOthers,othersToWorst\na,1,2\nb,2,1' }), {
      weights,
    });
    expectClose(await run('fucomWeights', { problem: 'a,1\nb,2' }), { weights });
  });

  it('are rows of a problem, which may skip criteria', async () => {
    const problem = 'offer,x,y\ndirection,max,max\nlimit,,100\nA,1,2\nB,2,1';
    const { usedLimits, ranks } = await run('simus', { problem }, { outputs: ['usedLimits', 'ranks'] });
    expect(usedLimits).to.deep.equal({ x: 2, y: 100 });
    expect(ranks).to.have.keys('A', 'B');
  });

  it('are sheets of a workbook', async () => {
    const judgements = (ab, ac, bc) => [
      ['', 'b', 'c'],
      ['a', ab, ac],
      ['b', '', bc],
    ];
    const problem = workbook({
      pay: judgements('weak', '[strong, very strong]', 'weak'),
      travel: judgements('no', 'weak', 'weak'),
      weights: [
        ['pay', 3],
        ['travel', 1],
      ],
    });
    expectClose((await run('macbeth', { problem })).scores, { a: 100, b: 62.5, c: 0 });
  });
});
