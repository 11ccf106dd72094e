import { expect } from 'chai';
import fc from 'fast-check';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { expectClose } from '../../support/expect.js';
import { answerFrom, contentIn, documentsFrom, exampleOf, forPut, refusalFrom } from '../../support/legacy.js';
import { cell, numbered, problemOf, tenthsProblems, withTypicalProfiles } from '../../support/outranking.js';

const runs = { seed: 17, numRuns: 15 };
const tag = (name, content, attributes = '') => `<${name}${attributes}>${content}</${name}>`;
const each = (record, write) => Object.entries(record).map(write).join('');

/** A matrix in JSON agrees with a legacy relation on all its entries. */
function expectSameMatrix(matrix, document) {
  const pairs = [...contentIn(document)].filter(({ row, column }) => row !== column);
  expect(pairs.length).to.equal(matrix.columns.length * (matrix.columns.length - 1));
  for (const { row, column, value } of pairs) expectClose(value.value ?? value, cell(matrix, row, column));
}

function interactions(...entries) {
  const entry = ([kind, one, other, k]) => {
    const set = [one, other].map((id) => tag('element', tag('criterionID', id))).join('');
    return tag('criterionValue', tag('criteriaSet', set) + tag('value', tag('real', k)), ` mcdaConcept="${kind}"`);
  };
  return xmcda2(tag('criteriaValues', entries.map(entry).join(''), ' mcdaConcept="criteriaInteractions"'));
}

const cut = async (inputs, credibility, cut_threshold) =>
  (
    await documentsFrom('cutRelationCrisp-PUT', {
      ...inputs,
      credibility,
      method_parameters: { ...inputs.method_parameters, cut_threshold },
    })
  ).outranking;

describe('a chain of the further PUT steps of ELECTRE', () => {
  it('equals electre3 with reinforced preference and counter-veto', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4, 2), async (problem) => {
        for (const own of Object.values(problem.criteriaThresholds))
          Object.assign(own, { reinforced_preference: own.preference + 0.1, counter_veto: own.preference + 0.2 });
        const [inputs, factors] = [forPut(problem), { g1: 2, g2: 1.5, g3: 3 }];
        const { credibility } = await documentsFrom('ElectreCredibilityWithCounterVeto-PUT', {
          ...(await documentsFrom('ElectreConcordanceReinforcedPreference-PUT', {
            ...inputs,
            reinforcement_factors: factors,
          })),
          ...(await documentsFrom('ElectreDiscordance-PUT', inputs)),
          alternatives: inputs.alternatives,
          method_parameters: { with_denominator: true },
        });
        expectSameMatrix(
          (await answerFrom('electre3', { ...problem, reinforcementFactors: factors })).credibility,
          credibility,
        );
      }),
      runs,
    ));

  it('has the concordance of electre3 with strengthening and weakening, and adds up repeated entries', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4, 2), async (problem) => {
        const { concordance } = await documentsFrom('ElectreConcordanceWithInteractions-PUT', {
          ...forPut(problem),
          interactions: interactions(
            ['strengthening', 'g1', 'g2', 1],
            ['strengthening', 'g2', 'g1', 2],
            ['weakening', 'g3', 'g1', -0.5],
          ),
        });
        const own = await answerFrom('electre3', {
          ...problem,
          interactions: { columns: ['g2', 'g3'], rows: { g1: [3, -0.5] } },
        });
        expectSameMatrix(own.concordance, concordance);
      }),
      runs,
    ));

  it('equals electreTriC', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4).map(withTypicalProfiles), async (problem) => {
        const central = ([id, category]) =>
          tag('categoryProfile', tag('alternativeID', id) + tag('central', tag('categoryID', category)));
        const ranked = ([id, rank]) => tag('category', tag('rank', tag('integer', rank)), ` id="${id}"`);
        const inputs = {
          ...forPut(problem, { comparison_with: 'central_profiles', with_denominator: true, use_partials: true }),
          classes: xmcda2(tag('categories', each(problem.categoriesRanks, ranked))),
          classes_profiles: xmcda2(tag('categoriesProfiles', each(problem.profilesAssignments, central))),
        };
        const { credibility } = await documentsFrom('ElectreCredibility-PUT', {
          ...inputs,
          ...(await documentsFrom('ElectreConcordance-PUT', inputs)),
          ...(await documentsFrom('ElectreDiscordance-PUT', inputs)),
        });
        const outranking = await cut(inputs, credibility, 0.75);
        const old = await documentsFrom('ElectreTri-CClassAssignments-PUT', { ...inputs, credibility, outranking });
        const { assignments } = await answerFrom('electreTriC', problem);
        for (const [id, { lower, upper }] of contentIn(old.assignments))
          expect(lower === upper ? lower : [lower, upper], id).to.deep.equal(assignments[id]);
      }),
      runs,
    ));

  it('finds the kernel of electre1v', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(5, 2), async (problem) => {
        for (const own of Object.values(problem.criteriaThresholds))
          Object.assign(own, { indifference: 0, preference: 0 });
        const inputs = forPut(problem);
        const { concordance } = await documentsFrom('ElectreConcordance-PUT', inputs);
        const { discordance_aggregated } = await documentsFrom('ElectreIsDiscordanceBinary-PUT', inputs);
        const { outranking } = await documentsFrom('ElectreCrispOutrankingAggregation-PUT', {
          ...inputs,
          concordance: await cut(inputs, concordance, 0.75),
          discordance: await cut(inputs, discordance_aggregated, 1),
        });
        const { kernel } = await answerFrom('ELECTRE_I_Kernel-PUT', {
          alternatives: inputs.alternatives,
          outranking_matrix: outranking,
        });
        expect(Object.keys(kernel).flatMap((id) => id.split('_'))).to.have.members(
          (await answerFrom('electre1v', problem)).kernel,
        );
      }),
      runs,
    ));

  it('has the credibilities of electre4 where no lead lies on p and the criteria are even in number', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(...Array(4).fill(fc.nat(8))), { minLength: 2, maxLength: 5 }),
        async (rows) => {
          const { weights, ...problem } = problemOf(numbered(...rows), { thresholds: Array(4).fill([1, 2.5, 6]) });
          const { credibility } = await documentsFrom('ElectreIVCredibility-PUT', forPut({ ...problem, weights }));
          expectSameMatrix((await answerFrom('electre4', problem)).credibility, credibility);
        },
      ),
      runs,
    ));

  it('refuses interactions that contradict each other or name no criterion', async () => {
    const name = 'ElectreConcordanceWithInteractions-PUT';
    const refusal = (...entries) => refusalFrom(name, exampleOf(name, { interactions: interactions(...entries) }));
    expect(await refusal(['strengthening', 'rent', 'commute', 0.1], ['weakening', 'commute', 'rent', -0.1])).to.include(
      'both',
    );
    expect(await refusal(['strengthening', 'rent', 'light', 0.1])).to.include('"light"');
    expect(await refusal(['weakening', 'rent', 'commute', -0.4])).to.include('"commute"');
  });
});

describe('the Rubis services', () => {
  const inputsOf = (problem) => {
    const { alternatives, criteria } = forPut(problem);
    return { alternatives, criteria, performanceTable: problem.performanceTable };
  };
  const robustness = async (inputs, criteriaWeights) =>
    (await documentsFrom('CondorcetRobustnessRelation-PyXMCDA', { ...inputs, criteriaWeights }))
      .alternativesComparisons;

  it('learn weights that are no heavier than the true ones, and that give the same majorities', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4, 2), async (problem) => {
        const inputs = inputsOf(problem);
        const stated = await robustness(inputs, problem.weights);
        const { criteriaWeights } = await answerFrom('weightsFromCondorcetAndPreferences-PyXMCDA', {
          ...inputs,
          alternativesComparisons: stated,
          maxWeight: { maxWeight: 5 },
        });
        const total = (weights) => Object.values(weights).reduce((sum, weight) => sum + weight);
        expect(total(criteriaWeights)).to.be.at.most(total(problem.weights));
        const [before, after] = [stated, await robustness(inputs, criteriaWeights)].map((document) =>
          Array.from(contentIn(document), ({ value }) => value.value ?? value),
        );
        before.forEach((value, k) => value !== 0 && expect(after[k] / value).to.be.at.least(1));
      }),
      runs,
    ));

  it('follow a comparison of sets of criteria', async () => {
    const side = (name, ...ids) =>
      tag(name, tag('criteriaSet', ids.map((id) => tag('element', tag('criterionID', id))).join('')));
    const pair = tag('pair', side('initial', 'g1') + side('terminal', 'g2', 'g3'));
    const inputs = {
      ...inputsOf(problemOf(numbered([1, 1, 1]))),
      alternativesComparisons: { columns: ['a1'], rows: { a1: [3] } },
      criteriaComparisons: xmcda2(tag('criteriaComparisons', tag('pairs', pair))),
    };
    const name = 'weightsFromCondorcetAndPreferences-PyXMCDA';
    const { criteriaWeights } = await answerFrom(name, { ...inputs, maxWeight: { maxWeight: 3 } });
    expect(criteriaWeights).to.deep.equal({ g1: 3, g2: 1, g3: 1 });
    expect(await refusalFrom(name, { ...inputs, maxWeight: { maxWeight: 2 } })).to.include('infeasible');
    expect(await refusalFrom(name, { ...inputs, maxWeight: { maxWeight: 1e9 } })).to.include('limit');
  });

  it('order weights as numbers, and heed a weak veto without a veto', async () => {
    // The heaviest criterion alone is for a1, and outweighs the other by 10 to 9.
    const value = async (thresholds) => {
      const document = await robustness(inputsOf(problemOf(numbered([1, 0], [0, 5]), { thresholds })), {
        g1: 10,
        g2: 9,
      });
      const { value } = [...contentIn(document)][1];
      return value.value ?? value;
    };
    expect([await value([]), await value([{}, { weakVeto: 4 }])]).to.deep.equal([2, -3]);
  });
});
