import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { InvalidInputError, PerformanceTable, rankAcceptability, run } from '../../../src/index.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { asXmcda, execute } from '../../../src/engine/execute.js';
import { documentOf } from '../../support/documents.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { seesaw, textsOf } from './problems.js';

const analyse = (more = {}, parameters = {}, options = {}) =>
  run(
    'rankAcceptability',
    { ...seesaw, ...more, parameters: { method: 'saw', samples: 3000, ...parameters } },
    options,
  );

// The shares are lengths of the intervals of w that give each order: see `seesaw`.
describe('rankAcceptability', () => {
  it('draws from all weights when nothing is known', async () => {
    const answer = await analyse();
    expectClose(
      answer,
      {
        acceptabilities: {
          columns: ['1', '2', '3'],
          rows: { a: [0.4, 0.1, 0.5], b: [0.4, 0.1, 0.5], c: [0.2, 0.8, 0] },
        },
        centralWeights: { rows: { a: [0.8, 0.2], b: [0.2, 0.8], c: [0.5, 0.5] } },
        pairwiseWins: {
          columns: ['a', 'b', 'c'],
          rows: { a: [null, 0.5, 0.4], b: [0.5, null, 0.4], c: [0.6, 0.6, null] },
        },
      },
      0.03,
    );
    expect(await analyse({}, { seed: 1 })).to.deep.equal(answer);
    expect(await analyse({}, { seed: 2 })).to.not.deep.equal(answer);
  });

  it('keeps an order of the weights, and leaves a shared place open', async () => {
    const ordered = await analyse({ weightOrder: { x: 1, y: 2 }, weights: { x: 0, y: 1 } });
    expectClose(ordered.acceptabilities.rows, { a: [0.8, 0.2, 0], b: [0, 0, 1] }, 0.03);
    expect(ordered.centralWeights.rows).to.have.keys('a', 'c');
    expect(textsOf(ordered, 'warning')).to.deep.equal(['weights is ignored, since weightOrder is given.']);
    expectClose((await analyse({ weightOrder: { x: 1, y: 1 } })).acceptabilities.rows.a, [0.4, 0.1, 0.5], 0.03);
    await expectRefusal(analyse({ weightOrder: { x: 1 } }), 'weightOrder', '"y"');
  });

  it('spreads given weights: for u and v uniform in [0, 2], u > 1.5 v a third of the time', async () => {
    const weights = { x: 7, y: 7 };
    expectClose((await analyse({ weights }, { spread: 1 })).acceptabilities.rows.a[0], 1 / 3, 0.03);
    expect((await analyse({ weights })).acceptabilities.rows.c).to.deep.equal([1, 0, 0]);
  });

  it('draws intervals, and shares the places of ties', async () => {
    const rows = { a: [{ lower: 1, upper: 5 }], b: [2], c: [2] };
    const answer = await analyse({ performanceTable: { columns: ['x'], rows } });
    expectClose(
      answer.acceptabilities.rows,
      { a: [0.75, 0, 0.25], b: [0.125, 0.5, 0.375], c: [0.125, 0.5, 0.375] },
      0.03,
    );
    expectClose(answer.pairwiseWins.rows.b, [0.25, null, 0], 0.03);
    expect(answer.centralWeights.rows).to.deep.equal({ a: [1], b: [1], c: [1] });
  });

  it('skips and counts the draws that the method refuses, unless that is all of them', async () => {
    const problem = { performanceTable: PerformanceTable.of(['a', 'b'], ['x', 'y'], () => 1) };
    const accepting =
      (test) =>
      ({ weights }) => {
        if (!test(weights.get('x'))) throw new InvalidInputError('too light.');
        return {
          ranks: new Map([
            ['a', 1],
            ['b', 7.5],
          ]),
        };
      };
    const { acceptabilities, centralWeights, messages } = await rankAcceptability(
      accepting((w) => w >= 0.5),
      problem,
      { samples: 1000 },
    );
    expect(acceptabilities.at(0, 0)).to.equal(1);
    expectClose(centralWeights.at(0, 0), 0.75, 0.03);
    expect(messages[0].text).to.match(/^Skipped [45]\d\d of 1000 .*too light/);
    await expectRefusal(
      rankAcceptability(
        accepting((w) => w === 0.5),
        problem,
        { samples: 9 },
      ),
      'every variation',
      'too light',
    );
  });

  it('leaves out what grows as n² on a large problem', async () => {
    const rows = { ...Array.from({ length: 1001 }, (_, i) => [i, i]) };
    const answer = await analyse({ performanceTable: { columns: ['x', 'y'], rows } }, { samples: 2 });
    expect(answer).to.have.keys('centralWeights', 'messages');
    expect(answer.centralWeights.rows).to.have.keys('1000');
  });
});

describe('smaa2-jsmaa', () => {
  it('answers in XMCDA 2.0.0 with a record for each alternative and rank', async () => {
    const inputs = {
      alternatives: documentOf('2.1.0', ['alternatives', ['a', 'b', 'c']]),
      criteria: documentOf('2.1.0', ['criteriaScales', { x: 'max', y: 'min' }]),
      // The seesaw again, once each column runs from 0 to 1.
      performanceTable: documentOf('2.1.0', [
        'performanceTable',
        { columns: ['x', 'y'], rows: { a: [20, 5], b: [10, 0], c: [16, 2] } },
      ]),
    };
    const { answer } = await execute(catalogue.get('smaa2-jsmaa'), { inputs }, asXmcda, { limits: defaultLimits });
    expect(answer.rankAcceptabilities).to.include('XMCDA-2.0.0');
    expect(answer.messages).to.match(/Lower is better on \S+y/);
    const record =
      /<alternativeValue><alternativeID>(\w)<\/alternativeID><values><value><integer>(\d)<\/integer><\/value><value><real>(.*?)</g;
    const records = Array.from(answer.rankAcceptabilities.matchAll(record), ([, id, rank, share]) => [
      id + rank,
      Number(share),
    ]);
    expectClose(
      records,
      Object.entries({ a1: 0.4, a2: 0.1, a3: 0.5, b1: 0.4, b2: 0.1, b3: 0.5, c1: 0.2, c2: 0.8, c3: 0 }),
      0.02,
    );
  });
});
