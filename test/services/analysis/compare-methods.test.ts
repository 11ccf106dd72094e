import { expect } from 'chai';
import { compareMethodsService } from '../../../services/analysis/compare-methods.js';
import { offers } from '../../../services/examples.js';
import { catalogue } from '../../../services/index.js';
import { asJson, execute } from '../../../src/engine/execute.js';
import { defaultLimits as limits } from '../../../src/model/limits.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { seesaw, textsOf } from './problems.js';

const compare = (methods, more = {}) =>
  run('compareMethods', { ...seesaw, weights: { x: 0.7, y: 0.3 }, ...more, parameters: methods && { methods } });

/** A method that divides by the values of a min criterion cannot take the 0 of y. */
const withCost = { criteriaScales: { x: 'max', y: 'min' } };

describe('compareMethods', () => {
  // saw gives a, c, b; maximin c, then a and b tied; maximax the reverse of that.
  it('tabulates ranks, their tau-b and the majority order', async () => {
    expectClose(await compare(['saw', 'maximin', 'MAXIMAX']), {
      rankings: { columns: ['saw', 'maximin', 'maximax'], rows: { a: [1, 2, 1], b: [3, 2, 1], c: [2, 1, 3] } },
      correlations: { rows: { saw: [null, 0, 0], maximin: [0, null, -1], maximax: [0, -1, null] } },
      ranks: { a: 1, b: 3, c: 2 },
    });
    expectClose((await compare(['saw', 'mle'])).correlations.rows.saw, [null, 1]);
  });

  it('has no correlation for a method that ties everything', async () => {
    const { correlations } = await compare(['saw', 'mle', 'laplace'], { alternatives: ['a', 'b'] });
    expect(correlations.columns).to.deep.equal(['saw', 'mle']);
  });

  it('tries every method with directions and weights, and says why some refuse', async () => {
    const answer = await compare(undefined, withCost);
    expect(answer.rankings.columns).to.include.members(['topsis', 'electre3', 'promethee2']);
    expect(answer.rankings.columns).to.not.include('mle').and.to.not.include('psi').and.to.not.include('saw');
    expect(textsOf(answer, 'warning').join()).to.match(
      /saw is left out; its reason was performanceTable: .*srmp is left out/,
    );
  });

  it('keeps the default list of the first release, which all only extends', async () => {
    const released = `saw wpm waspas topsis vikor aras cocoso codas copras edas gra lmaw mabac mairca marcos mooraRatio
      mooraReference moosra ocra piv rov todim electreNet ram cradis spotis maut electre2 electre3 promethee2`.split(
      /\s+/,
    );
    const usual = await run('compareMethods', offers);
    expect(usual.rankings.columns).to.deep.equal(released);
    expect(textsOf(usual, 'warning').map((text) => text.split(' ')[0])).to.deep.equal(['srmp', 'profileMatching']);
    const newcomer = { ...catalogue.get('saw'), name: 'newcomer' };
    const { inputs, solve } = compareMethodsService([newcomer, catalogue.get('topsis')]);
    const columnsOf = async (parameters) => {
      const service = { ...catalogue.get('compareMethods'), inputs, solve };
      return (await execute(service, { inputs: { ...offers, parameters } }, asJson, { limits })).answer.rankings
        .columns;
    };
    expect(await columnsOf({})).to.deep.equal(['topsis']);
    expect(await columnsOf({ methods: 'all' })).to.deep.equal(['topsis', 'newcomer']);
  });

  it('refuses when a method that was asked for does, or all do', async () => {
    await expectRefusal(compare(['topsis', 'saw'], withCost), 'performanceTable', 'saw');
    await expectRefusal(compare(undefined, { weights: { x: -1, y: 1 } }), 'weights', '"x"');
    await expectRefusal(compare(['topsys']), '"topsys"', '"topsis"');
  });

  it('hands a parameter to all methods that have it, or to one', async () => {
    // hurwicz runs from maximin to maximax.
    const firsts = async (methodParameters) =>
      (await compare(['saw', 'hurwicz'], { methodParameters })).rankings.rows.c;
    expect(await firsts({ alpha: 0, normalization: 'sum' })).to.deep.equal([2, 1]);
    expect(await firsts({ alpha: 0, 'hurwicz.alpha': 1 })).to.deep.equal([2, 3]);
    await expectRefusal(firsts({ alhpa: 0 }), 'methodParameters', '"alhpa"', '"alpha"');
  });
});
