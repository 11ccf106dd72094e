import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectInvariants, leastErrors } from '../../support/additive-model.js';
import { documentOf } from '../../support/documents.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { range, requestOf, total } from '../../support/oracles.js';

async function learn(service, request) {
  const answer = await run(service, request);
  expectInvariants(request, answer);
  return answer;
}
const named = (values) => Object.fromEntries(values.map((value, i) => [`a${i + 1}`, value]));
const warnings = ({ messages }) =>
  messages
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => text)
    .join();
const categoriesRanks = { bad: 30, good: 1, fair: 7 };

/** A sparse matrix from pairs such as 'a1 a2'. */
function pairs(...list) {
  const columns = [...new Set(list.flatMap((pair) => pair.split(' ')))];
  return {
    columns,
    rows: Object.fromEntries(columns.map((a) => [a, columns.map((b) => (list.includes(`${a} ${b}`) ? 1 : null))])),
  };
}

/** Values at 0, 50 and 100 per cent of the way from worst to best; the second criterion is min. */
const hidden = [
  [0, 0.4, 0.5],
  [0, 0.05, 0.3],
  [0, 0.1, 0.2],
];
function drawn(n, seed) {
  const random = seededRandom(seed);
  const rows = range(n).map(() => hidden.map(() => random()));
  const utility = ([, middle, top], x) => middle * Math.min(1, 2 * x) + (top - middle) * Math.max(0, 2 * x - 1);
  const values = rows.map((row) => total(row.map((x, j) => utility(hidden[j], j === 1 ? 1 - x : x))));
  const scale = (direction) => ({ direction, minimum: 0, maximum: 1 });
  return { values, request: requestOf(rows, ['max', 'min', 'max'].map(scale)) };
}
const ordinates = ({ valueFunctions }) => Object.values(valueFunctions).map((points) => points.map(([, y]) => y));

/** A small table in mixed units, with ties, and breakpoints that differ by criterion. */
function noisy(random, k) {
  const rows = range(6 + k).map((i) =>
    [1e6, 1e-6, -1].map((unit) => unit * (i < 2 ? 1 + 9 * i : 1 + Math.floor(10 * random()))),
  );
  const parameters = { epsilon: [0.001, 0.05, 0.6][k % 3], breakpoints: 2 + (k % 4) };
  return { ...requestOf(rows, ['min']), criteriaBreakpoints: { c2: 4 }, parameters };
}

const line = requestOf([
  [1, 5],
  [2, 3],
  [3, 4],
  [4, 1],
]);

describe('uta', () => {
  it('reaches the optimum of another formulation on random rankings and pairs', async () => {
    const random = seededRandom(11);
    for (const k of range(24)) {
      const request = noisy(random, k);
      request.parameters.method = k % 2 ? 'uta' : 'utastar';
      if (k < 16) request.referenceRanks = named(range(5 + k).map(() => Math.floor(5 * random())));
      else
        Object.assign(request, {
          preferences: pairs('a1 a2', 'a1 a3', 'a3 a5', 'a6 a7'),
          indifferences: pairs('a2 a4', 'a4 a2', 'a5 a6', 'a8 a8'),
        });
      expect((await learn('uta', request)).summary.optimum).to.be.closeTo(await leastErrors(request), 1e-6);
    }
  });

  it('recovers a hidden model from its ranking', async () => {
    const { values, request } = drawn(120, 12);
    const referenceRanks = named(values.map((value) => 1 + values.filter((other) => other > value).length));
    const answer = await learn('uta', { ...request, referenceRanks, parameters: { epsilon: 1e-6 } });
    expectClose(answer, { summary: { optimum: 0 }, ranks: referenceRanks });
    expectClose(ordinates(answer), hidden, 0.005);
  });

  it('links the ranks across an inactive alternative', async () => {
    // On c1 alone a1 is worth 0 and a3 is worth 1, so a1 must be raised by 1 + epsilon.
    const request = { ...line, referenceRanks: named([1, 2, 3]), alternatives: ['a1', 'a3'], criteria: ['c1'] };
    expectClose(await learn('uta', request), { errorsMinus: { a1: 1.01, a3: 0 } });
  });

  it('names the alternatives along a cycle, and no others', async () => {
    const { message } = await expectRefusal(
      run('uta', { ...line, preferences: pairs('a1 a4', 'a1 a2', 'a3 a1'), indifferences: pairs('a3 a2') }),
      'cycle',
    );
    expect(message.match(/a\d/g).join(' ')).to.be.oneOf(['a1 a2 a3 a1', 'a3 a1 a2 a3']);
    await expectRefusal(run('uta', { ...line, preferences: pairs('a2 a2') }), 'cycle', 'a2');
    await expectRefusal(run('uta', { ...line, preferences: pairs('a1 a2'), indifferences: pairs('a1 a2') }), 'cycle');
    await learn('uta', { ...line, indifferences: pairs('a1 a2', 'a2 a3', 'a3 a1') });
  });

  it('refuses examples of both kinds, none, and unknown ones', async () => {
    await expectRefusal(
      run('uta', { ...line, referenceRanks: named([1, 2]), preferences: pairs('a1 a2') }),
      'referenceRanks',
      'both',
    );
    await expectRefusal(run('uta', line), 'no pair');
    await expectRefusal(run('uta', { ...line, referenceRanks: named([1]) }), 'no pair');
    await expectRefusal(run('uta', { ...line, referenceRanks: { a1: 1, a9: 2 } }), 'a9');
  });

  it('refuses wrong breakpoints and bounds by their criterion', async () => {
    const request = { ...line, referenceRanks: named([1, 2]) };
    for (const c2 of [1, 2.5, 1e9, 'many'])
      await expectRefusal(run('uta', { ...request, criteriaBreakpoints: { c2 } }), 'c2');
    await expectRefusal(
      run('uta', { ...request, criteriaScales: { c1: 'max', c2: { direction: 'min', maximum: 4 } } }),
      'c2',
      'a1',
    );
    for (const x of [1, 1 + 2 ** -52])
      await expectRefusal(
        run('uta', {
          ...request,
          ...requestOf([
            [1, 1],
            [2, x],
          ]),
        }),
        'c2',
      );
  });

  it('spans a range that overflows', async () => {
    const answer = await run('uta', {
      ...requestOf([[-1e308], [0], [5e307], [1e308]]),
      referenceRanks: named([4, 3, 2, 1]),
      parameters: { breakpoints: 2 },
    });
    expectClose(answer, { scores: named([0, 0.5, 0.75, 1]), summary: { optimum: 0 } });
  });
});

describe('utadis', () => {
  it('reaches the optimum of the primal programme on random examples', async () => {
    const random = seededRandom(13);
    for (const k of range(24)) {
      const assignments = named(range(5 + k).map((i) => ['good', 'bad', 'fair'][i < 2 ? i : Math.floor(3 * random())]));
      const request = { ...noisy(random, k), assignments, categoriesRanks };
      expect((await learn('utadis', request)).summary.optimum).to.be.closeTo(await leastErrors(request), 1e-6);
    }
  });

  it('recovers a hidden model from its sorting, and sorts new alternatives as that does', async () => {
    const { values, request } = drawn(700, 14);
    const truth = values.map((value) => (value >= 0.65 ? 'good' : value >= 0.45 ? 'fair' : 'bad'));
    const examples = {
      ...request,
      assignments: named(truth.slice(0, 500)),
      categoriesRanks,
      parameters: { epsilon: 1e-5 },
    };
    const answer = await learn('utadis', examples);
    expect(answer.summary.optimum).to.equal(0);
    expectClose(ordinates(answer), hidden, 0.02);
    expectClose(answer.categoriesLowerBounds, { good: 0.65, fair: 0.45 }, 0.02);
    expect(truth.filter((category, i) => answer.modelAssignments[`a${i + 1}`] !== category).length).to.be.at.most(6);
    expect(await run('utadis', examples)).to.eql(answer);
  });

  it('drops the examples of an inactive category before it takes the bounds', async () => {
    const request = {
      ...line,
      assignments: named(['bad', 'good', 'good', 'fair']),
      categoriesRanks,
      categories: ['good', 'bad'],
    };
    expect((await learn('utadis', request)).valueFunctions.c1.map(([x]) => x)).to.eql([1, 2, 3]);
  });

  it('warns of a category without examples, of a bound out of reach, and of an epsilon below the noise', async () => {
    const request = { ...requestOf([[1], [2]]), assignments: named(['bad', 'fair']), categoriesRanks };
    expect(warnings(await learn('utadis', request))).to.match(/no example in "good".*"good" is 1.01/);
    expect(warnings(await run('utadis', { ...request, parameters: { epsilon: 1e-9 } }))).to.include('epsilon');
  });

  it('drops the interval of an inactive alternative', async () => {
    const assignments = named(['bad', 'good', ['bad', 'fair']]);
    const answer = await run('utadis', { ...line, assignments, categoriesRanks, alternatives: ['a1', 'a2'] });
    expect(answer.modelAssignments).to.deep.equal(named(['bad', 'good']));
  });

  it('refuses categories and examples that give no order', async () => {
    const refused = (more, ...words) =>
      expectRefusal(
        run('utadis', { ...line, assignments: named(['bad', 'good']), categoriesRanks, ...more }),
        ...words,
      );
    await refused({ assignments: named(['bad', 'good', 'awful']) }, 'awful');
    await refused({ assignments: named(['bad', 'good', ['bad', 'fair']]) }, 'a3', 'interval');
    await refused({ assignments: named(['bad', 'bad']) }, 'two categories');
    await refused({ assignments: { a1: 'bad', a2: 'good', a9: 'bad' } }, 'a9');
    await refused({ categoriesRanks: { good: 1, bad: 1 } }, 'good', 'bad');
  });
});

describe('learnt value functions', () => {
  for (const service of ['uta', 'utadis']) {
    it(`of ${service} give the same scores in maut, as JSON and as XMCDA`, async () => {
      const { example } = catalogue.get(service);
      const { valueFunctions: json, scores } = await learn(service, example);
      const documents = ['2.2.2', '3.1.0', '4.0.0'].map((version) => documentOf(version, ['criteriaFunctions', json]));
      for (const valueFunctions of [json, ...documents]) {
        expectClose(
          await run('maut', { performanceTable: example.performanceTable, valueFunctions }),
          { scores },
          1e-12,
        );
      }
    });
  }
});

describe('the examples of uta and utadis', () => {
  it('are met without error by a model of several criteria', async () => {
    for (const name of ['uta', 'utadis']) {
      const { summary, valueFunctions } = await run(name, catalogue.get(name).example);
      expect(summary.optimum, name).to.be.closeTo(0, 1e-7);
      expect(
        Object.values(valueFunctions).filter((points) => points.at(-1)[1] > 0.1),
        name,
      ).to.have.lengthOf.above(1);
    }
  });
});
