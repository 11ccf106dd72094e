// Expected values are worked out by hand from the three flats.
import { expect } from 'chai';
import * as flats from '../../../services/legacy/examples.js';
import { transitiveReduction } from '../../../src/methods/common/transitive-reduction.js';
import { answerFrom, documentsFrom, exampleOf, pairsIn, refusalFrom, textsOf } from '../../support/legacy.js';

const answer = (name, changes) => answerFrom(name, exampleOf(name, changes));

describe('the ITTB and UTAR tools', () => {
  it('filter with both bounds included, and say when nothing is left', async () => {
    const filter = (methodParameters) => answer('performanceTableFilter-ITTB', { methodParameters });
    const some = await filter({ 'criteria_filter.rent': [950, null], 'criteria_filter.commute': [10, 24] });
    expect(some.filteredPerformanceTable.rows).to.deep.equal({ centre: [1200, 10] });
    expect(textsOf(await filter({ 'criteria_filter.rent': [null, 1] }))).to.include('No alternative meets');
  });

  it("let a criterion's own transformation win, and copy a column that has none", async () => {
    const transform = async (options) =>
      (await answer('performanceTableTransformation-ITTB', { options })).transformedPerformanceTable.rows.harbour;
    const own = { 'criteria_transformations.commute': 'by_max' };
    expect(await transform(own)).to.deep.equal([950, 0.5]);
    expect(await transform({ ...own, global_transformation: 'min_max' })).to.deep.equal([0.375, 0.5]);
  });

  it('sort a value on a limit upwards, and name those in no interval', async () => {
    const sorted = await answer('sortAlternativesValues-ITTB', { alternativesValues: { harbour: 1, centre: 0.45 } });
    expect(sorted.affectations).to.deep.equal({ centre: 'maybe' });
    expect(textsOf(sorted)).to.match(/"harbour".*"suburb"/);
  });

  it('keep the arcs of a cycle, and those that only a cycle implies', () => {
    const reduce = (text) =>
      transitiveReduction(text.split(' ').map(([row, column]) => ({ row, column })))
        .map(({ row, column }) => row + column)
        .join(' ');
    expect(reduce('ad ab bc cd aa')).to.equal('ab bc cd');
    expect(reduce('ab ba ac bc cd ad')).to.equal('ab ba ac bc cd');
  });

  it('hold a function flat beyond its points, and give the messages under both names', async () => {
    const name = 'computeNormalisedPerformanceTable-UTAR';
    const valueFunctions = {
      ...flats.valueFunctions,
      rent: [
        [1000, 0],
        [900, 1],
        [900, 1],
      ],
    };
    const { normalizedPerformanceTable } = await answer(name, { valueFunctions });
    expect(Object.values(normalizedPerformanceTable.rows).map(([x]) => x)).to.deep.equal([0.5, 0, 1]);
    const { message, messages } = await documentsFrom(name, exampleOf(name, { valueFunctions }));
    expect(message).to.equal(messages).and.include('does not reach');
  });

  it('cut a relation into a list of pairs, or into any two numbers', async () => {
    const inputs = (options) => exampleOf('cutRelation-ITTB', { options: { cut_threshold: 0.75, ...options } });
    const { output_relation } = await documentsFrom('cutRelation-ITTB', inputs({ classical_output: 'crisp' }));
    expect(pairsIn(output_relation)).to.deep.equal([
      'harbour>harbour',
      'harbour>centre',
      'centre>centre',
      'suburb>suburb',
    ]);
    const other = await answerFrom(
      'cutRelation-ITTB',
      inputs({ classical_output: 'other_binary', true: 7, false: -1 }),
    );
    expect(other.output_relation.rows.harbour).to.deep.equal([7, 7, -1]);
  });

  const scales = (lines) => ({
    criteriaScales: `criterion,scale,direction,label,number\n${lines}`,
    'criteriaScales.csv': undefined,
  });
  it('find the header of a list of scales below a title', async () => {
    const name = 'csvToXMCDA-criteriaScales-PyXMCDA';
    const csv = 'Our scales\n\ncriterion,scale,direction,label,number\ng,s,max,,\n';
    expect((await answerFrom(name, { criteriaScales: csv })).criteria).to.deep.equal(['g']);
  });

  const refusals = [
    [
      'performanceTableFilter-ITTB',
      { methodParameters: { 'criteria_filter.rnet': [0, 1] } },
      '"rnet" is not one of the criteria',
    ],
    ['performanceTableFilter-ITTB', { methodParameters: { 'criteria_filter.rent': [2, 1] } }, 'above its upper bound'],
    ['performanceTableTransformation-ITTB', { options: { other: 1 } }, 'options: it holds neither'],
    ['computeNumericPerformanceTable-ITTB', { criteriaScales: undefined }, '"harbour" has "bright" on "light"'],
    [
      'sortAlternativesValues-ITTB',
      { categoriesLimits: { low: [null, 2], high: [1, null] } },
      '"low" and "high" overlap',
    ],
    ['generalWeightedSum-UTAR', { weights: { rent: 1, commute: -1 }, norm: { on: 'TRUE' } }, 'the weights sum to 0'],
    [
      'multipleAlternativesValuesKendalls-RXMCDA',
      { alternativesValues1: null, alternativesValues3: null },
      'two lists or more',
    ],
    ['csvToXMCDA-valueFunctions-PyXMCDA', { 'valueFunctions.csv': ',,1,2\n' }, 'line 1: it names no criterion'],
    ['csvToXMCDA-categoriesProfiles-PyXMCDA', { 'categoriesProfiles.csv': 'p,a,b\nq,b\n' }, 'line 2: found 2 cells'],
    ['csvToXMCDA-criteriaScales-PyXMCDA', scales('g,s,max,,\nh,s,min,,\n'), 'is defined twice'],
    ['csvToXMCDA-criteriaScales-PyXMCDA', scales('g,s,max,good,1\n,,,bad,\n'), 'no number for "bad"'],
    ['csvToXMCDA-criteriaScales-PyXMCDA', scales('g,s,max,minimum,2\n,,,maximum,1\n'), 'above its maximum'],
  ];
  for (const [name, changes, text] of refusals)
    it(`refuse with ${text}`, async () => expect(await refusalFrom(name, exampleOf(name, changes))).to.include(text));
});

describe('smaa2-jsmaa', () => {
  it('gives central weights, and a confidence of 1 without intervals', async () => {
    const performanceTable = { columns: ['rent', 'commute'], rows: { cheap: [0, 1], near: [1, 0], neither: [1, 1] } };
    const { centralWeights, confidenceFactors } = await answer('smaa2-jsmaa', { performanceTable });
    // cheap wins where the uniform weight of rent is above a half.
    expect(centralWeights.rows.cheap[0]).to.be.closeTo(0.75, 0.01);
    expect(confidenceFactors).to.deep.equal({ cheap: 1, near: 1 });
  });

  it('gives the share of the draws of the intervals as the confidence', async () => {
    const performanceTable = { columns: ['rent'], rows: { unsure: [{ lower: 0, upper: 4 }], sure: [1] } };
    const { confidenceFactors } = await answerFrom('smaa2-jsmaa', {
      criteria: ['rent'],
      criteriaScales: { rent: 'min' },
      performanceTable,
    });
    expect(confidenceFactors.unsure).to.be.closeTo(0.25, 0.05);
  });
});
