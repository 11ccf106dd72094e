// Every method in the catalogue, present and future, can be asked the questions that fit it.
import { expect } from 'chai';
import { rankingServices, sortingOutputs, sortingServices } from '../../../services/analysis/wrapped-method.js';
import { takesWeights } from '../../../services/analysis/one-method.js';
import { catalogue } from '../../../services/index.js';
import { methods } from '../../../services/methods.js';
import { run } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';

const total = (numbers) => Object.values(numbers).reduce((a, b) => a + b);

/** Some methods give their ranks or assignments only when asked. */
function solve(service, changes = {}) {
  const outputs = ['ranks', 'scores', ...sortingOutputs(service)].filter((port) => port in service.outputs);
  return run(service.name, { ...service.example, ...changes }, { outputs });
}

function ask(question, { name, example }, parameters) {
  const { parameters: methodParameters, ...problem } = example;
  return run(question, { ...problem, methodParameters, parameters: { method: name, ...parameters } });
}

/** Runs the method with each break-even number in place, and gives the answers. */
async function atBreakEven(service, parameters) {
  const { breakEvenValues, summary } = await ask('breakEven', service, { resolution: 0.1, ...parameters });
  const { columns, rows } = service.example.performanceTable;
  const answers = [];
  for (const [criterion, value] of Object.entries(breakEvenValues)) {
    if (typeof value === 'string' && summary.met) continue;
    const row = rows[parameters.alternative].with(columns.indexOf(criterion), value);
    const performanceTable = { columns, rows: { ...rows, [parameters.alternative]: row } };
    answers.push(await solve(service, { performanceTable }));
  }
  return answers;
}

describe('the questions to each ranking service', () => {
  for (const service of rankingServices(methods)) {
    it(service.name, async () => {
      const { ranks, scores = ranks } = await solve(service);
      const { contributions, summary } = await ask('explainPair', service, { samples: 5 });
      const { lead, alternative, rival } = summary;
      expect(ranks[alternative]).to.equal(1);
      expectClose([total(contributions), lead], [lead, Math.abs(scores[alternative] - scores[rival])], 1e-6);
      for (const answer of await atBreakEven(service, { alternative: rival })) expect(answer.ranks[rival]).to.equal(1);
    });
  }
});

describe('the questions to each sorting service', () => {
  for (const service of sortingServices(methods)) {
    it(service.name, async () => {
      for (const [port, { tag }] of Object.entries(service.inputs))
        expect(catalogue.get('breakEven').inputs[port].tag).to.equal(tag);
      const [port] = sortingOutputs(service);
      const { [port]: assigned } = await solve(service);
      const worseEnd = (assignment) => [assignment].flat()[0];
      const still = { samples: 3, spread: 0, performanceSpread: takesWeights(service) ? 0 : 1e-12 };
      const { columns, rows } = (await ask('categoryAcceptability', service, still)).acceptabilities;
      for (const [id, assignment] of Object.entries(assigned)) {
        expectClose(total(rows[id]), 1);
        if (still.performanceSpread === 0) expect(columns[rows[id].indexOf(1)]).to.equal(worseEnd(assignment));
      }

      const [alternative, [category]] = [Object.keys(assigned).at(-1), columns];
      for (const answer of await atBreakEven(service, { alternative, category }))
        expect(worseEnd(answer[port][alternative])).to.equal(category);
      if (!takesWeights(service)) return;
      const { lowerBounds, upperBounds } = await ask('weightStability', service, { resolution: 0.1 });
      for (const [id, lower] of Object.entries(lowerBounds)) expect(lower).to.be.at.most(upperBounds[id]);
    });
  }
});
