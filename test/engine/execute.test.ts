import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { run } from '../../src/index.js';
import { defaultLimits } from '../../src/model/limits.js';
import { withLazy } from '../../src/model/lazy.js';
import { defineService, output, ports } from '../../src/engine/declare.js';
import { asJson, asXmcda, execute } from '../../src/engine/execute.js';
import { asDocuments, documentOf, twoRows, twoRowsScores } from '../support/documents.js';
import { expectClose, expectRefusal } from '../support/expect.js';

const topsis = catalogue.get('topsis');
const options = { limits: defaultLimits };
const { performanceTable, criteriaScales, weights } = twoRows;

describe('a request', () => {
  it('mixes formats and versions, and is answered like its first declared XMCDA input', async () => {
    const inputs = {
      weights: documentOf('2.1.0', ['criteriaValues', weights]),
      criteriaScales: documentOf('4.0.0', ['criteriaScales', criteriaScales]),
      performanceTable: ',x,y\na,3,0\nb,4,5\n',
    };
    expectClose((await run('topsis', inputs)).scores, twoRowsScores);
    const { answer } = await execute(topsis, { inputs }, asXmcda, options);
    expect(Object.keys(answer)).to.deep.equal(['scores', 'ranks', 'messages']);
    for (const document of Object.values(answer)) expect(document).to.include('2021/XMCDA-4.0.0');
  });

  it('is answered in 3.1.0 when no input is XMCDA', async () => {
    expect((await execute(topsis, { inputs: twoRows }, asXmcda, options)).answer.ranks).to.include('XMCDA-3.1.0');
  });

  it('is refused in its own namespace, even an unofficial one', async () => {
    const inputs = asDocuments(topsis, twoRows, '2.2.2');
    inputs.performanceTable = inputs.performanceTable.replace('2017', '2016').replace('<real>3', '<real>three');
    const { status, answer } = await execute(topsis, { inputs }, asXmcda, options);
    expect(status).to.equal('refused');
    expect(Object.keys(answer)).to.deep.equal(['messages']);
    expect(answer.messages)
      .to.include('2016/XMCDA-2.2.2')
      .and.match(/performanceTable: .*Line \d+.*three/);
  });

  it('takes a saved answer for the port that it names', async () => {
    const saved = JSON.stringify({ weights, messages: [] });
    expectClose((await run('topsis', { ...twoRows, weights: saved })).scores, twoRowsScores);
  });

  it('keeps ids apart that JavaScript would confuse, and matches accents however they are composed', async () => {
    const ids = ['007', '7', '1e3', 'true', 'constructor', '__proto__'];
    const rows = Object.fromEntries(ids.map((id, i) => [id, [i]]));
    const { ranks } = await run('topsis', {
      performanceTable: { columns: ['e\u0301'], rows },
      criteriaScales: { é: 'min' },
      weights: { é: 1 },
    });
    expect(ids.map((id) => Object.getOwnPropertyDescriptor(ranks, id)?.value)).to.deep.equal([1, 2, 3, 4, 5, 6]);
  });

  it('counts the labels of a qualitative scale as their values', async () => {
    const { scores } = await run('topsis', {
      performanceTable: { columns: ['x', 'y'], rows: { a: ['fair', 0], b: ['good', 5] } },
      criteriaScales: documentOf('2.2.2', [
        'criteriaScales',
        { x: { direction: 'max', labels: { fair: 3, good: 4 } }, y: 'min' },
      ]),
      weights,
    });
    expectClose(scores, twoRowsScores);
  });

  it('draws a warning for a common port that the service has no use for', async () => {
    const { messages } = await run('topsis', { ...twoRows, criteriaThresholds: { x: { veto: 1 } }, alternatives: '' });
    expect(messages).to.have.lengthOf(1);
    expect(messages[0]).to.include({ level: 'warning' }).and.property('text').include('criteriaThresholds');
  });

  const refusals = {
    'a missing port': [{ weights: undefined }, 'weights: ', 'missing'],
    'a mistyped port': [{ wieghts: weights }, '"wieghts"', 'Did you mean "weights"'],
    'a parameter sent as a port': [{ normalization: 'sum' }, 'It is a parameter'],
    'a mistyped parameter': [{ parameters: { normalisation: 'sum' } }, 'parameters: ', 'Did you mean "normalization"'],
    'a parameter out of range': [{ parameters: { normalizeWeights: 2 } }, 'normalizeWeights is 2', 'true or false'],
    'a document with another tag': [
      { weights: documentOf('3.1.0', ['criteria', ['x']]) },
      'weights: ',
      'holds criteria',
      'criteriaValues',
    ],
    'two tags where one is read': [
      { weights: documentOf('3.1.0', ['criteriaValues', weights], ['criteriaValues', weights]) },
      'weights: ',
      '2 criteriaValues',
    ],
    'malformed XML': [{ weights: '<xmcda>\n<a></xmcda>' }, 'weights: ', 'Line 2'],
    'a weight for an unknown criterion': [{ weights: { ...weights, z: 1 } }, 'weights: ', '"z"'],
    'a weight whose id differs in case': [{ weights: { X: 1, y: 1 } }, '"x" has no weight', '"X"'],
    'a weight that is no number': [{ weights: { x: 'high', y: 1 } }, '"x"', '"high"'],
    'a listed alternative without a row': [{ alternatives: ['a', 'c'] }, 'alternatives: ', '"c"'],
    'an empty cell': [
      { performanceTable: { columns: ['x', 'y'], rows: { a: [3, null] } } },
      'performanceTable: ',
      '"a"',
      '"y"',
    ],
    'an empty table': [{ performanceTable: documentOf('3.1.0') }, 'performanceTable: ', 'no alternative'],
  };
  for (const [name, [change, ...words]] of Object.entries(refusals)) {
    it(`is refused for ${name}`, () => expectRefusal(run('topsis', { ...twoRows, ...change }), ...words));
  }
});

describe('a whole problem', () => {
  const parts = [
    ['performanceTable', performanceTable],
    ['criteriaScales', criteriaScales],
  ];

  for (const version of ['2.2.2', '3.1.0', '4.0.0']) {
    it(`fills the ports from XMCDA ${version}`, async () => {
      const problem = documentOf(version, ...parts, ['criteriaValues', weights]);
      expectClose((await run('topsis', { problem })).scores, twoRowsScores);
      expect((await execute(topsis, { inputs: { problem } }, asXmcda, options)).answer.scores).to.include(version);
    });
  }

  it('gives way to a port that is sent', async () => {
    const problem = documentOf('3.1.0', ...parts, ['criteriaValues', { x: 1, y: 0 }]);
    expectClose((await run('topsis', { problem, weights })).scores, twoRowsScores);
  });

  it('is refused where two tags could fill one port, unless one is marked', async () => {
    const other = ['criteriaValues', { x: 1, y: 0 }];
    await expectRefusal(
      run('topsis', { problem: documentOf('3.1.0', ...parts, other, ['criteriaValues', weights]) }),
      'weights',
      '2 criteriaValues',
    );
    const problem = documentOf('3.1.0', ...parts, other, ['criteriaValues', weights, { concept: 'Importance' }]);
    expectClose((await run('topsis', { problem })).scores, twoRowsScores);
  });

  it('never takes targets for weights', () =>
    expectRefusal(
      run('topsis', { problem: documentOf('3.1.0', ...parts, ['criteriaValues', weights, { id: 'targets' }]) }),
      'weights: ',
      'missing',
    ));

  it('keeps its profiles out of the ranking', async () => {
    const table = { columns: ['x', 'y'], rows: { ...performanceTable.rows, limit: [1, 1] } };
    const problem = documentOf(
      '2.2.2',
      ['alternatives', ['a', 'b', 'limit']],
      ['performanceTable', table],
      parts[1],
      ['criteriaValues', weights],
      ['categoriesProfiles', { limit: ['bad', 'good'] }],
    );
    const { scores } = await run('topsis', { problem });
    expect(scores).to.have.keys('a', 'b');
    expectClose(scores, twoRowsScores);
  });
});

describe('an XMCDA 2 criteria document', () => {
  const criteria = documentOf('2.2.2', ['criteriaScales', criteriaScales]);

  it('gives the directions when sent as criteria', async () => {
    expectClose((await run('topsis', { performanceTable, weights, criteria })).scores, twoRowsScores);
  });

  it('switches its inactive criteria off when sent as criteriaScales', async () => {
    const withoutY = criteria.replace('<criterion id="y">', '<criterion id="y"><active>false</active>');
    expect((await run('topsis', { performanceTable, weights, criteriaScales: withoutY })).scores).to.deep.equal({
      a: 0,
      b: 1,
    });
  });
});

describe('outputs', () => {
  const keys = async (...outputs) => Object.keys(await run('topsis', twoRows, { outputs }));

  it('are the usual ones, the named ones, or the steps as well', async () => {
    expect(await keys()).to.deep.equal(['scores', 'ranks', 'messages']);
    expect(await keys('weighted', 'ranks')).to.deep.equal(['ranks', 'weighted', 'messages']);
    expect(await keys('explain')).to.include.members(['scores', 'ranks', 'normalized', 'idealPoint']);
    expect(await keys('ranks', 'explain'))
      .to.include('normalized')
      .and.not.include('scores');
    await expectRefusal(keys('rank'), 'Did you mean "ranks"');
  });

  let computed;
  const probe = defineService({
    name: 'probe',
    cost: 'quadraticMemory',
    inputs: { performanceTable: ports.performanceTable },
    parameters: {},
    outputs: { pairs: output('alternativesMatrix', '').pairwise(), broken: output('alternativesValues', '').step() },
    solve: () => withLazy({ broken: new Map([['a', NaN]]) }, { pairs: () => ((computed = true), []) }),
  });
  const probeWith = (n, outputs, limits) => {
    computed = false;
    const rows = Object.fromEntries(Array.from({ length: n }, (_, i) => [`a${i}`, [i]]));
    return execute(probe, { inputs: { performanceTable: { columns: ['x'], rows } }, outputs }, asJson, {
      limits: { ...defaultLimits, ...limits },
    });
  };

  it('of n × n entries are not computed unasked beyond 1,000 alternatives', async () => {
    expect((await probeWith(1000)).answer).to.have.property('pairs');
    const { answer, messages } = await probeWith(1001);
    expect([computed, 'pairs' in answer, messages[0].level]).to.deep.equal([false, false, 'warning']);
    expect((await probeWith(1001, ['pairs'])).answer).to.have.property('pairs');
  });

  it('beyond a limit are refused before they are computed, naming its flag', async () => {
    for (const [limits, flag] of [
      [{ maxEntries: 89 }, '--max-entries'],
      [{ maxAlternatives: 9 }, '--max-alternatives'],
    ]) {
      const { status, messages } = await probeWith(10, [], limits);
      expect([status, computed]).to.deep.equal(['limit', false]);
      expect(messages[0].text).to.include(flag);
    }
  });

  it('never hold NaN', async () => {
    const { status, messages } = await probeWith(2, ['broken']);
    expect(status).to.equal('refused');
    expect(messages[0].text).to.include('broken').and.include('"a"');
  });
});
