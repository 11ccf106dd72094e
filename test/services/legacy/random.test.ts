import { expect } from 'chai';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { documentOf } from '../../support/documents.js';
import { answerFrom, exampleOf, refusalFrom, textsOf } from '../../support/legacy.js';

const TABLE = 'randomPerformanceTable-PyXMCDA';
const alternatives = Array.from({ length: 2000 }, (_, i) => `a${i}`);
const seed = { seed: 7 };
const mean = (xs) => xs.reduce((a, b) => a + b) / xs.length;
const columnOf = ({ performanceTable }, j = 0) => Object.values(performanceTable.rows).map((row) => row[j]);

describe('the generators of random data', () => {
  it('tell the seed that they drew, which repeats the answer', async () => {
    const name = 'randomAlternativesRanks-RXMCDA';
    const first = await answerFrom(name, { alternatives });
    const again = await answerFrom(name, { alternatives, seed: { seed: Number(/\d+/.exec(textsOf(first))[0]) } });
    expect(again.alternativesRanks).to.deep.equal(first.alternativesRanks);
    expect(Object.values(first.alternativesRanks).sort((a, b) => a - b)).to.deep.equal(
      alternatives.map((_, i) => i + 1),
    );
  });

  it('draw each threshold from its own stretch of the scale', async () => {
    const { criteria } = await answerFrom('randomCriteria-PyXMCDA', {
      nbCriteria: { n: 30 },
      criteriaType: { g1: 'qualitative' },
      numberOfLevels: { g1: 3 },
      thresholdsNames: { names: ['q', 'p'] },
      seed,
    });
    expect(criteria).to.include('<threshold id="q" mcdaConcept="q">');
    const [[, levels], ...others] = readXmcda(criteria).fragments.find(
      ({ tag }) => tag === 'criteriaThresholds',
    ).content;
    expect(levels.get('q').value).to.be.oneOf([1, 2]);
    expect(levels.get('p').value).to.be.oneOf([2, 3]);
    for (const [, own] of others) {
      expect(own.get('q')).to.be.within(0, 50);
      expect(own.get('p')).to.be.within(50, 100);
    }
  });

  it('restrict a normal law to the range, however wide it is', async () => {
    const draw = async (deviation) => {
      const group = (name, x) =>
        `<parameters name="${name}"><parameter name="g"><value><real>${x}</real></value></parameter></parameters>`;
      const groups = group('distributionAverage', 0) + group('normalDistributionStandardDeviation', deviation);
      const criteriaProfiles = xmcda2(`<methodParameters>${groups}</methodParameters>`);
      return columnOf(await answerFrom(TABLE, { alternatives, criteria: ['g'], criteriaProfiles, seed }));
    };
    // A half-normal law has the mean σ √(2 / π), and a very wide one is uniform.
    expect(mean(await draw(10))).to.be.closeTo(10 * Math.sqrt(2 / Math.PI), 0.5);
    const wide = await draw(1e12);
    expect(mean(wide)).to.be.closeTo(50, 2.5);
    expect(wide.every((x) => x >= 0 && x <= 100)).to.equal(true);
  });

  it('draw labels, and follow criteriaDistributions, for criteria in XMCDA 3', async () => {
    const criteriaScales = {
      g: { direction: 'max', minimum: 0, maximum: 10 },
      h: { direction: 'max', labels: { low: 1, high: 2 } },
    };
    const criteria = documentOf('3.1.0', ['criteria', ['g', 'h']], ['criteriaScales', criteriaScales]);
    const values = '<value id="min"><real>4</real></value><value id="max"><real>99</real></value>';
    const criteriaDistributions = documentOf('3.1.0', ['criteriaValues', { g: 0 }]).replace(
      /<value>.*<\/value>/,
      values,
    );
    const answer = await answerFrom(TABLE, { alternatives, criteria, criteriaDistributions, seed });
    expect([Math.min(...columnOf(answer)), Math.max(...columnOf(answer))].map(Math.round)).to.deep.equal([4, 10]);
    expect([...new Set(columnOf(answer, 1))]).to.have.members(['low', 'high']);
    const open = { alternatives, criteria, criteriaScales: { ...criteriaScales, g: 'max' } };
    expect(await refusalFrom(TABLE, open)).to.include('"g" needs a minimum and a maximum');
  });

  it('refuse what cannot be drawn, or is too large', async () => {
    const criteriaProfiles = { 'distributionAverage.rent': 1, 'normalDistributionStandardDeviation.rent': 1 };
    expect(await refusalFrom(TABLE, exampleOf(TABLE, { criteriaProfiles }))).to.match(
      /^criteriaProfiles: the mean of "rent" is 1/,
    );
    const name = 'randomCriteria-PyXMCDA';
    expect(await refusalFrom(name, exampleOf(name, { lowerBounds: { g1: 100 } }))).to.match(/^lowerBounds: /);
    expect(await refusalFrom(name, { criteriaNames: { names: ['x', 'x'] } })).to.include('"x" is repeated');
    const huge = { n: defaultLimits.maxEntries + 1 };
    expect(await refusalFrom('randomAlternatives-PyXMCDA', { nbAlternatives: huge })).to.include('--max-entries');
    const levels = { criteriaType: { g1: 'qualitative' }, numberOfLevels: { g1: huge.n } };
    expect(await refusalFrom(name, exampleOf(name, levels))).to.include('--max-entries');
  });
});
