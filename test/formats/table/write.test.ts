import { expect } from 'chai';
import fc from 'fast-check';
import { readTable } from '../../../src/formats/table/read.js';
import { writeCsv } from '../../../src/formats/table/writing/write.js';
import { ConstrainedMatrix } from '../../../src/model/constrained-matrix.js';
import { fragment } from '../../../src/model/fragment.js';
import { canonicalId } from '../../../src/model/ids.js';
import { OrderedInterval } from '../../../src/model/ordered-interval.js';
import { PerformanceTable } from '../../../src/model/performance-table.js';
import { integer } from '../../../src/model/value.js';

const map = (object) => new Map(Object.entries(object));
const csv = (outputs) => writeCsv(new Map(outputs.map(([port, tag, content]) => [port, [fragment(tag, content)]])));
const back = async (tag, content) => (await readTable(csv([['result', tag, content]]), tag))[0].content;

describe('writeCsv', () => {
  it('joins outputs about the same ids, and gives the others a block each', () => {
    const text = csv([
      ['scores', 'alternativesValues', map({ a: -0.5, b: 1e-7 })],
      ['summary', 'programParameters', [{ id: 'ratio', value: 0.1 }]],
      ['ranks', 'alternativesValues', map({ b: integer(1), a: integer(2) })],
      ['weights', 'criteriaValues', map({ a: 1, b: null })],
    ]);
    expect(text.split('\n\n')).to.eql([
      '"scores, ranks"\nalternative,scores,ranks\na,-0.5,2\nb,1e-7,1',
      'summary\nparameter,value\nratio,0.1',
      'weights\ncriterion,weights\na,1\nb,NA\n',
    ]);
  });

  it('keeps text from being run as a formula', () => {
    const ids = ['=1+1', '+a', '-a', '@a', 'a;=1', ' =1'].map((id) => ({ id }));
    expect(csv([['kernel', 'alternatives', ids]])).to.equal(`alternative\n'=1+1\n'+a\n'-a\n'@a\n"a;=1"\n" '=1"\n`);
  });

  it('writes the tags that are only written', () => {
    expect(csv([['s', 'alternativesSets', [{ members: ['a', 'b'] }]]])).to.equal('set,alternative\n1,a\n1,b\n');
    expect(csv([['tau', 'alternativeValue', { members: [], value: 1 }]])).to.equal('tau\n1\n');
    const tree = [{ criterion: 'a', children: [{ criterion: 'b', children: [] }] }];
    expect(csv([['h', 'criteriaHierarchy', tree]])).to.equal('criterion,parent\na,\nb,a\n');
  });

  const interval = { kind: 'interval', lower: 0.1, upper: 2, upperOpen: true };
  const samples = [
    ['alternatives', [{ id: 'a b' }]],
    [
      'criteria',
      [
        { id: 'a', name: 'A', active: true },
        { id: 'b', active: false },
      ],
    ],
    ['categories', []],
    ['alternativesValues', map({ a: 1.234, b: [1, 'x', null], c: null, d: true, e: interval })],
    ['criteriaValues', map({ a: 'core' })],
    [
      'performanceTable',
      PerformanceTable.fromRows(
        ['a', 'b'],
        [
          ['x', [1.234, 'good']],
          ['y', [950, 'bad']],
        ],
      ),
    ],
    [
      'alternativesMatrix',
      [
        { row: 'a', column: 'b', value: 0.5 },
        { row: 'b', column: 'a' },
      ],
    ],
    ['alternativesMatrix', [{ row: 'a', column: 'b', partials: map({ c: 1 }) }]],
    [
      'criteriaScales',
      map({
        a: OrderedInterval.newInterval('min', 0, 9),
        b: OrderedInterval.newMaximizeDirection(),
        c: { kind: 'qualitative', direction: 'max', labels: map({ poor: 1, good: 2 }) },
      }),
    ],
    [
      'criteriaThresholds',
      map({
        a: map({ indifference: 1, veto: { slope: 0.1, intercept: -5, type: 'inverse' } }),
        b: map({ pre_veto: 2, counter_veto: 3 }),
      }),
    ],
    [
      'criteriaFunctions',
      map({
        a: [
          [0, 0],
          [1, 0.5],
        ],
      }),
    ],
    [
      'categoriesProfiles',
      [
        { profile: 'b1', lower: 'bad', upper: 'good' },
        { profile: 'b2', central: 'good' },
      ],
    ],
    ['alternativesAssignments', map({ a: 'good', b: { lower: 'bad', upper: 'good' }, c: ['bad', 'top'] })],
    ['alternativesAssignments', map({ a: '1' })],
    [
      'programParameters',
      [
        { id: 'lambda', value: 0.75 },
        { id: 'methods', value: ['a', 'b'] },
      ],
    ],
  ];
  for (const [tag, content] of samples) {
    it(`writes ${tag} so that it reads back`, async () => {
      const read = await back(tag, content);
      if (tag === 'performanceTable') expect({ ...read }).to.eql({ ...content });
      else expect(read).to.eql(content);
    });
  }

  it('writes a matrix with gaps so that it reads back', async () => {
    const matrix = ConstrainedMatrix.dense('ALL', ['a', 'b'], ['a', 'b'], Float64Array.of(NaN, 0.5, 0, NaN));
    expect((await back('alternativesMatrix', matrix)).equals(matrix)).to.equal(true);
  });

  it('gives back any ids and numbers', async () => {
    const id = fc
      .string({ unit: fc.constantFrom(...`ab01é語 ,;|"'=-.\t\n`), minLength: 1, maxLength: 6 })
      .map(canonicalId);
    const ids = fc.uniqueArray(id.filter(Boolean), { minLength: 1, maxLength: 4 });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
    const numbers = fc.array(
      fc.oneof(
        number,
        fc.nat(9999).map((k) => k / 1000),
      ),
      { minLength: 16, maxLength: 16 },
    );
    const property = fc.asyncProperty(ids, ids, numbers, async (rows, columns, cells) => {
      const table = PerformanceTable.of(rows, columns, (i, j) => cells[4 * i + j]);
      expect({ ...(await back('performanceTable', table)) }).to.eql({ ...table });
      const values = new Map(rows.map((row, i) => [row, cells[i]]));
      expect(await back('alternativesValues', values)).to.eql(values);
    });
    await fc.assert(property, { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  });
});
