import { expect } from 'chai';
import fc from 'fast-check';
import { readProblemSheet, readTable } from '../../../src/formats/table/read.js';
import { InvalidInputError } from '../../../src/model/errors.js';
import { run } from '../../../src/run.js';
import { expectRefusal } from '../../support/expect.js';
import { table } from './forms.js';
import { workbook } from './xlsx.js';

/** A tag, a port, what the tables mean, and the tables. */
const LAYOUTS = [
  [
    ['criteriaValues', 'weights', { price: 0.75, weight: 0.25 }],
    'price,0.75\nweight,0.25',
    'price;0,75\nweight;0,25',
    'price 0.75\nweight 0.25',
    'Our weights\nprice,0.75\nweight,0.25',
    'criterion,weight\nprice,0.75\nweight,0.25',
    'Kriterium;Wert\nprice;75%\nweight;25%',
    ',weights\nprice,0.75\nweight,0.25',
    'Title\n,,w\n,price,0.75\n,weight,0.25',
    'price,weight\n0.75,0.25',
    'price;weight\n0,75;0,25',
    ',price,weight\nweight,0.75,0.25',
    ',price,weight\nexpert,0.75,0.25',
    'price,weight\nweights,0.75,0.25',
    'criterion,direction,weight\nprice,min,0.75\nweight,min,0.25',
    'criterion,name,weight\nprice,Price,0.75\nweight,Mass,0.25',
    'criterion,weight,target\nprice,0.75,3\nweight,0.25,2',
  ],
  [['criteriaValues', 'weights', { a: 1, b: 2, c: 3 }], 'a,b,c\n1,2,3', 'a b c\n1 2 3'],
  [['criteriaValues', 'weights', { name: 1, b: 2, c: 3 }], 'name,1\nb,2\nc,3', 'name,b,c\n1,2,3'],
  [['criteriaValues', 'weights', { 1: 0.5, 2: 0.3, 3: 0.2 }], '1,2,3\n0.5,0.3,0.2', '1,0.5\n2,0.3\n3,0.2'],
  [['criteriaValues', 'weights', { a: 1 }], 'a,1', ',a\nweight,1', ',weight\na,1', ',a\ndirection,max\nweight,1\nx,5'],
  [['criteriaValues', 'targets', { a: 3, b: 4 }], ',a,b\nweight,1,2\ntarget,3,4\nx,5,6', 'a,$3\nb,4 €'],
  [
    ['criteriaValues', 'factorTypes', { a: 'core', b: 'secondary' }],
    'a,core\nb,secondary',
    'a,b\ncore,secondary',
    'criterion,type\na,core\nb,secondary\nc,',
    ',a,b\nfactor type,CORE,Secondary\nweight,1,2',
  ],
  [
    ['criteriaValues', 'methods', { a: 'max', b: 'zScore', c: 'none' }],
    'a,max\nb,zScore\nc,none',
    'a,b,c\nmax,zScore,none',
  ],
  [['alternativesValues', 'referenceRanks', { x: 2, y: 1 }], 'alternative,scores,ranks\nx,0.1,2\ny,0.9,1', 'x,y\n2,1'],
  [['categoriesValues', 'categoriesRanks', { good: 1, bad: 2 }], 'category,rank\ngood,1\nbad,2'],
  [
    ['criteriaScales', undefined, { cost: 'min', size: 'max' }],
    'cost,min\nsize,max',
    'cost,size\nmin,max',
    'criterion,direction\ncost,MIN\nsize,benefit',
    'criterion,goal\ncost,min\nsize,max',
    ',cost,size\ndirection,min,max',
    ',cost (min),size (max)\nx,1,2',
    'cost (min),size (max)',
  ],
  [
    ['criteriaScales', undefined, { a: { direction: 'min', minimum: 0, maximum: 9 }, b: 'max' }],
    'criterion,direction,min,max\na,min,0,9\nb,max,,',
    ',a,b\ndirection,min,max\nminimum,0,\nmaximum,9,',
  ],
  [
    [
      'criteriaThresholds',
      undefined,
      { a: { indifference: 1, preference: 2 }, b: { indifference: 0, preference: 4, veto: 5 } },
    ],
    ',a,b\nind,1,0\npref,2,4\nveto,,5\npreferenceDirection,min,max',
    ',a,b\nq,1,0\np,2,4\nv,-,5',
    'criterion,q,p,v\na,1,2,\nb,0,4,5',
    'criterion,Indifference threshold,Preference,Veto\na,1,2,none\nb,0,4,5',
    ',a,b\nx,7,7\ny,8,8\nindifference,1,0\npreference,2,4\nveto,,5',
    ',a,b\nx,7,7\nweight,1,1\nindifference,1,0\npreference,2,4\nveto,,5',
  ],
  [['criteriaThresholds', undefined, { a: { veto: 1 }, b: { veto: 2 } }], 'criterion,veto\na,1\nb,2', ',a,b\nveto,1,2'],
  [
    ['criteriaMatrix', undefined, { columns: ['a', 'b'], rows: { a: [1, 0.25], b: [null, 1] } }],
    ',a,b\na,1,1/4\nb,,1',
    'a\tb\na\t1\t0,25\nb\t-\t1',
  ],
  [
    ['performanceTable', 'vetoProfiles', { columns: ['a', 'b'], rows: { p1: [null, 1], p2: [null, null] } }],
    ',a,b\np1,,1\np2,,',
  ],
  [
    ['performanceTable', undefined, { columns: ['a', 'b'], rows: { x: ['good', 1], y: ['bad', 2] } }],
    ',a,b\nx,good,1\ny,bad,2',
  ],
  [
    ['performanceTable', undefined, { columns: ['2020', '2021'], rows: { 1: [5, 6], 2: [7, 8] } }],
    'plant,2020,2021\n1,5,6\n2,7,8',
  ],
  [
    ['alternatives', undefined, ['old flat', 'big house']],
    'old flat\nbig house',
    'old flat;big house',
    'Alternatives\nold flat\nbig house',
    'old flat,1\nbig house,2',
  ],
  [
    [
      'criteriaFunctions',
      undefined,
      {
        a: [
          [0, 0],
          [9, 0.5],
        ],
        b: [[1, 1]],
      },
    ],
    'criterion,x,y\na,0,0\n,9,0.5\nb,1,1',
    'a,0,0\nb,1,1\na,9,1/2',
  ],
  [
    ['categoriesProfiles', undefined, { b1: ['worst', 'best'], b2: ['best', 'top'] }],
    'b1,worst,best\nb2,best,top',
    'profile,upper,lower\nb1,best,worst\nb2,top,best',
    'limit,lower category,upper category\nb1,worst,best\nb2,best,top',
  ],
  [
    ['alternativesAssignments', undefined, { x: '1', y: ['1', '2'] }],
    'x,1\ny,1,2',
    'alternative,lower,upper\nx,1,1\ny,1,2\nz,,',
  ],
  [
    ['alternativesAssignments', undefined, { x: 'good', y: 'bad' }],
    'x,good\ny,bad',
    'car,price,Category\nx,1,good\ny,2,bad',
  ],
  [
    ['programParameters', undefined, { method: 'mean', methods: ['saw', 'wpm'], lambda: 0.75, strict: true }],
    'method,mean\nmethods,saw,wpm\nlambda,0.75\nstrict,TRUE',
    'parameter;value\nmethod;mean\nmethods;saw;wpm\nlambda;0,75\nstrict;true',
  ],
];

describe('readTable', () => {
  for (const [[tag, port, meaning], ...sources] of LAYOUTS) {
    for (const source of sources) {
      it(`reads ${JSON.stringify(source)} as ${port ?? tag}`, async () => {
        expect(await table(source, tag, port)).to.eql(meaning);
      });
    }
  }

  it('lets a service take its parameters in any case', async () => {
    const sheet = ',a (max),b (min)\nweight,1,2\nx,1,2\ny,3,9\nz,4,5';
    const typed = await run('topsis', { problem: sheet, parameters: 'Normalization,MINMAX' });
    expect(typed).to.eql(await run('topsis', { problem: sheet, parameters: { normalization: 'minMax' } }));
  });

  it('reads names, inactive members and pairs', async () => {
    const content = async (source, tag) => (await readTable(source, tag))[0].content;
    expect(await content('id,name,active\na,Alder,yes\nb,,FALSE', 'alternatives')).to.eql([
      { id: 'a', name: 'Alder', active: true },
      { id: 'b', active: false },
    ]);
    expect(await content('better,worse\na,b', 'alternativesMatrix')).to.eql([{ row: 'a', column: 'b' }]);
  });

  const faults = [
    ['criteriaValues', 'weights', 'a,0.5x\nb,1', 'row 1, column 2', '0.5x'],
    ['criteriaValues', 'weights', 'a,0,5\nb,0,3\nc,0,2', 'row 1, column 3', 'quotes'],
    ['criteriaValues', 'weights', 'a,0,5\nb,0,5', 'row 1, column 3', 'quotes'],
    ['criteriaValues', 'weights', 'a,1\nb,\nc,2', 'row 2, column 2', 'empty'],
    ['criteriaValues', 'weights', '0.5,0.3,0.2', 'row 1'],
    ['criteriaValues', 'weights', ',a,b\ndirection,min,max\nx,1,2', 'no row is labelled "weight"'],
    ['criteriaValues', 'targets', ',a,b\nweight,1,2', 'no row is labelled "target"'],
    ['alternativesValues', 'scores', 'x,1\ny,\nz,2', 'row 2, column 2', 'empty'],
    ['criteriaScales', undefined, 'a,min\nb,upward', 'row 2, column 2', 'upward'],
    ['criteriaScales', undefined, 'id,direction,min,max\na,min,5,1', 'row 2, column 3', 'above'],
    ['criteriaThresholds', undefined, ',a,b\nind,1,2\nvetto,3,4', 'row 3', 'vetto'],
    ['criteriaThresholds', undefined, ',a,b\nind,1,2\nvetto,3,4\npreferenceDirection,min,max', 'row 3', 'vetto'],
    ['criteriaThresholds', undefined, ',a,b\nind,1,high', 'row 2, column 3', '"b"', 'high'],
    ['criteriaMatrix', undefined, '1,3\n1/3,1', 'ids'],
    ['criteriaMatrix', undefined, ',a,b\na,1,3-Jan\nb,3,1', 'row 2, column 3', 'date'],
    ['categoriesProfiles', undefined, 'b1,bad', 'row 1, column 3', 'empty'],
    ['programParameters', undefined, 'lambda,\nv,1', 'row 1, column 2', 'lambda'],
    ['programParameters', undefined, 'lambda,0.5\nLambda,', 'row 2', 'empty'],
    ['alternativesSets', undefined, 'a', 'XMCDA'],
  ];
  for (const [tag, port, source, ...words] of faults) {
    it(`refuses ${JSON.stringify(source)} as ${port ?? tag}`, () =>
      expectRefusal(readTable(source, tag, { port }), ...words));
  }
});

describe('the table readers, on anything', () => {
  const tags = [...new Set(LAYOUTS.map(([[tag]]) => tag)), 'criteria', 'categories', 'alternativesMatrix'];
  const converters = ['performanceTable', 'alternativesValues', 'criteriaValues', 'criteriaThresholds'];
  const onlyRefuses = (work) =>
    work.catch((error) => {
      if (!(error instanceof InvalidInputError)) throw error;
      expect(error.message).to.not.match(/undefined|NaN/);
    });
  const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

  it('throw nothing but refusals for text', async () => {
    const words =
      'a b é 1 0.5 1,234 1.234 -1 1/0 5% $ "  "" min max weight direction veto q minimum labels x=1 id from to name [1] 2*g (min) int:1 - NA';
    const cell = fc.constantFrom('', '', '', ...words.split(' '));
    const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
    const built = fc
      .tuple(rows, fc.constantFrom(...',;\t |'))
      .map(([all, by]) => all.map((row) => row.join(by)).join('\n'));
    const damaged = fc
      .tuple(
        fc.constantFrom(...LAYOUTS.flatMap((one) => one.slice(1))),
        fc.nat(40),
        fc.nat(3),
        fc.oneof(cell, fc.constantFrom(',', '\n')),
      )
      .map(([text, at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));
    const property = fc.asyncProperty(fc.oneof(built, damaged), async (text) => {
      await onlyRefuses(readProblemSheet(text));
      for (const tag of tags) await onlyRefuses(readTable(text, tag));
      for (const tag of converters) await onlyRefuses(run(`csvToXMCDA-${tag}-PyXMCDA`, { [tag]: text }));
    });
    await fc.assert(property, { seed: 6, numRuns });
  });

  it('throw nothing but refusals for a damaged workbook', async () => {
    const whole = workbook({
      a: [
        ['', 'price'],
        ['x', 1],
      ],
    });
    const place = fc.nat(whole.length - 1);
    const property = fc.asyncProperty(place, fc.nat(255), fc.option(place), (at, byte, end) =>
      onlyRefuses(readProblemSheet(whole.with(at, byte).subarray(0, end ?? undefined))).then(() => true),
    );
    await fc.assert(property, { seed: 6, numRuns: Math.ceil(numRuns / 3) });
  });
});
