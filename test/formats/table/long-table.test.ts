// The quick way through a long text must give what the usual steps give, which bytes always take.
import { expect } from 'chai';
import fc from 'fast-check';
import { alignColumns, alignNumbers } from '../../../src/cli/output/columns.js';
import { readProblemParts, readProblemSheet } from '../../../src/formats/table/read.js';
import { readLongTable } from '../../../src/formats/table/reading/long-table.js';
import { writeCsv } from '../../../src/formats/table/writing/write.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { distinctIds, positionsOf } from '../../../src/model/ids.js';
import { IntegerVector, Vector } from '../../../src/model/vector.js';

const ROWS = 1020;
const SPELLINGS = [
  (x) => x.toFixed(1),
  (x) => x.toFixed(3),
  (x) => String(Math.round(x) - 50),
  (x) => String(-x / 7),
  (x) => x.toExponential(2),
  (x) => (Math.ceil(x) + 0.125).toFixed(3),
];
const IDS = [(i) => `a${i}`, (i) => String(i + 1), (i) => `"cafe\u0301 ${i}"`, (i) => `x${i.toString(36)}y`];
const ODD_IDS = ['a7', '', 'weight', 'Max', 'w', 'Total', "'=x", '#N/A', ' pad ', '"a,b"', '(1', 'parent'];
const ODD_CELLS = ['', 'x', '5%', '1.234', '1,5', '"1,5"', '1e999', '1.', '.5', '-', '+1', ' 2', '1/3', '1e', '-0'];

function textOf({ seed, delimiter, hasCommas, end, spellings, id, top, foot, odd }) {
  const random = seededRandom(seed);
  const mark = hasCommas && delimiter !== ',' ? ',' : '.';
  const rows = Array.from({ length: ROWS }, (_, i) => [
    IDS[id](i),
    ...spellings.map((k) => SPELLINGS[k](100 * random()).replace('.', mark)),
  ]);
  if (odd?.kind === 'id') rows[odd.row][0] = ODD_IDS[odd.k % ODD_IDS.length];
  if (odd?.kind === 'cell') rows[odd.row][1 + (odd.k % spellings.length)] = ODD_CELLS[odd.k % ODD_CELLS.length];
  if (odd?.kind === 'line') rows[odd.row] = [[], ['note'], [...rows[odd.row], '1']][odd.k % 3];
  const labelled = (label, cell) => [label, ...spellings.map(() => cell)];
  const sum = (j) => rows.reduce((total, row) => total + Number(row[j]?.replace(',', '.')), 0);
  const head = [['id', ...spellings.map((_, j) => `c${j}`)], labelled('direction', 'max')];
  const feet = [[], [labelled('weight', '2')], [['all', ...spellings.map((_, j) => String(sum(j + 1)))]], [[], []]];
  return [...(top ? [['A title']] : []), ...head, ...rows, ...feet[foot]].map((row) => row.join(delimiter)).join(end);
}

async function outcome(source) {
  const said = [];
  const hear = (what) => said.push(what);
  const fragments = await readProblemSheet(source, { onSkip: hear, onRead: hear }).catch(({ message }) => message);
  return { fragments, said };
}

const isQuick = async (text) => (await readLongTable(text, readProblemParts)) !== undefined;

describe('a long table', () => {
  const plain = { seed: 1, delimiter: ',', end: '\n', spellings: [0, 1, 2, 3, 4], id: 0, foot: 1 };

  it('is read the quick way as programs write it', async () => {
    for (const form of [{}, { id: 1, end: '\r\n' }, { id: 2 }, { delimiter: ';', hasCommas: true }])
      expect(await isQuick(textOf({ ...plain, ...form })), JSON.stringify(form)).to.equal(true);
  });

  it('gives the same table, messages or refusal either way', () => {
    const below = (count) => fc.integer({ min: 0, max: count - 1 });
    const row = fc.constantFrom(0, 396, 397, 398, 399, 600, 700, 918, 919, 920, 921, ROWS - 1);
    const form = fc.record({
      seed: below(1000),
      delimiter: fc.constantFrom(',', ';', '\t'),
      hasCommas: fc.boolean(),
      end: fc.constantFrom('\n', '\r\n'),
      spellings: fc.array(below(SPELLINGS.length), { minLength: 2, maxLength: 3 }),
      id: below(IDS.length),
      top: fc.boolean(),
      foot: below(4),
      odd: fc.option(fc.record({ kind: fc.constantFrom('id', 'cell', 'line'), row, k: below(60) }), { freq: 3 }),
    });
    const agree = async (one) => {
      const text = textOf(one);
      expect(await outcome(text)).to.eql(await outcome(Buffer.from(text)));
    };
    return fc.assert(fc.asyncProperty(form, agree), { seed: 18, numRuns: 24, endOnFailure: true });
  });

  it('has its ids checked for repeats', () => {
    const ids = Array.from({ length: 12_000 }, (_, i) => `a${i}`);
    expect(positionsOf(distinctIds(ids)).get('a77')).to.equal(77);
    expect(() => distinctIds([...ids, 'a77'])).to.throw('"a77" is repeated');
  });

  it('is printed by columns as it is by rows', () => {
    const number = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.double({ min: -99, max: 99, noNaN: true }),
      fc.integer().map((k) => k / 2e6),
    );
    const rows = fc.uniqueArray(fc.tuple(fc.stringMatching(/^\w[ -~]{0,14}\w$/), number, fc.nat(999)), {
      minLength: 1,
      selector: ([id]) => id,
    });
    const header = ['alternative', 'scores', 'ranks'];
    const agree = (list) => {
      const ids = distinctIds(list.map(([id]) => id));
      const columns = [1, 2].map((j) => Float64Array.from(list, (row) => row[j]));
      const lines = alignColumns([header, ...list.toReversed()]);
      const order = Uint32Array.from(ids.keys()).reverse();
      expect(String(alignNumbers({ header, ids, columns }, order))).to.equal(`${lines.join('\n')}\n`);
      const contents = [new Vector(ids, columns[0]), new IntegerVector(new Vector(ids, columns[1]))];
      const csv = (form) =>
        writeCsv(
          new Map(contents.map((one, j) => [header[j + 1], [{ tag: 'alternativesValues', content: form(one) }]])),
        );
      expect(csv((one) => one)).to.equal(csv((one) => new Map(one)));
    };
    fc.assert(fc.property(rows, agree), { seed: 18 });
  });
});
