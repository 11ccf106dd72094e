// The TOPSIS, RXMCDA and ITTB services and the weighted sum. All expected values are worked out by hand from their rules.
import { expect } from 'chai';
import fc from 'fast-check';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const alternatives = ['a', 'b', 'c', 'd'];
const values = (...numbers) => Object.fromEntries(numbers.map((x, i) => [alternatives[i], x]));
const table = (...rows) => ({ columns: ['x', 'y'], rows: values(...rows) });
const contentOf = (document) => readXmcda(document).fragments[0].content;
const pairsOf = (document) => Array.from(contentOf(document) as never, ({ row, column }) => row + column).join(' ');

/** All pairs of the ids, with 1 for those that are named. */
function relation(holds: string, ids = alternatives) {
  return { columns: ids, rows: Object.fromEntries(ids.map((a) => [a, ids.map((b) => Number(holds.includes(a + b)))])) };
}

describe('the TOPSIS steps', () => {
  const inputs = {
    alternatives: ['other'],
    criteria: ['x', 'y'],
    criteria_scales: { x: 'min', y: 'max' },
    performance: table([3, 0], [-4, 0]),
    weights: { x: 10, y: 1 },
  };
  const first = (changes) => run('TOPSIS_normalizationAndWeighting-PUT', { ...inputs, ...changes });
  const point = (...rows) => ({ ideal_positive: table(...rows), ideal_negative: table([3, 0]) });

  it('keep the weights, the signs and a column of zeros, for the rows of the table', async () => {
    expectClose((await first({})).performance, table([6, 0], [-8, 0]));
  });

  it('leave out what is inactive, before they normalise', async () => {
    const inactive = xmcda2('<alternatives><alternative id="b"><active>false</active></alternative></alternatives>');
    const { performance } = await first({ alternatives: inactive, criteria: ['x'] });
    expect(performance).to.deep.equal({ columns: ['x'], rows: { a: [10] } });
  });

  it('warn of a negative weight', async () => {
    expect((await first({ weights: { x: -1, y: 1 } })).messages[0].text).to.include('"x" is negative');
  });

  it('find the extremes by direction, and measure against any two points', async () => {
    const { ideal_positive, ideal_negative } = await run('TOPSIS_extremeAlternatives-PUT', inputs);
    expect([ideal_positive.rows, ideal_negative.rows]).to.deep.equal([{ positive: [-4, 0] }, { negative: [3, 0] }]);
    const { scores } = await run('TOPSIS_ranking-PUT', { ...inputs, ...point([-1, 4]) });
    expectClose(Object.entries(scores), Object.entries({ b: 7 / 12, a: 0 }));
  });

  it('refuse what is missing, a second extreme row, and a division by zero', async () => {
    await expectRefusal(first({ criteria_scales: undefined }), 'criteria: "x" has no preference direction');
    await expectRefusal(first({ criteria_scales: { x: 'min' } }), 'criteria_scales: "y"');
    await expectRefusal(first({ weights: { x: 1 } }), 'weights: "y" has no weight');
    await expectRefusal(first({ performance: table([1, null]) }), 'performance: "a" has no value on "y"');
    const last = (...rows) => run('TOPSIS_ranking-PUT', { ...inputs, ...point(...rows) });
    await expectRefusal(last([1, 1], [2, 2]), 'ideal_positive', 'exactly one');
    await expectRefusal(last([1, null]), 'ideal_positive', '"y"');
    await expectRefusal(last([3, 0]), 'performance: "a"', 'divides by zero');
  });
});

describe('weightedSum-PyXMCDA', () => {
  const inputs = {
    criteria: ['x', 'y'],
    performanceTable: table([1, 2], [3, 5], [null, 1]),
    criteriaWeights: { x: 4, y: -1 },
  };

  it('takes the weights as they are, and follows the list of alternatives', async () => {
    const { alternativesValues } = await run('weightedSum-PyXMCDA', { ...inputs, alternatives: ['b', 'a'] });
    expect(Object.entries(alternativesValues)).to.deep.equal(Object.entries({ b: 7, a: 2 }));
  });

  it('refuses an active alternative that lacks a value', async () => {
    for (const id of ['c', 'd'])
      await expectRefusal(
        run('weightedSum-PyXMCDA', { ...inputs, alternatives: ['a', id] }),
        `"${id}" has no value on "x"`,
      );
  });
});

describe('the RXMCDA services on values', () => {
  const rank = async (overallValues, maxMin?) =>
    (await run('rankAlternativesValues-RXMCDA', { alternatives, overallValues, maxMin: maxMin && { maxMin } }))
      .alternativesRanks;

  it('rank exactly, in the order of the values, those that are in both inputs', async () => {
    const ranks = await rank({ c: 0.1 + 0.2, stray: 'none', a: 0.3 });
    expect(Object.entries(ranks)).to.deep.equal(Object.entries({ c: 2, a: 1 }));
    await expectRefusal(rank({ stray: 1 }), 'overallValues', 'no active alternative');
    await expectRefusal(rank({ a: null }), '"a" is NA');
    await expectRefusal(rank({ a: 1 }, 'best'), 'maxMin', '"best"');
  });

  it('invert from the largest rank, not from the count', async () => {
    expect(await rank(values(1, 5, 5, 9), 'max')).to.deep.equal(values(4, 3, 3, 1));
    expect(await rank(values(1, 5, 5, 5), 'max')).to.deep.equal(values(2, 1, 1, 1));
    const invert = (alternativesValues) => run('invertAlternativesRanks-RXMCDA', { alternatives, alternativesValues });
    expect((await invert({ ...values(2, 7), stray: 9.5 })).alternativesRanks).to.deep.equal(values(6, 1));
    for (const bad of [0, 1.5]) await expectRefusal(invert(values(1, bad)), `"b" is ${bad}`);
  });

  it('give tau-b by id, with the alternatives used', async () => {
    const kendall = (alternativesValues2) =>
      run('alternativesValuesKendall-RXMCDA', {
        alternatives,
        alternativesValues1: values(1, 2, 3),
        alternativesValues2,
      });
    const answer = await kendall({ c: 5, b: 5, a: 1, stray: 0 });
    expectClose(contentOf(answer.kendall), { members: ['a', 'b', 'c'], value: 2 / Math.sqrt(3 * 2) });
    await expectRefusal(kendall(values(1, 2)), 'alternativesValues2: "c"');
    await expectRefusal(kendall(values(1, 2, 3, 4)), 'alternativesValues1: "d"');
    await expectRefusal(kendall(values(1, 1, 1)), 'alternativesValues2', 'divides by zero');
  });

  it('compare flows exactly, and list the diagonal and both pairs of a tie', async () => {
    const flows = { positiveFlows: values(0.3, 0.3, 0.1 + 0.2, 0.9), negativeFlows: values(0.5, 0.5, 0.5, 0.6) };
    const { promethee1 } = await run('Promethee1Ranking-RXMCDA', { alternatives, ...flows });
    expect(pairsOf(promethee1)).to.equal('aa ab ba bb ca cb cc dd');
  });

  it('chain ranks, with ties in the order of the input', async () => {
    const name = 'convertAlternativesRanksToAlternativesComparisons-RXMCDA';
    const inputs = { alternatives, alternativesRanks: { d: 2, a: 2, b: 1 } };
    const { alternativesOrder } = await run(name, { ...inputs, separationThreshold: { separationThreshold: 0.5 } });
    expect(alternativesOrder).to.deep.equal({ columns: ['d', 'a'], rows: { b: [0.5, null], d: [null, 0.5] } });
    await expectRefusal(run(name, inputs), 'separationThreshold', 'missing');
  });
});

describe('criteriaDescriptiveStatistics-RXMCDA', () => {
  const describeTable = (performanceTable, criteria = ['x', 'y', 'absent']) =>
    run('criteriaDescriptiveStatistics-RXMCDA', { alternatives, criteria, performanceTable });

  it('describes the criteria that the table has, with NA for the correlations of a constant one', async () => {
    expectClose(await describeTable(table([10, 0.1], [1, 0.1], [3, 0.1], [2, 0.1])), {
      means: { x: 4, y: 0.1 },
      medians: { x: 2.5 },
      mins: { x: 1 },
      maxes: { x: 10 },
      variances: { x: 50 / 3, y: 0 },
      standardDeviations: { x: Math.sqrt(50 / 3) },
      correlation: { rows: { x: [1, null], y: [null, null] } },
    });
    expectClose(await describeTable(table([1, 3], [2, 1], [3, 2])), {
      medians: { y: 2 },
      correlation: { rows: { x: [1, -0.5] } },
    });
  });

  it('refuses one alternative, no criterion and an empty cell', async () => {
    await expectRefusal(describeTable(table([1, 2])), 'divides by zero');
    await expectRefusal(describeTable(table([1, 2], [3, 4]), ['absent']), 'no active criterion');
    await expectRefusal(describeTable(table([1, 2], [3, null])), '"b" has no value on "y"');
  });
});

describe('the services on qualifications', () => {
  const distil = (provider, outrankingRelation, ids = alternatives) =>
    run(`alternativesRankingViaQualificationDistillation-${provider}`, { alternatives: ids, outrankingRelation });

  it('count the pairs of value 1, loops too, under either name of the port', async () => {
    const alternativesComparisons = { columns: ['a', 'b', 'stray'], rows: { a: [1, 1, 1], b: [0.9, null, 1] } };
    const answer = await run('computeAlternativesQualification-RXMCDA', {
      alternatives: ['c', 'b', 'a'],
      alternativesComparisons,
    });
    expect(Object.entries(answer.alternativesQualification)).to.deep.equal(Object.entries({ b: -1, a: 1 }));
    expect([answer.alternativesStrength, answer.alternativesWeakness]).to.deep.equal([values(2, 0), values(1, 1)]);
    expect(answer.messages[0].text).to.include('"b" over "a" has 0.9');
  });

  it('take a pair without a value for one that does not hold', async () => {
    const pair =
      '<initial><alternativeID>a</alternativeID></initial><terminal><alternativeID>b</alternativeID></terminal>';
    const crisp = xmcda2(`<alternativesComparisons><pairs><pair>${pair}</pair></pairs></alternativesComparisons>`);
    const { downwardsDistillation, messages } = await distil('RXMCDA', crisp);
    expect(downwardsDistillation).to.deep.equal(values(1, 1));
    expect(messages[0].text).to.include('has no value');
  });

  it('give a tie its last place upwards, unless nobody is first then', async () => {
    expectClose(await distil('RXMCDA', relation('ab ac ad bd cd')), {
      downwardsDistillation: values(1, 2, 2, 4),
      upwardsDistillation: values(1, 3, 3, 4),
    });
    expect((await distil('ITTB', relation('ac ad bc bd'))).upwardsDistillation).to.deep.equal(values(1, 1, 3, 3));
  });

  it('list a tie once for RXMCDA, and both ways, sorted, for ITTB', async () => {
    const order = async (provider) =>
      pairsOf((await distil(provider, relation('ab ac'), ['c', 'b', 'a'])).intersectionDistillation);
    expect(await order('RXMCDA')).to.equal('cb ac ab');
    expect(await order('ITTB')).to.equal('ab ac bc cb');
    await expectRefusal(distil('RXMCDA', relation('ab'), ['a']), 'two or more');
  });

  it('agree with removing the extreme qualifications step by step', async () => {
    const ids = [...'abcdefg'];
    function classes(holds: string, sign: number, rest = ids): string[][] {
      const score = (a) =>
        sign * rest.reduce((sum, b) => sum + Number(holds.includes(a + b)) - Number(holds.includes(b + a)), 0);
      const drawn = rest.filter((a) => score(a) === Math.max(...rest.map(score)));
      return rest.length === 0
        ? []
        : [
            drawn,
            ...classes(
              holds,
              sign,
              rest.filter((a) => !drawn.includes(a)),
            ),
          ];
    }
    const classesOf = (ranks) =>
      [...new Set(Object.values(ranks))].sort().map((r) => ids.filter((id) => ranks[id] === r));
    const property = fc.asyncProperty(fc.subarray(ids.flatMap((a) => ids.map((b) => a + b))), async (pairs) => {
      const holds = pairs.join(' ');
      const answer = await distil('RXMCDA', relation(holds, ids), ids);
      expect(classesOf(answer.downwardsDistillation)).to.deep.equal(classes(holds, 1));
      expect(classesOf(answer.upwardsDistillation)).to.deep.equal(classes(holds, -1).reverse());
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });
});

describe('cutRelation-ITTB', () => {
  const given = { columns: ['a', 'b', 'stray'], rows: { a: [null, 0.5, 1], b: [0.49, 1, 1] } };
  const cut = (options) => run('cutRelation-ITTB', { alternatives, relation: given, options });

  it('cuts the given pairs, at 0.5 unless told otherwise', async () => {
    expect((await cut({})).output_relation.rows).to.deep.equal({ a: [null, 1], b: [0, 1] });
    expect((await cut({ cut_threshold: 0.6, unknown: 1 })).output_relation.rows.a).to.deep.equal([null, 0]);
  });

  it('names a label that it does not serve', async () => {
    await expectRefusal(cut({ cut_type: 'bipolar' }), 'options', '"bipolar"');
    await expectRefusal(cut({ classical_output: 'other_bipolar' }), '"other_bipolar"');
  });
});
