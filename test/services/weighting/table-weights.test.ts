import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { inner, range, requestOf, total, transpose } from '../../support/oracles.js';

function weigh(service, rows, directions = [], parameters = {}) {
  const { performanceTable, criteriaScales } = requestOf(rows, directions);
  const request = service === 'sdWeights' ? { performanceTable } : { performanceTable, criteriaScales };
  return run(service, { ...request, parameters }, { outputs: ['explain'] });
}
const weightsOf = async (...request) => Object.values((await weigh(...request)).weights);
const warnings = ({ messages }) =>
  messages
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => text)
    .join();

const byImportance = ['entropyWeights', 'criticWeights', 'sdWeights', 'merecWeights', 'lopcowWeights'];
const offices = [
  [3, 100, 10, 7],
  [2.5, 80, 8, 5],
  [1.8, 50, 20, 11],
  [2.2, 70, 12, 9],
];
const directions = ['min', 'max', 'min', 'max'];

describe('weights from a table', () => {
  it('give the figures in the tests of JMcDM 0.8.3', async () => {
    expectClose(await weightsOf('cilosWeights', offices, directions), [0.3343, 0.2199, 0.1957, 0.2501], 1e-3);
    expectClose(await weightsOf('idocriwWeights', offices, directions), [0.1658, 0.1886, 0.3545, 0.2911], 1e-3);
    const merec = [
      [450, 8000, 54, 145],
      [10, 9100, 2, 160],
      [100, 8200, 31, 153],
      [220, 9300, 1, 162],
      [5, 8400, 23, 158],
    ];
    expectClose(
      await weightsOf('merecWeights', merec, ['max', 'max', 'min', 'min']),
      [0.5752217, 0.0140966, 0.4015614, 0.0091204],
      1e-6,
    );
    const critic = [
      [12.9918, 0.7264, -1.1009, 1.59814],
      [4.1201, 5.8824, 3.4483, 1.021564],
      [4.1039, 0, -0.5076, 0.9844694],
    ];
    expectClose(
      await weightsOf('criticWeights', critic, ['max', 'max', 'min']),
      [0.1688392, 0.418445, 0.2491248, 0.163591],
      1e-4,
    );
  });

  it('show steps that follow from the definitions', async () => {
    const rows = [
      [0, 1],
      [1, 1],
      [2, 4],
    ];
    const [rho, sd] = [Math.sqrt(3) / 2, { c1: 0.5, c2: Math.sqrt(1 / 3) }];
    expectClose(await weigh('sdWeights', rows), { normalized: { rows: { a2: [0.5, 0] } }, importances: sd });
    expectClose(await weigh('sdWeights', rows, [], { normalization: 'none' }), {
      importances: { c1: 1, c2: Math.sqrt(3) },
    });
    expectClose(await weigh('criticWeights', rows), {
      standardDeviations: sd,
      correlations: { rows: { c1: [1, rho] } },
      conflicts: { c2: 1 - rho },
    });
    expectClose(await weigh('lopcowWeights', rows), {
      importances: { c1: Math.log(5 / 3) / 2, c2: 0 },
      weights: { c1: 1 },
    });
    expectClose(await weigh('entropyWeights', rows), { entropies: { c1: 1 - ((2 / 3) * Math.log(2)) / Math.log(3) } });
    const directed = await weigh('entropyWeights', rows, ['max', 'min'], { useDirections: true });
    expectClose(directed, { normalized: { rows: { a3: [2 / 3, 1 / 9] } } });
    // m counts the constant criterion.
    const merec = await weigh('merecWeights', [
      [1, 5],
      [Math.E, 5],
    ]);
    expectClose(merec, { overallPerformances: { a2: Math.log(1.5) }, performancesWithout: { rows: { a2: [0] } } });
  });

  for (const service of [...byImportance, 'cilosWeights', 'idocriwWeights']) {
    it(`${service} gives the same in any unit`, async () => {
      const rescaled = offices.map((row) => row.map((x, j) => x * [5e307, 2 ** -1070, 1e6, 1e-6][j]));
      expectClose(await weightsOf(service, rescaled, directions), await weightsOf(service, offices, directions), 1e-12);
    });
  }

  for (const service of byImportance) {
    it(`${service} gives a constant criterion 0, and refuses a table of nothing else`, async () => {
      const answer = await weigh(
        service,
        offices.map((row) => [...row, 0.1]),
        directions,
      );
      expect(answer.weights.c5).to.equal(0);
      expect(total(Object.values(answer.weights))).to.be.closeTo(1, 1e-12);
      expect(warnings(answer)).to.include('"c5"');
      await expectRefusal(weigh(service, [[1, 2]]), 'c1', 'c2');
    });
  }

  it('are equal, with a warning, where the method sees no importance', async () => {
    const cases = {
      lopcowWeights: [
        [1, 5, 3],
        [2, 1, 3],
      ],
      criticWeights: [
        [1, 2, 3],
        [2, 4, 3],
        [4, 8, 3],
      ],
      entropyWeights: [
        [1e9, 1e8, 3],
        [1e9 + 1, 1e8 + 1, 3],
      ],
    };
    for (const [service, rows] of Object.entries(cases)) {
      const answer = await weigh(service, rows);
      expect(answer.weights).to.eql({ c1: 0.5, c2: 0.5, c3: 0 });
      expect(warnings(answer)).to.include('equally');
    }
  });

  it('keep their digits on nearly constant columns, where the effects are squares (entropy) or linear (MEREC)', async () => {
    expectClose(
      await weightsOf('entropyWeights', [
        [1e5 - 1, 1e5 - 2],
        [1e5 + 1, 1e5 + 2],
      ]),
      [0.2, 0.8],
    );
    expectClose(
      await weightsOf('merecWeights', [
        [1e11, 1e11],
        [1e11 + 1, 1e11 + 3],
      ]),
      [0.25, 0.75],
    );
    expectClose(
      await weightsOf('cilosWeights', [
        [1e15, 1e15 + 3],
        [1e15 + 1, 1e15],
      ]),
      [0.75, 0.25],
    );
  });

  it('multiply even the tiniest entropy weights right under IDOCRIW', async () => {
    // c1 and c2 lose only to each other, so they share the CILOS weight 3 : 1. Their entropy weights are as 1 : 9.
    const rows = [
      [1e15 + 1, 1e15, 1],
      [1e15, 1e15 + 3, 1],
      [1e15 + 1, 1e15 + 3, 2],
    ];
    expectClose(await weightsOf('idocriwWeights', rows), [0.25, 0.75, 0]);
  });

  it('balance the losses under CILOS, ties for the best included', async () => {
    const random = seededRandom(6);
    let balanced = 0;
    for (const k of range(80)) {
      const rows = range(3 + (k % 4)).map(() => range(2 + (k % 5)).map(() => 1 + Math.floor(5 * random())));
      const tops = transpose(rows).map((column) => Math.max(...column));
      const losses = tops.map((top, l) => rows.find((row) => row[l] === top).map((x, j) => 1 - x / tops[j]));
      const suffered = transpose(losses).map(total);
      if (suffered.includes(0)) {
        await expectRefusal(weigh('cilosWeights', rows), `"c${suffered.indexOf(0) + 1}"`);
        continue;
      }
      const w = await weightsOf('cilosWeights', rows);
      expectClose([total(w), ...losses.map((row) => inner(row, w))], [1, ...w.map((x, l) => x * suffered[l])], 1e-12);
      balanced++;
    }
    expect(balanced).to.be.above(30);
    expect(await weightsOf('cilosWeights', [[2], [2]])).to.eql([1]);
  });

  it('refuse what is outside their domain, even on a constant criterion', async () => {
    await expectRefusal(
      weigh('entropyWeights', [
        [1, -2],
        [3, -2],
      ]),
      'c2',
      'a1',
    );
    await expectRefusal(
      weigh('merecWeights', [
        [1, 0],
        [3, 0],
      ]),
      'c2',
      'a1',
    );
    await expectRefusal(weigh('idocriwWeights', [[2], [2]]), 'c1');
    await expectRefusal(
      weigh(
        'sdWeights',
        [
          [1, -1.7e308],
          [2, 1.7e308],
        ],
        [],
        { normalization: 'none' },
      ),
      'c2',
    );
    const { performanceTable } = requestOf(offices);
    await expectRefusal(
      run('entropyWeights', { performanceTable, parameters: { useDirections: true } }),
      'criteriaScales',
    );
  });
});
