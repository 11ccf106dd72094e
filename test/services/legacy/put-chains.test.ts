// Each chain of old steps must give what our one call gives, on seeded random problems.
import { expect } from 'chai';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { answerFrom, exampleOf, expectSameNumbers, refusalFrom, textsOf } from '../../support/legacy.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const names = (prefix, n) => Array.from({ length: n }, (_, k) => `${prefix}${k + 1}`);
const byId = (ids, make) => Object.fromEntries(ids.map((id, k) => [id, make(k, id)]));
const grid = (rows, columns, make) => ({ columns, rows: byId(rows, (i) => columns.map((_, j) => make(i, j))) });
const judgements = (ids, random) => grid(ids, ids, (i, j) => (i < j ? 2 ** (4 * random() - 2) : null));

function problemOf(seed) {
  const random = seededRandom(seed);
  const [alternatives, criteria] = [names('a', 3 + (seed % 4)), names('g', 2 + (seed % 3))];
  const raw = criteria.map(() => 0.1 + random());
  const own = {
    performanceTable: grid(alternatives, criteria, () => 1 + 99 * random()),
    criteriaScales: byId(criteria, () => (random() < 0.5 ? 'min' : 'max')),
    weights: byId(criteria, (j) => raw[j] / raw.reduce((a, b) => a + b)),
  };
  const old = {
    alternatives,
    criteria,
    performance: own.performanceTable,
    criteria_scales: own.criteriaScales,
    weights: own.weights,
  };
  return { random, alternatives, criteria, own, old };
}

describe('a chain of old steps equals our one call', () => {
  it('for TOPSIS, in one step or three', async () => {
    for (const { own, old } of SEEDS.map(problemOf)) {
      const { scores } = await answerFrom('topsis', own);
      expectSameNumbers((await answerFrom('TOPSIS-PUT', old)).scores, scores);
      const { performance } = await answerFrom('TOPSIS_normalizationAndWeighting-PUT', old);
      const extremes = await answerFrom('TOPSIS_extremeAlternatives-PUT', { ...old, performance });
      expectSameNumbers((await answerFrom('TOPSIS_ranking-PUT', { ...old, performance, ...extremes })).scores, scores);
    }
  });

  it('for VIKOR', async () => {
    for (const { own, old, alternatives, random } of SEEDS.map(problemOf)) {
      const v = random();
      const { s, r } = await answerFrom('VIKOR_SRVectors-PUT', old);
      const { q, compromise_solution } = await answerFrom('VIKOR_ranking-PUT', { alternatives, s, r, v: { v } });
      const { scores, compromise } = await answerFrom('vikor', { ...own, parameters: { v } });
      expectSameNumbers(q, scores);
      expect(compromise_solution).to.have.members(compromise);
    }
  });

  it('for DEMATEL', async () => {
    for (const { alternatives, random } of SEEDS.map(problemOf)) {
      const influences = grid(alternatives, alternatives, (i, j) => (i === j ? 0 : random()));
      const effects = await answerFrom('DEMATEL_influences-PUT', {
        alternatives,
        alternatives_influence: influences,
      });
      const old = await answerFrom('DEMATEL_relation-PUT', { alternatives, ...effects });
      const own = await answerFrom('dematel', { influences, parameters: { scaling: 'rowsAndColumns' } });
      expectSameNumbers(old.prominence, own.prominence);
      expectSameNumbers(old.relation, own.relation);
    }
  });

  it('for AHP', async () => {
    const node = (id, children = []) => `<node><criterionID>${id}</criterionID>${children.join('')}</node>`;
    for (const { alternatives, criteria, random } of SEEDS.map(problemOf)) {
      const comparisons = judgements(criteria, random);
      const preference = criteria.map((id) => ({ id, ...judgements(alternatives, random) }));
      const own = await answerFrom('ahp', { comparisons, alternativesComparisons: preference });
      const { weights } = await answerFrom('AHP_criteriaWeights-PUT', { criteria, criteria_comparisons: comparisons });
      expectSameNumbers(weights, own.weights);
      // A lone child in between changes nothing.
      const hierarchy = xmcda2(
        `<hierarchy>${node('top', [
          node(
            'goal',
            criteria.map((id) => node(id)),
          ),
        ])}</hierarchy>`,
      );
      const inputs = { alternatives, criteria: ['top', 'goal', ...criteria], hierarchy, preference };
      const { scores } = await answerFrom('AHP_priorities-PUT', {
        ...inputs,
        criteria_comparisons: { id: 'goal', ...comparisons },
      });
      expectSameNumbers(scores, own.scores);
    }
  });

  it('for an additive value function', async () => {
    for (const { alternatives, criteria, own, random } of SEEDS.map(problemOf)) {
      const { performanceTable, weights } = own;
      const csv = criteria.map((id) => `${id},,100,1\n,,0,0\n,,40,${random()}\n`).join('');
      const { valueFunctions } = await answerFrom('csvToXMCDA-valueFunctions-PyXMCDA', { valueFunctions: csv });
      const table = { alternatives, criteria, performanceTable };
      const values = await answerFrom('computeNormalisedPerformanceTable-UTAR', { ...table, valueFunctions });
      const inputs = { ...table, performanceTable: values.normalizedPerformanceTable, weights, norm: { norm: true } };
      const { alternativesValues } = await answerFrom('generalWeightedSum-UTAR', inputs);
      expectSameNumbers(
        alternativesValues,
        (await answerFrom('maut', { performanceTable, valueFunctions, weights })).scores,
      );
    }
  });

  it('for a weighted sum of rescaled columns', async () => {
    for (const { alternatives, criteria, own } of SEEDS.map(problemOf)) {
      const { performanceTable, weights } = own;
      const table = { alternatives, criteria, performanceTable, options: { global_transformation: 'min_max' } };
      const { transformedPerformanceTable } = await answerFrom('performanceTableTransformation-ITTB', table);
      const inputs = { alternatives, criteria, performanceTable: transformedPerformanceTable, weights };
      const ours = { ...own, criteriaScales: byId(criteria, () => 'max'), parameters: { normalization: 'minMax' } };
      expectSameNumbers(
        (await answerFrom('generalWeightedSum-UTAR', inputs)).alternativesValues,
        (await answerFrom('saw', ours)).scores,
      );
    }
  });
});

describe('the AHP, DEMATEL and VIKOR steps', () => {
  const { preference } = exampleOf('AHP_priorities-PUT');
  const flat = { harbour: 1, centre: 1, suburb: 1 };
  const refusals = [
    ['AHP_priorities-PUT', { preference: preference[0] }, 'preference: the node "commute" has no matrix'],
    ['AHP_priorities-PUT', { preference: [...preference, preference[0]] }, '"rent" has two matrices'],
    [
      'AHP_priorities-PUT',
      { preference: [...preference, { ...preference[0], id: 'flat' }] },
      '"flat" belongs to no leaf',
    ],
    ['AHP_priorities-PUT', { criteria: ['rent', 'commute'] }, 'the node "flat" is not listed'],
    [
      'DEMATEL_influences-PUT',
      { alternatives_influence: { columns: ['price'], rows: { price: [1] } } },
      'alternatives_influence: the influences that pass',
    ],
    [
      'DEMATEL_relation-PUT',
      { in_effect: { price: -1, quality: 0, trust: 0 } },
      'in_effect: the value of "price" is -1',
    ],
    ['VIKOR_SRVectors-PUT', { weights: { rent: 0.4, size: 0.4, commute: 0.1, light: 0.102 } }, 'to within 0.001'],
    ['VIKOR_ranking-PUT', { s: flat }, 's: all alternatives have the same value'],
  ];
  for (const [name, changes, text] of refusals)
    it(`refuse with ${text}`, async () => expect(await refusalFrom(name, exampleOf(name, changes))).to.include(text));

  it('need no spread in a measure that does not count', async () => {
    const { q } = await answerFrom('VIKOR_ranking-PUT', exampleOf('VIKOR_ranking-PUT', { s: flat, v: { v: 0 } }));
    expectSameNumbers(q, { harbour: 0, suburb: 0.175 / 0.375, centre: 1 });
  });

  it('warn of judgements that go round in a circle', async () => {
    const criteria_comparisons = { columns: ['y', 'z'], rows: { x: [3, 1 / 3], y: [null, 3] } };
    const answer = await answerFrom('AHP_criteriaWeights-PUT', { criteria: ['x', 'y', 'z'], criteria_comparisons });
    // λ = 1 + 3 + 1/3, so the ratio is (4/3 / 2) / 0.58.
    expect(textsOf(answer)).to.include('consistency ratio is 1.15');
  });
});
