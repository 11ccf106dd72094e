import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { catalogue } from '../../services/index.js';
import { defaultLimits } from '../../src/model/limits.js';
import { solveJson } from '../../src/server/json/handler.js';
import { solveInPlace } from '../../src/server/json/in-place.js';

describe('solving in place', () => {
  const reports = [];
  const context = { catalogue, limits: defaultLimits, observer: { ended: (report) => reports.push(report) } };
  const taskOf = (service, inputs, details = {}) => ({
    kind: 'json',
    service,
    details: { outputs: [], format: 'json', ...details },
    body: Buffer.from(JSON.stringify(inputs)),
  });
  beforeEach(() => void reports.splice(0));

  it('answers and refuses as a worker does, and reports the job', async () => {
    for (const inputs of [offers, { ...offers, weights: {} }]) {
      const task = taskOf('topsis', inputs);
      const inWorker = await solveJson(task, { catalogue, options: { limits: defaultLimits } });
      expect(await solveInPlace(task, context)).to.eql(inWorker);
    }
    expect(reports.map(({ status }) => status)).to.eql(['done', 'refused']);
  });

  it('leaves to a worker whatever might take long', async () => {
    const tasks = [
      taskOf('seca', offers),
      taskOf('topsis', { ...offers, alternatives: ['a'.repeat(1024)] }),
      taskOf('topsis', { ...offers, weights: '<XMCDA/>' }),
      taskOf('topsis', { problem: { weights: '<XMCDA/>' } }),
      taskOf('topsis', offers, { format: 'png' }),
      taskOf('topsis', offers, { charset: 'shift_jis' }),
    ];
    for (const task of tasks) expect(await solveInPlace(task, context)).to.equal(undefined);
    expect(reports).to.eql([]);
  });
});
