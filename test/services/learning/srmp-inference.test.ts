import { expect } from 'chai';
import fc from 'fast-check';
import { srmpInstance } from '../../../bench/srmp-instances.js';
import { catalogue } from '../../../services/index.js';
import { writeJson } from '../../../src/formats/json/write.js';
import { ConstrainedMatrix, run, srmp, srmpInference } from '../../../src/index.js';
import { fragment } from '../../../src/model/fragment.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { asXmcda, execute } from '../../../src/engine/execute.js';
import { expectRefusal } from '../../support/expect.js';
import { fitnessOf, inferChecked } from '../../support/srmp.js';

const { inputs } = catalogue.get('srmpInference');

function asRequest(problem, parameters = {}) {
  const forms = Object.keys(problem).map((port) => [port, writeJson([fragment(inputs[port].tag, problem[port])])]);
  return { ...Object.fromEntries(forms), parameters };
}

/** A small instance with every fifth preference also given the other way round. */
function contradictory(seed) {
  const { problem } = srmpInstance(seed, { alternatives: 20, criteria: 4, pairs: 60 });
  [...problem.preferences].forEach(({ row, column }, p) => p % 5 === 0 && problem.preferences.put(column, row, 1));
  return problem;
}

describe('srmpInference', () => {
  it('meets all 300 pairs of a hidden model, and then orders most other pairs like it', async () => {
    for (const seed of [1, 2, 3]) {
      const { problem, hidden } = srmpInstance(seed);
      const { summary, messages, ...model } = await inferChecked(asRequest(problem, { seed }));
      expect([summary.fitness, summary.stoppedBy, messages]).to.deep.equal([1, 'fitness', []]);
      const truth = [...srmp({ ...problem, ...hidden }).ranks];
      const { ranks } = await run('srmp', { ...asRequest(problem), ...model });
      const pairs = truth.flatMap(([a, x]) => truth.filter(([, y]) => x < y).map(([b]) => ranks[a] < ranks[b]));
      expect(pairs.filter(Boolean).length / pairs.length).to.be.above(0.9);
    }
  });

  it('meets a ranking that is given as a chain of neighbours, whose ties need equal weights', async () => {
    const { problem, hidden } = srmpInstance(2, { alternatives: 30, criteria: 4, profiles: 2 });
    const weights = new Map(hidden.weights.ids.map((id) => [id, 1]));
    const chain = [...srmp({ ...problem, ...hidden, weights }).ranks].sort(([, x], [, y]) => x - y);
    const [preferences, indifferences] = [0, 1].map(() => new ConstrainedMatrix('BINARY'));
    chain.slice(1).forEach(([b, rank], k) => (chain[k][1] < rank ? preferences : indifferences).put(chain[k][0], b, 1));
    const { summary } = await inferChecked(asRequest({ ...problem, preferences, indifferences }));
    expect(summary.fitness).to.equal(1);
  });

  it('keeps its invariants on any pairs, and on extreme values', async () => {
    const ids = ['a', 'b', 'c', 'd'];
    const table = (columns, cell) =>
      fc.record({
        columns: fc.constant(columns),
        rows: fc.record(Object.fromEntries(ids.map((id) => [id, fc.tuple(...columns.map(() => cell))])), {
          noNullPrototype: true,
        }),
      });
    const requests = fc.record({
      performanceTable: table(['x', 'y'], fc.constantFrom(0, 1, 2, 1e-300, 1e17, Number.MAX_VALUE, -Number.MAX_VALUE)),
      criteriaScales: fc.constant({ x: 'max', y: 'min' }),
      preferences: table(ids, fc.constantFrom(1, 0, null)),
      indifferences: table(ids, fc.constantFrom(1, 0, null, null)),
      parameters: fc.record({
        maxProfilesNumber: fc.constantFrom(1, 2, 1e9),
        mutationProb: fc.constantFrom(0, 0.5, 1),
        populationSize: fc.constant(2),
        maxGenerations: fc.constant(2),
      }),
    });
    const withPair = requests.filter(({ preferences }) => Object.values(preferences.rows).flat().includes(1));
    await fc.assert(
      fc.asyncProperty(withPair, async (request) => void (await inferChecked(request))),
      { seed: 1, numRuns: 30 },
    );
  });

  it('hands its model to srmp as XMCDA too', async () => {
    const request = asRequest(contradictory(1), { maxGenerations: 1, populationSize: 2 });
    const { answer } = await execute(catalogue.get('srmpInference'), { inputs: request }, asXmcda, {
      limits: defaultLimits,
    });
    const { ranks } = await run('srmp', { ...request, ...answer, parameters: {} });
    expect(answer.summary).to.include(`<real>${fitnessOf(request, ranks)}</real>`);
  });

  it('repeats itself, and answers to each parameter of the search', async () => {
    // Pairs from one table on the performances of another are noise, in which each search ends somewhere else.
    const [one, other] = [4, 5].map(
      (seed) => srmpInstance(seed, { alternatives: 40, criteria: 5, pairs: 100 }).problem,
    );
    const problem = { ...one, performanceTable: other.performanceTable };
    const infer = (parameters) =>
      inferChecked(asRequest(problem, { maxProfilesNumber: 2, maxGenerations: 3, populationSize: 2, ...parameters }));
    const usual = await infer({});
    expect(usual.summary.stoppedBy).to.equal('maxGenerations');
    expect(await infer({})).to.deep.equal(usual);
    for (const change of [
      { seed: 2 },
      { populationSize: 4 },
      { mutationProb: 0.9 },
      { maxGenerations: 1 },
      { maxProfilesNumber: 1 },
    ])
      expect((await infer(change)).weights, JSON.stringify(change)).to.not.deep.equal(usual.weights);
  });

  it('returns a model when time runs out, however soon', async () => {
    const { summary } = await inferChecked(asRequest(contradictory(2), { timeLimit: 1e-9, populationSize: 1e9 }));
    expect(summary.stoppedBy).to.equal('timeLimit');
  });

  it('reports progress and stops on its signal', async () => {
    const controller = new AbortController();
    const onProgress = (done) => done > 0.001 && controller.abort(new Error('enough'));
    const outcome = await srmpInference(contradictory(3), {}, { signal: controller.signal, onProgress }).catch(String);
    expect(outcome).to.equal('Error: enough');
  });

  it('refuses an unknown id, and preferences of which none is left', async () => {
    const request = asRequest(contradictory(1));
    const preferences = { columns: ['a2'], rows: { a1: [1] } };
    await expectRefusal(
      run('srmpInference', { ...request, preferences, alternatives: ['a1', 'a3'] }),
      'preferences',
      'no pair',
    );
    await expectRefusal(run('srmpInference', { ...request, preferences: { ...preferences, columns: ['z'] } }), '"z"');
  });
});
