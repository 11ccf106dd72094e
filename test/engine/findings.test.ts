import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { catalogue } from '../../services/index.js';
import { findingOf } from '../../src/engine/answer/findings.js';
import { execute } from '../../src/engine/execute.js';
import { workflowService } from '../../src/engine/workflow/service.js';
import { defaultLimits } from '../../src/model/limits.js';

async function finding(service, inputs) {
  const encode = ({ solved }) => findingOf(service, solved);
  return (await execute(service, { inputs }, encode, { limits: defaultLimits })).answer;
}

// "top" dominates "mid", which dominates "low", so every method must agree.
const chain = {
  performanceTable: { columns: ['x', 'y'], rows: { low: [1, 1], top: [9, 9], mid: [5, 4] } },
  criteriaScales: { x: 'max', y: 'max' },
  weights: { x: 3, y: 1 },
};

describe('the finding', () => {
  const cases = [
    ['topsis', chain, 'top ranks first.'],
    ['promethee1', chain, 'top ranks first.'],
    ['electre1', chain, 'top is the one to choose.'],
    [
      'saw',
      { ...chain, performanceTable: { columns: ['x', 'y'], rows: { a: [2, 2], b: [2, 2], c: [1, 1] } } },
      'a and b share the first rank.',
    ],
    [
      'compareMethods',
      { ...chain, parameters: { methods: ['saw', 'topsis'] } },
      'Of 2 methods, 2 put "top" first. Taken together, they rank "top" first.',
    ],
    [
      'electreTri',
      {
        ...chain,
        categoriesProfiles: { p: ['bad', 'good'] },
        profilesPerformanceTable: { columns: ['x', 'y'], rows: { p: [3, 3] } },
      },
      'By the pessimistic rule, low goes to "bad"; top and mid go to "good". The optimistic rule agrees.',
    ],
  ];
  for (const [name, inputs, expected] of cases)
    it(`of ${name} is "${expected}"`, async () =>
      expect(await finding(catalogue.get(name), inputs)).to.equal(expected));

  it('of a workflow is that of the step that gives its outputs', async () => {
    const workflow = {
      steps: { rank: { service: 'saw', in: Object.fromEntries(Object.keys(chain).map((port) => [port, port])) } },
      outputs: { order: 'rank.ranks' },
    };
    expect(await finding(workflowService(workflow, catalogue), chain)).to.equal('top ranks first.');
  });

  it('is absent from a refusal', async () => {
    expect(await finding(catalogue.get('saw'), { ...offers, weights: {} })).to.equal(undefined);
  });
});
