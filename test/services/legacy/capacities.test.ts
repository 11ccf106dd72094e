import { expect } from 'chai';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import {
  GOALS,
  Partition,
  relationalClusters,
  relationsFrom,
} from '../../../src/methods/sorting/clustering/relational.js';
import { randomTable } from '../../support/capacities.js';
import {
  answerFrom,
  contentIn,
  documentsFrom,
  exampleOf,
  expectSameNumbers,
  refusalFrom,
} from '../../support/legacy.js';

describe('the kappalab services', () => {
  const table = (({ alternatives, performanceTable }) => ({ alternatives, performanceTable }))(
    exampleOf('choquetIntegral-kappalab'),
  );

  for (const [name, objective] of [
    ['miniVarCapaIdent', 'minimumVariance'],
    ['linProgCapaIdent', 'maximumMargin'],
    ['lsRankingCapaIdent', 'leastSquares'],
  ]) {
    it(`give, in a chain from ${name}, what choquetInference gives in one call`, async () => {
      const request = exampleOf(`${name}-kappalab`);
      const { mobiusCapacity } = await documentsFrom(`${name}-kappalab`, request);
      const capacity = { criteria: request.criteria, kAdditivity: request.kAdditivity, mobiusCapacity };
      const own = await answerFrom('choquetInference', {
        performanceTable: table.performanceTable,
        referenceRanks: { paula: 1, ines: 2, omar: 3 },
        shapleyBounds: request.shapleyInterval,
        parameters: { objective, epsilon: 0.5 },
      });
      expectSameNumbers(
        (await answerFrom('choquetIntegral-kappalab', { ...capacity, ...table })).overallValues,
        own.scores,
      );
      expectSameNumbers((await answerFrom('capacityShapley-kappalab', capacity)).shapleyValues, own.shapleyValues);
      expectSameNumbers((await answerFrom('capacityVeto-kappalab', capacity)).vetoValues, own.vetoIndices);
      expectSameNumbers((await answerFrom('capacityFavor-kappalab', capacity)).favorValues, own.favorIndices);
      for (const index of ['Orness', 'Variance', 'Entropy']) {
        const documents = await documentsFrom(`capacity${index}-kappalab`, capacity);
        expect(contentIn(documents[`capacity${index}`]).value).to.be.closeTo(own.summary[index.toLowerCase()], 1e-9);
      }
    });
  }

  it('take the terms as they are for the Shapley values', async () => {
    const mobiusCapacity = [{ criteria: ['algebra', 'essay'], value: 3 }];
    const { shapleyValues } = await answerFrom(
      'capacityShapley-kappalab',
      exampleOf('capacityShapley-kappalab', { mobiusCapacity }),
    );
    expectSameNumbers(shapleyValues, { algebra: 1.5, mechanics: 0, essay: 1.5 });
  });

  it('refuse a term beyond kAdditivity', async () => {
    const request = exampleOf('capacityOrness-kappalab', { kAdditivity: { kAdditivity: 1 } });
    expect(await refusalFrom('capacityOrness-kappalab', request)).to.include(
      '"algebra", "mechanics", but kAdditivity is 1',
    );
  });
});

describe('the URV services', () => {
  it('give what owa gives', async () => {
    const { weightsOWA, ...request } = exampleOf('OWA_aggregation-URV');
    const own = (parameters) => answerFrom('owa', { performanceTable: request.performanceTable, parameters });
    const old = async (more) => (await answerFrom('OWA_aggregation-URV', { ...request, ...more })).alternativesValues;
    const { scores, summary } = await own({ positionWeights: weightsOWA[0].value });
    expectSameNumbers(await old({ weightsOWA }), scores);
    expectSameNumbers((await answerFrom('OWADescriptors-URV', { weightsOWA })).ornes, { Ornes: summary.orness });
    expectSameNumbers(
      await old({ programParameters: { active: true, orness: 0.7 } }),
      (await own({ orness: 0.7, weighting: 'quantifier' })).scores,
    );
  });

  it('pick, in ULOWA, the label at the one place that has all the weight', async () => {
    for (const [p, label] of ['superb', 'good', 'fair'].entries()) {
      const weights = [{ criteria: ['view'], value: [0, 1, 2].map((place) => Number(place === p)) }];
      expect(
        (await answerFrom('ULOWA_aggregation-URV', exampleOf('ULOWA_aggregation-URV', { weights }))).alternativesValues
          .harbour,
      ).to.equal(label);
    }
  });

  it('refuse an unknown label', async () => {
    const request = exampleOf('Defuzzification-URV', { alternativesValues: { harbour: 'grand' } });
    expect(await refusalFrom('Defuzzification-URV', request)).to.include('"harbour" has "grand"');
  });
});

describe('the ws-Mcc services', () => {
  it('find, in a chain, the levels of a weak order', async () => {
    const levels = Object.values(randomTable(seededRandom(1), 12, 1, (x) => Math.floor(3 * x)).rows).flat();
    const alternatives = levels.map((_, i) => `a${i}`);
    const rows = Object.fromEntries(
      alternatives.map((id, i) => [id, levels.map((level) => Number(levels[i] >= level))]),
    );
    const { preferenceRelation } = await documentsFrom('mccPreferenceRelation-ws-Mcc', {
      alternatives,
      alternativesComparisons: { columns: alternatives, rows },
    });
    const relation = { alternatives, preferenceRelation };
    const { alternativesAffectations, clustersRelations } = await documentsFrom('mccClusters-ws-Mcc', {
      ...relation,
      methodParameters: { type: 'QO' },
    });
    expect([...contentIn(alternativesAffectations).values()]).to.deep.equal(
      levels.map((level) => `K${[...new Set(levels)].indexOf(level) + 1}`),
    );
    const { results } = await documentsFrom('mccEvaluateClusters-ws-Mcc', {
      ...relation,
      alternativesAffectations,
      clustersRelations,
    });
    expect(results).to.include('100.00 % (66/66) relations in accordance to the Relational').and.include('0 cycles');
  });

  for (const [type, goals] of Object.entries(GOALS)) {
    it(`leave no move that would improve a clustering of type ${type}`, async () => {
      const [n, random] = [11, seededRandom(5)];
      const outranks = Object.values(randomTable(random, n, n, (x) => Math.floor(3 * x) / 2).rows);
      const degrees = Float64Array.from(
        outranks.flatMap((row, a) => row.flatMap((x, b) => relationsFrom(x, outranks[b][a]))),
      );
      const costsOf = (clusters) => {
        const fresh = new Partition(n, degrees);
        clusters.forEach((cluster, row) => fresh.move(row, cluster));
        const scores = fresh.scores(fresh.majority(type.endsWith('O') ? [1, 2] : [1, 2, 3]));
        return goals.map((goal) => (/elational/.test(goal) ? -scores[goal] : scores[goal]));
      };
      const { clusterOf } = (await relationalClusters(n, degrees, type)).partition;
      const found = costsOf(clusterOf);
      for (let row = 0; row < n; row++) {
        for (let to = 0; to < n; to++) {
          const changes = costsOf(clusterOf.with(row, to)).map((cost, goal) => cost - found[goal]);
          expect(changes.find((change) => change !== 0) ?? 0).to.be.at.least(0);
        }
      }
    });
  }
});
