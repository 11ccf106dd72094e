import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { catalogue } from '../../services/index.js';
import { asJson, execute } from '../../src/engine/execute.js';
import { LazyCatalogue } from '../../src/engine/lazy-catalogue.js';
import { workflowService } from '../../src/engine/workflow/service.js';
import { defaultLimits as limits } from '../../src/model/limits.js';
import { asHtml } from '../../src/report/html/document.js';
import { embedProblem } from '../../src/formats/embedded-problem.js';

const options = { limits, catalogue: LazyCatalogue.of(catalogue.services) };
const withoutAnalyses = { timeLimit: -1 };

async function answer(service, inputs, encode) {
  const outcome = await execute(service, { inputs }, encode, { limits });
  expect(outcome.status, `${service.name}: ${outcome.messages[0]?.text}`).to.equal('done');
  return outcome.answer;
}

const reportOf = (service, inputs, more = {}) =>
  answer(service, inputs, asHtml({ ...options, timeLimit: 60_000, ...more }));
const outputsOf = async (service, inputs) => ({ ...(await answer(service, inputs, asJson)), messages: undefined });
const textOf = (html) =>
  html
    .replace(/<(template|style).*?<\/\1>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&quot;', '"')
    .replace(/\s+/g, ' ');

// With values divided by their maxima, a scores 0.75 + 0.25 / 2 = 0.875 and b 0.75 / 2 + 0.25 = 0.625.
const pair = {
  performanceTable: { columns: ['x', 'y'], rows: { b: [1, 2], a: [2, 1] } },
  criteriaScales: { x: 'max', y: 'max' },
  weights: { x: 3, y: 1 },
  parameters: { normalization: 'linear' },
};

describe('a report', () => {
  const saw = catalogue.get('saw');

  it('has the finding, the result, the problem, the reasons, the method, the steps and the version, in this order', async () => {
    const text = textOf(await reportOf(saw, pair));
    const parts = [
      'Decision report a ranks first.',
      'a 0.875 1 b 0.625 2',
      'x higher is better 3 75 y higher is better 1 25',
      'Why does "a" come before "b"?',
      'What would it take for "b" to come first?',
      '"a" comes first in 100% of',
      'How far can one weight move?',
      'normalization linear',
      'The steps',
      'Computed by xmcda-suite',
    ];
    parts.reduce((from, part) => {
      expect(text.slice(from)).to.include(part);
      return text.indexOf(part, from);
    }, 0);
    expect(text).to.not.include('left out');
  });

  it('says which analyses it leaves out for their time', async () => {
    const text = textOf(await reportOf(saw, pair, withoutAnalyses));
    expect(text).to.include('left out: it would take too long for a report. The service rankAcceptability');
  });

  it('keeps ids as text, loads nothing, and reads back', async () => {
    const ids = ['</template><script>alert(1)</script>', '"><img src=x onerror=alert(1)>', '&amp; é 東京'];
    const inputs = {
      ...pair,
      performanceTable: { columns: ['x', 'y'], rows: Object.fromEntries(ids.map((id, i) => [id, [i + 1, 1]])) },
    };
    const html = await reportOf(saw, inputs, withoutAnalyses);
    expect(html).to.not.match(/<script|<img src=x|<link|<iframe|url\(/i);
    expect(html).to.include('&lt;/template&gt;&lt;script&gt;');
    for (const [, source] of html.matchAll(/ src="([^"]*)"/g)) expect(source).to.match(/^data:image\/svg\+xml;base64,/);
    expect(await outputsOf(saw, { problem: html })).to.deep.equal(await outputsOf(saw, inputs));
  });

  it('keeps the order of ids that are numbers, which JSON would lose', async () => {
    const laplace = catalogue.get('laplace');
    const problem = await reportOf(laplace, { problem: 'id,x\n30,1\n4,2\n' }, withoutAnalyses);
    expect(await answer(laplace, { problem }, ({ solved }) => [...solved.result.scores.keys()])).to.deep.equal([
      '30',
      '4',
    ]);
  });

  it('on a workflow shows each step, and questions the last', async () => {
    const table = { performanceTable: 'table', criteriaScales: 'scales' };
    const steps = {
      weigh: { service: 'criticWeights', in: table },
      rank: { service: 'saw', in: { ...table, weights: 'weigh.weights' } },
    };
    const workflow = workflowService({ steps, outputs: { ranks: 'rank.ranks' } }, catalogue);
    const inputs = { table: offers.performanceTable, scales: offers.criteriaScales };
    const html = await reportOf(workflow, inputs, withoutAnalyses);
    expect(textOf(html)).to.include('Step weigh: CRITIC').and.to.include('How far can one weight move?');
    expect(await outputsOf(workflow, { problem: html })).to.deep.equal(await outputsOf(workflow, inputs));
  });

  it('that is cut short is refused', async () => {
    const problem = `<!doctype html>${embedProblem('saw', pair)}`.slice(0, -30);
    const { messages } = await execute(saw, { inputs: { problem } }, asJson, { limits });
    expect(messages[0].text).to.equal('problem: this report is cut short, and its problem with it.');
  });
});
