import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import * as flats from '../../../services/legacy/examples.js';
import { draw } from '../../../src/engine/answer/pictures.js';
import { execute } from '../../../src/engine/execute.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { documentOf } from '../../support/documents.js';
import { documentsFrom, exampleOf, refusalFrom } from '../../support/legacy.js';

/** The description of the picture, a sentence a line. */
async function told(name, changes) {
  const { answer } = await execute(catalogue.get(name), { inputs: exampleOf(name, changes) }, draw, {
    limits: defaultLimits,
  });
  return /<desc>(.*)<\/desc>/s.exec(answer)[1].split('\n');
}

async function arrows(name, changes) {
  return (await told(name, changes)).flatMap(
    (line) => /^(\w)\w* has an arrow to (\w)/.exec(line)?.slice(1).join('') ?? [],
  );
}

describe('the legacy plots', function () {
  this.timeout(30_000);

  it('answer in XMCDA 2 with the concept of the values, and a set even of one', async () => {
    const alternativesValues = documentOf('4.0.0', ['alternativesValues', { centre: -1 }, { concept: 'flows' }]);
    const inputs = { alternatives: documentOf('4.0.0', ['alternatives', flats.alternatives]), alternativesValues };
    const { alternativesValuesPlot: plot, messages } = await documentsFrom('plotAlternativesValues-RXMCDA', inputs);
    expect(plot).to.match(
      /XMCDA-2.0.0.*<alternativeValue mcdaConcept="flows"><alternativesSet>.*centre.*<image>iVBOR/s,
    );
    expect(messages).to.match(/lack of a value.*harbour.*suburb/);
  });

  it('put the largest value at the top of a chain, unless asked otherwise', async () => {
    const values = { harbour: 1, centre: 2, suburb: 2 };
    const chain = ['2: centre, suburb.', '1: harbour.'];
    expect(await told('plotAlternativesValuesPreorder-RXMCDA', { alternativesRanks: values })).to.deep.equal(chain);
    const inputs = { alternativesValues: values, options: { plot_order: 'Increasing' } };
    expect(await told('plotAlternativesValuesPreorder-ITTB', inputs)).to.deep.equal(chain.toReversed());
  });

  it('choose the arrows of a graph by the rule of each provider', async () => {
    const alternativesComparisons = flats.relation([1, 0.5, 0.2], [0, 1, 0.9], [-0.7, null, 1]);
    const cut = (cutLevel) => arrows('plotAlternativesComparisons-RXMCDA', { alternativesComparisons, cutLevel });
    expect(await cut({})).to.deep.equal(['hc', 'hs', 'ch', 'cs', 'sh']);
    expect(await cut({ cutlevel: 0.5 })).to.deep.equal(['hc', 'cs']);
    expect(await cut({ bipolarCutLevel: 0.6 })).to.deep.equal(['cs', 'sh']);
    const name = 'plotAlternativesComparisons-ITTB';
    expect(await told(name, { alternativesComparisons })).to.include('harbour has an arrow to centre, of value 0.5.');
    const binary = flats.relation([1, 1, 1], [0, 1, 1], [0, 0, 1]);
    const inputs = {
      alternativesComparisons: binary,
      methodGraphOptions: null,
      options: { transitive_reduction: 'true' },
    };
    expect(await arrows(name, inputs)).to.deep.equal(['hc', 'cs']);
  });

  it('draw a Hasse diagram of every listed pair, with or without clusters', async () => {
    const name = 'plotAlternativesHasseDiagram-PUT';
    const preferenceRelation = flats.relation([0, 0, 0], [0, 0, 0], [null, null, 0]);
    expect(await told(name, { preferenceRelation })).to.include('centre shares a box with harbour.');
    expect(await arrows(name, { preferenceRelation, parameters: { cluster: false } })).to.deep.equal([
      'hc',
      'hs',
      'ch',
      'cs',
    ]);
    expect(await arrows(name, {})).to.deep.equal(['hs', 'sc']);
    expect(await arrows(name, { parameters: { transitiveReduction: false } })).to.have.length(3);
  });

  it('put an alternative in each of its categories, in the order of their ranks', async () => {
    const name = 'plotAlternativesAffectations-ITTB';
    const inputs = {
      alternativesAffectations: { harbour: ['reject', 'visit'], centre: 'reject' },
      options: { order: 'categories' },
    };
    const ranked = {
      ...inputs,
      categories: ['maybe', 'reject', 'visit'],
      categoriesValues: { visit: 1, maybe: 2, reject: 3 },
    };
    expect(await told(name, ranked)).to.deep.equal(['visit: harbour.', 'maybe: harbour.', 'reject: harbour, centre.']);
    expect(await refusalFrom(name, exampleOf(name, inputs))).to.match(/^categories: this input is missing/);
  });

  it('turn the rays of a star round only when asked to', async () => {
    const name = 'plotStarGraphPerformanceTable-ITTB';
    expect((await told(name, {})).join()).to.match(/harbour\. rent: 62.5/);
    expect((await told(name, { options: {} })).join()).to.match(/harbour\. rent: 37.5/);
  });

  it('sort each column of a table by its own values', async () => {
    const inputs = {
      performanceTable: flats.performances,
      methodParameters: null,
      plotOptions: { order_by: 'values' },
    };
    const [rent, commute] = await told('plotNumericPerformanceTable-ITTB', inputs);
    expect(rent).to.match(/^rent. suburb.*harbour.*centre/);
    expect(commute).to.match(/^commute. centre.*harbour.*suburb/);
  });
});
