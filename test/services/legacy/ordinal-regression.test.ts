import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { contentIn, documentsFrom, pairsIn } from '../../support/legacy.js';
import { range } from '../../support/oracles.js';
import { cell, orderedPairs, randomTable, relationOf, segment } from '../../support/ordinal-regression.js';

const example = (name, change) => ({ ...catalogue.get(name).example, ...change });
const pairXml = ([a, b, label]) =>
  `<pair><initial><alternativeID>${a}</alternativeID></initial><terminal><alternativeID>${b}</alternativeID></terminal>${label ? `<value><label>${label}</label></value>` : ''}</pair>`;
const strong = (...pairs) =>
  xmcda2(
    `<alternativesComparisons><comparisonType>strong</comparisonType><pairs>${pairs.map(pairXml).join('')}</pairs></alternativesComparisons>`,
  );
const byId = (document) => Object.fromEntries(readXmcda(document).fragments.map(({ id, content }) => [id, content]));

const ids = Object.keys(segment.performanceTable.rows);
const members = { alternatives: ids, criteria: ['x', 'y'] };

describe('the RORUTA services', () => {
  const straight = {
    ...members,
    performances: segment.performanceTable,
    'characteristic-points': { x: 2, y: 2 },
    preferences: strong(['wide', 'tall']),
  };

  for (const seed of range(2)) {
    it(`give what robustRanking gives, and so do their twins at the root, on table ${seed}`, async () => {
      const { ids: alternatives, table } = randomTable(seed);
      const pairs = [
        ['a0', 'a3'],
        ['a2', 'a5'],
      ];
      const parameters = { epsilon: 0.01, strict: true, results: ['relations', 'extremeRanks'] };
      const ours = await run('robustRanking', { ...table, preferences: relationOf(pairs), parameters });
      const inputs = {
        alternatives,
        criteria: table.performanceTable.columns,
        performances: table.performanceTable,
        'criteria-preference-directions': { g1: 1 },
        preferences: [{ id: 'strong', ...relationOf(pairs) }],
      };
      const relations = await documentsFrom('RORUTA-NecessaryAndPossiblePreferenceRelations-PUT', inputs);
      for (const kind of ['necessary', 'possible']) {
        const holding = [
          ...orderedPairs(alternatives).filter(([a, b]) => cell(ours[kind], a, b)),
          ...alternatives.map((a) => [a, a]),
        ];
        expect(pairsIn(relations[`${kind}-relations`])).to.have.members(holding.map((pair) => pair.join('>')));
      }
      const hierarchy = { all: ['some', 'g2'], some: ['g0', 'g1'] };
      const twin = await documentsFrom('RORUTA-ExtremeRanksHierarchical-PUT', {
        ...inputs,
        'hierarchy-of-criteria': hierarchy,
      });
      const worst = byId(twin['worst-ranking-hierarchical']);
      expect(Object.keys(worst)).to.eql(['some', 'all']);
      for (const id of alternatives) expect(worst.all.get(id).value).to.equal(ours.worstRanks[id]);
    });
  }

  it('take one pair on two nodes, and refuse a label that names none', async () => {
    const twin = (...pairs) =>
      run('RORUTA-ExtremeRanksHierarchical-PUT', {
        ...straight,
        preferences: strong(...pairs),
        'hierarchy-of-criteria': { all: ['x', 'y'] },
      });
    await expectRefusal(twin(['wide', 'tall', 'x'], ['wide', 'tall', 'y']), 'inconsistent', 'drop: wide > tall[y].');
    await expectRefusal(twin(['wide', 'tall', 'al']), '"al"', 'all');
  });

  it('warn of a statement on an alternative that takes no part', async () => {
    const { messages } = await run('RORUTA-ExtremeRanks-PUT', { ...straight, preferences: strong(['wide', 'tal']) });
    expect(messages.map(({ text }) => text).join()).to.include('"tal" is passed over');
  });

  it('name the share of each rank', async () => {
    const documents = await documentsFrom('RORUTA-RankAcceptabilityIndices-PUT', straight);
    expect(documents['rank-acceptability-indices']).to.include('<value name="4"><real>0</real></value>');
  });

  // The weight w of x runs from 0.505 to 0.99, and small, at (2q, 5q), is worth q (0.5 − 0.3w).
  const factors = [
    ['Improvement', 'possible', ['small', 'square'], 0.6 / 0.3485],
    ['Improvement', 'necessary', ['square', 'small'], 1],
    ['Deterioration', 'possible', ['square', 'small'], 0.203 / 0.6],
    ['Deterioration', 'necessary', ['square', 'small'], (0.3485 - 0.01) / 0.6],
  ];
  for (const [change, modality, pair, factor] of factors) {
    it(`find the ${modality} ${change.toLowerCase()} of ${pair.join(' against ')}, as worked out by hand`, async () => {
      const name = `RORUTA-PostFactum-PreferenceRelated${change}Or${change === 'Improvement' ? 'Missing' : 'Surplus'}Value-PUT`;
      const parameters = { possible_or_necessary: modality, precision: 1e-5 };
      const { result } = await documentsFrom(name, { ...straight, target: relationOf([pair]), parameters });
      expectClose(contentIn(result), { members: [pair[0]], value: factor }, 2e-5);
    });
  }
});

describe('the RORUTADIS services', () => {
  const common = { ...members, categories: ['poor', 'fair', 'good'], performanceTable: segment.performanceTable };
  const size = (id, bound, count) =>
    `<categoryValue><categoryID>${id}</categoryID><value><interval><${bound}><integer>${count}</integer></${bound}></interval></value></categoryValue>`;

  it('write categories with a hole as a set', async () => {
    const categoriesCardinalities = xmcda2(`<categoriesValues>${size('fair', 'upperBound', 0)}</categoriesValues>`);
    const { possibleAssignments } = await documentsFrom('RORUTADIS-PossibleAndNecessaryAssignments-PUT', {
      ...common,
      categoriesCardinalities,
    });
    expect(contentIn(possibleAssignments).get('wide')).to.eql(['poor', 'good']);
  });

  it('list each end of a statement that keeps an alternative in the best category', async () => {
    const { preferentialReducts, preferentialCore } = await documentsFrom('RORUTADIS-PreferentialReducts-PUT', {
      ...common,
      assignmentExamples: { small: 'good' },
      categoriesCardinalities: xmcda2(`<categoriesValues>${size('good', 'lowerBound', 4)}</categoriesValues>`),
      possibleAssignments: { square: 'good' },
      methodParameters: { alternative: 'square' },
    });
    const [first, second] = readXmcda(preferentialReducts, { converting: true }).fragments;
    expectClose(first, {
      id: 'preferentialReduct_1',
      content: [{ alternative: 'small', assignment: { lower: 'good' } }],
    });
    expectClose(second, { name: 'preferentialReduct_2', content: { good: { lower: 4 } } });
    expect(readXmcda(preferentialCore).fragments).to.eql([]);
  });

  it('say no, and succeed, where no factor reaches the category', async () => {
    const { messages, values } = await documentsFrom('RORUTADIS-PostFactum-InvestigatePerformanceImprovement-PUT', {
      ...common,
      assignmentExamples: { small: 'poor' },
      criteriaManipulability: { y: 0 },
      methodParameters: { alternative: 'small', atLeastToClass: 'good' },
    });
    expect(messages).to.include('<logMessage name="isImprovementPossible"><text>no</text>');
    expect(readXmcda(values).fragments).to.eql([]);
  });

  it('name the parameter that is wrong', async () => {
    const name = 'RORUTADIS-PostFactum-InvestigateValueChange-PUT';
    await expectRefusal(
      run(name, example(name, { methodParameters: { alternative: '', atLeastToClass: 'visit' } })),
      'alternative',
    );
    await expectRefusal(
      run(name, example(name, { methodParameters: { alternative: 'suburb', atLeastToClass: 'reject' } })),
      'atLeastToClass',
    );
  });
});

describe('the services that give one value function', () => {
  const problem = {
    ...members,
    performanceTable: segment.performanceTable,
    preferencesDirections: { x: 'max', y: 'max' },
    segments: { x: 1, y: 1 },
    delta: { delta: 0.01 },
  };
  const utastar = (method, change) => run('UTASTAR-UTAR', { ...problem, method: { method }, ...change });

  // 0.6 > w > 1 − w, each by 0.01: w runs from 0.505 to 0.59, and the two leads meet at 1.6 / 3.
  for (const [method, weight] of [
    ['md', 1.6 / 3],
    ['mv', (0.505 + 0.59) / 2],
  ]) {
    it(`pick the weight of x under ${method}, as worked out by hand`, async () => {
      const { valueFunctions } = await utastar(method, { alternativesRanking: { square: 1, wide: 2, tall: 3 } });
      expectClose(valueFunctions.x, [
        [0, 0],
        [10, weight],
      ]);
    });
  }

  it('fall back on the least errors, with a warning, and refuse a cycle', async () => {
    const { messages } = await utastar('ac', { alternativesRanking: { small: 1, square: 2 } });
    expect(messages.map(({ text }) => text).join()).to.match(/sum of errors is 1\.01/);
    const alternativesPreferences = strong(['wide', 'tall'], ['tall', 'wide']);
    await expectRefusal(utastar('ac', { alternativesPreferences }), 'inconsistent');
  });
});

describe('the services that infer a majority rule', () => {
  const categories = xmcda2(
    `<categories>${['good', 'fair', 'poor'].map((id, k) => `<category id="${id}"><rank><integer>${k + 1}</integer></rank></category>`).join('')}</categories>`,
  );
  const problem = {
    ...members,
    categories,
    perfs_table: segment.performanceTable,
    assign: { small: 'good', square: 'poor', wide: 'fair' },
  };

  for (const [name, port, worst] of [
    ['ElectreTriBMInference-PyXMCDA', 'reference_alts', 'b1'],
    ['LearnMRSortMIP-oso', 'profiles_perfs', 'b2'],
  ]) {
    it(`${name} lists as compatible what mrSort restores, and calls the worst profile ${worst}`, async () => {
      const answer = await run(name, problem);
      expect(answer.cat_profiles[worst]).to.eql(['poor', 'fair']);
      const { assignments } = await run('mrSort', {
        ...segment,
        weights: answer.crit_weights,
        categoriesProfiles: answer.cat_profiles,
        profilesPerformanceTable: answer[port],
        parameters: answer.lambda,
      });
      const restored = Object.keys(problem.assign).filter((id) => assignments[id] === problem.assign[id]);
      expect(answer.compatible_alts).to.have.members(restored).and.length(2);
    });
  }
});

describe('IRIS-CppXMCDA', () => {
  const name = 'IRIS-CppXMCDA';

  it('narrows the ranges by a constraint on the weights', async () => {
    // suburb meets both profiles on rent, and on commute the lower one only; centre meets both on commute.
    const rangesUnder = async (operator, rhs) => {
      const criteriaLinearConstraints = [{ coefficients: { rent: 1 }, operator, rhs }];
      const answer = await documentsFrom(
        name,
        example(name, { alternativesAffectations: undefined, criteriaLinearConstraints }),
      );
      return contentIn(answer.alternativesAffectations_robustAssignments).get('suburb');
    };
    expect(await rangesUnder('leq', 0.4)).to.eql({ lower: 'maybe', upper: 'maybe' });
    expect(await rangesUnder('geq', 0.4)).to.eql({ lower: 'maybe', upper: 'visit' });
  });

  it('refuses a veto, and an example that no weights meet', async () => {
    await expectRefusal(
      run(name, example(name, { criteria: catalogue.get('UTA-ITTB').example.criteria })),
      '"rent" has a veto',
    );
    await expectRefusal(
      run(name, example(name, { alternativesAffectations: { harbour: 'reject' } })),
      'inconsistent',
      'assignment of harbour',
    );
  });
});
