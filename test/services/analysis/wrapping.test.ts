import { expect } from 'chai';
import { rankingServices } from '../../../services/analysis/wrapped-method.js';
import { catalogue } from '../../../services/index.js';
import { LimitError, run } from '../../../src/index.js';
import { documentOf } from '../../support/documents.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { seesaw, textsOf } from './problems.js';

const methods = rankingServices(catalogue.services).filter(({ inputs }) => !inputs.methodParameters);
const analyses = {
  rankAcceptability: (method) => ({ method, samples: 20 }),
  weightStability: (method) => ({ method, resolution: 0.1 }),
  rankReversal: (method) => ({ method }),
  compareMethods: (method) => ({ methods: [method] }),
};
const analyse = (name, method, inputs, options = {}) =>
  run(name, { ...inputs, parameters: analyses[name](method) }, options);
const total = (numbers) => numbers.reduce((a, b) => a + b);

describe('the analyses of each ranking service', () => {
  for (const { name, inputs: ports, example } of methods) {
    it(name, async () => {
      const { parameters: methodParameters, ...problem } = example;
      const inputs = { ...problem, methodParameters };
      const { ranks } = await run(name, example, { outputs: ['ranks'] });
      for (const [port, { tag }] of Object.entries(ports))
        expect(catalogue.get('rankReversal').inputs[port].tag).to.equal(tag);
      // An alternative is left out through this port.
      expect(ports).to.have.property('alternatives');

      const compared = await analyse('compareMethods', name, inputs);
      expect(Object.values(compared.rankings.rows).flat()).to.deep.equal(Object.values(ranks));
      expect(compared.messages).to.deep.equal([]);
      const reversed = await analyse('rankReversal', name, inputs);
      // fuzzyCocoso refuses a table in which one alternative is the worst throughout.
      if (name !== 'fuzzyCocoso') {
        expect(textsOf(reversed, 'warning')).to.deep.equal([]);
        expect(reversed.reversals).to.have.keys(Object.keys(ranks));
      }
      if (!ports.weights) {
        for (const analysis of ['rankAcceptability', 'weightStability'])
          await expectRefusal(analyse(analysis, name, inputs), `"${name}" takes no weights`);
        return;
      }

      const drawn = await analyse('rankAcceptability', name, { ...inputs, weights: undefined });
      expect(drawn.messages).to.deep.equal([]);
      const rows = Object.values(drawn.acceptabilities.rows);
      rows.forEach((row, k) => expectClose([total(row), total(rows.map((other) => other[k]))], [1, 1]));
      if (Object.values(example.weights ?? {}).some((weight) => typeof weight !== 'number'))
        return void (await expectRefusal(analyse('weightStability', name, inputs), 'weights', 'expected a number'));
      const { lowerBounds, weights, upperBounds } = await analyse('weightStability', name, inputs, {
        outputs: ['explain'],
      });
      for (const [id, weight] of Object.entries(weights)) expect(weight).to.be.within(lowerBounds[id], upperBounds[id]);
    });
  }
});

for (const name of Object.keys(analyses)) {
  describe(`${name}, as a wrapper`, () => {
    const problem = { ...seesaw, weights: { x: 55, y: 45 } };
    const { performanceTable, criteriaScales, weights } = problem;
    const parts = [
      ['performanceTable', performanceTable],
      ['criteriaScales', criteriaScales],
      ['criteriaValues', weights],
    ];

    it('says why a service of ours cannot be its method', async () => {
      await expectRefusal(analyse(name, 'opa', problem), '"opa"', 'other inputs than the one performanceTable');
      await expectRefusal(analyse(name, 'electre1', problem), '"electre1"', 'gives no ranks');
    });

    it('takes a whole problem with unmarked parts, and the parameters in it, as its method does', async () => {
      const parameters = { normalization: 'sum' };
      const performanceTable = { columns: ['x', 'y'], rows: { a: [1, 0], b: [0, 1], c: [0.6, 0.6], d: [0.9, 0] } };
      const apart = await analyse(name, 'saw', { ...problem, performanceTable, methodParameters: parameters });
      expect(apart).to.not.deep.equal(await analyse(name, 'saw', { ...problem, performanceTable }));
      const own = [['performanceTable', performanceTable], ...parts.slice(1)];
      for (const whole of [
        { ...problem, performanceTable, parameters },
        documentOf('2.2.2', ...own, ['programParameters', parameters]),
        documentOf('4.0.0', ...own, ['programParameters', parameters]),
      ]) {
        expect(await analyse(name, 'saw', { problem: whole })).to.deep.equal(apart);
      }
      const both = [
        ['programParameters', analyses[name]('saw')],
        ['programParameters', parameters, { id: 'methodParameters' }],
      ];
      expect(await run(name, { problem: documentOf('3.1.0', ...own, ...both) })).to.deep.equal(apart);
    });

    it('warns of parameters in a whole problem that were for another method', async () => {
      const parameters = { normalization: 'sum', lambda: 0.7 };
      const apart = await analyse(name, 'saw', { ...problem, methodParameters: { normalization: 'sum' } });
      for (const whole of [
        { ...problem, parameters },
        documentOf('3.1.0', ...parts, ['programParameters', parameters]),
      ]) {
        const answer = await analyse(name, 'saw', { problem: whole });
        expect({ ...answer, messages: [] }).to.deep.equal({ ...apart, messages: [] });
        expect(textsOf(answer, 'warning').join()).to.include(
          '"lambda" in problem is ignored: saw has no such parameter.',
        );
        const misspelt = analyse(name, 'saw', { problem: whole, methodParameters: { lambda: 1 } });
        await expectRefusal(misspelt, 'methodParameters', '"lambda"');
      }
    });

    it('finds the required ports of its method in a sheet or a document', async () => {
      const targets = { x: 1, y: 0.5 };
      const apart = await analyse(name, 'profileMatching', { performanceTable, weights, targets });
      const sheet = ',x,y\ntarget,1,0.5\nweight,55,45\na,1,0\nb,0,1\nc,0.6,0.6';
      expect(await analyse(name, 'profileMatching', { problem: sheet })).to.deep.equal(apart);
      const document = documentOf(
        '3.1.0',
        parts[0],
        ['criteriaValues', targets],
        ['criteriaValues', weights, { id: 'weights' }],
      );
      expect(await analyse(name, 'profileMatching', { problem: document })).to.deep.equal(apart);
      await expectRefusal(analyse(name, 'profileMatching', problem), 'targets: this input is missing');
    });

    it('warns of a port that its method does not take, and passes on its warnings once', async () => {
      const unused = await analyse(name, 'saw', { ...problem, targets: { x: 1, y: 1 } });
      expect(textsOf(unused, 'warning')).to.deep.equal(['targets is ignored: saw has no use for it.']);
      const warned = await analyse(name, 'profileMatching', {
        performanceTable,
        weights: { x: 1, y: 2 },
        targets: { x: 1, y: 1 },
      });
      expect(textsOf(warned, 'warning').filter((text) => text.includes('sum to'))).to.have.lengthOf(1);
    });

    it("passes on its method's refusals and limits", async () => {
      await expectRefusal(analyse(name, 'saw', { ...problem, criteriaScales: { x: 'max' } }), 'criteriaScales', '"y"');
      await expectRefusal(
        analyse(name, 'vikor', { ...problem, methodParameters: { v: 2 } }),
        'methodParameters: v is 2',
      );
      const late = { ...problem, targets: weights, methodParameters: { scoreMinimum: 9 } };
      await expectRefusal(analyse(name, 'profileMatching', late), 'methodParameters: scoreMinimum');
      const limited = analyse(name, 'electre3', problem, { limits: { maxAlternatives: 2 } });
      expect(await expectRefusal(limited, 'at most 2 alternatives')).to.be.instanceOf(LimitError);
    });

    it('reports progress and stops on its signal', async () => {
      const controller = new AbortController();
      const options = { signal: controller.signal, onProgress: () => controller.abort(new Error('enough')) };
      expect(await analyse(name, 'saw', problem, options).catch(String)).to.equal('Error: enough');
    });
  });
}
