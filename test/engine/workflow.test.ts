import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { LimitError, run, runWorkflow } from '../../src/index.js';
import { defaultLimits } from '../../src/model/limits.js';
import { Catalogue } from '../../src/engine/catalogue.js';
import { defineService, input, output } from '../../src/engine/declare.js';
import { describeService } from '../../src/engine/describe.js';
import { asJson, asXmcda, execute } from '../../src/engine/execute.js';
import { workflowService } from '../../src/engine/workflow/service.js';
import { asDocuments, documentOf, twoRows, twoRowsScores } from '../support/documents.js';
import { expectClose, expectRefusal } from '../support/expect.js';
import { criteriaOf } from '../support/legacy.js';

const options = { limits: defaultLimits };
const named = { performanceTable: 'table', criteriaScales: 'scales' };
const weigh = { service: 'criticWeights', in: named };
const rank = (more = {}, service = 'topsis') => ({ service, in: { ...named, weights: 'w', ...more } });
const flow = (steps, outputs = { scores: 'rank.scores' }) => ({ steps, outputs });
const given = { table: twoRows.performanceTable, scales: twoRows.criteriaScales, w: twoRows.weights };
const sheet = ',x,y\ndirection,max,min\nweight,1,1\na,3,0\nb,4,5';

describe('the check of a workflow', () => {
  const one = flow({ rank: rank() });
  const chain = (from) => ({
    service: 'normalizePerformanceTable',
    in: { ...named, performanceTable: `${from}.normalizedPerformanceTable` },
  });
  const csv = 'csvToXMCDA-performanceTable-PyXMCDA';
  const faults = {
    'a list': [[], 'expected an object'],
    'a later version': [{ ...one, version: 2, loops: {} }, 'version 2', 'Upgrade'],
    'a version in quotes': [{ ...one, version: '1' }, 'the number 1'],
    'an unknown key': [{ ...one, sumary: '' }, '"sumary"', 'mean "summary"'],
    'an unknown key in a step': [flow({ rank: { ...rank(), parameters: {} } }), 'step "rank"', '"parameters"'],
    'no steps': [flow({}), '"steps"'],
    'no outputs': [{ steps: one.steps }, '"outputs" is missing'],
    'an unknown service': [flow({ rank: rank({}, 'topsys') }), 'step "rank"', 'mean "topsis"'],
    'an unknown input port': [flow({ rank: rank({ criterias: 'c' }) }), 'step "rank"', 'mean "criteria"'],
    'a parameter as a port': [flow({ rank: rank({ v: 0.5 }, 'vikor') }), 'It is a parameter'],
    'an unknown step': [flow({ weigh, rank: rank({ weights: 'wiegh.weights' }) }), 'port weights', 'mean "weigh"'],
    'an unknown output port': [flow(one.steps, { r: 'rank.rnaks' }), 'output "r"', 'mean "ranks"'],
    'a name from Object': [flow(one.steps, { r: 'rank.constructor' }), 'no output "constructor"'],
    'a tag that does not fit': [
      flow({ weigh, rank: rank({ weights: 'weigh.normalized' }) }),
      'takes criteriaValues',
      'gives performanceTable',
      '"weigh.weights"',
    ],
    'an input under two tags': [
      flow({ rank: rank({ weights: 'scales' }) }),
      '"scales"',
      'as criteriaScales',
      'as criteriaValues',
    ],
    'a missing port': [
      flow({ rank: { service: 'topsis', in: named } }),
      'step "rank" (topsis), port weights',
      'missing',
    ],
    'a bad literal': [flow({ rank: rank({ criteriaScales: { x: 'up' } }) }), 'port criteriaScales', '"up"'],
    'a bad parameter': [flow({ rank: rank({ parameters: { v: 2 } }, 'vikor') }), 'step "rank"', 'v is 2'],
    'a missing parameter': [flow({ rank: rank({}, 'weightStability') }), 'method is missing'],
    'an unknown parameter of a legacy step': [
      flow({
        rank: {
          service: 'rankAlternativesValues-RXMCDA',
          in: { alternatives: 'a', overallValues: 'v', maxMin: { maxMim: 'max' } },
        },
      }),
      'mean "maxMin"',
    ],
    'a cycle': [
      flow({
        rank: rank({ performanceTable: 'b.normalizedPerformanceTable' }),
        a: chain('c'),
        b: chain('a'),
        c: chain('b'),
      }),
      '"b" → "c" → "a" → "b"',
    ],
    'a step that feeds itself': [flow({ a: chain('a') }), '"a" → "a"'],
    'a dot in the name of a step': [flow({ 'a.b': rank() }), 'no dot'],
    'a step named like a dotted input': [
      flow({ performanceTable: { service: csv, in: { 'performanceTable.csv': 'performanceTable.csv' } } }),
      'Rename the step',
    ],
    'a port given twice': [
      flow({ rank: { service: csv, in: { 'performanceTable.csv': 'a', performanceTable: 'b' } } }),
      'twice',
    ],
    'a reserved input': [flow({ rank: rank({ weights: 'problem' }) }), '"problem" is taken'],
    'a reserved output': [flow(one.steps, { messages: 'rank.ranks' }), '"messages" is taken'],
    'an output that is no XML name': [flow(one.steps, { 'my ranks': 'rank.ranks' }), 'unfit'],
    'outputs that are one in Java': [flow(one.steps, { a_b: 'rank.ranks', aB: 'rank.scores' }), 'too like'],
    'one parameter in two senses': [
      flow(
        {
          a: rank({ parameters: 'parameters' }, 'weightStability'),
          b: { service: 'ahp', in: { comparisons: 'c', parameters: 'parameters' } },
        },
        { w: 'b.weights' },
      ),
      'has method with other values',
    ],
    'an example with a stray input': [{ ...one, example: { tabel: {} } }, 'mean "table"'],
  };
  for (const [fault, [workflow, ...words]] of Object.entries(faults))
    it(`refuses ${fault}`, () => expectRefusal(() => workflowService(workflow, catalogue), ...words));

  it('finds the inputs and the cost', () => {
    const service = (name) =>
      workflowService(flow({ rank: rank({ alternatives: 'among' }, name) }, { r: 'rank.ranks' }), catalogue);
    const inputs = describeService(service('topsis')).inputs.map(({ name, tag, required }) => [name, tag, required]);
    expect(inputs).to.eql([
      ['table', 'performanceTable', true],
      ['scales', 'criteriaScales', true],
      ['w', 'criteriaValues', true],
      ['among', 'alternatives', false],
    ]);
    expect(['topsis', 'promethee2', 'electre3'].map((name) => service(name).cost)).to.eql([
      undefined,
      'quadratic',
      'quadratic',
    ]);
  });
});

describe('a workflow', () => {
  it('of one step answers as that service does, whichever it is', async function () {
    this.timeout(180_000);
    for (const service of catalogue.services) {
      const inputs = service.example;
      const direct = await execute(service, { inputs }, asJson, options);
      const ports = Object.keys(direct.answer).filter((port) => port !== 'messages');
      const nameOf = (port) => port.replace('.', '_');
      const step = { service: service.name, in: Object.fromEntries(Object.keys(inputs).map((port) => [port, port])) };
      const workflow = workflowService(
        flow({ step }, Object.fromEntries(ports.map((port) => [nameOf(port), `step.${port}`]))),
        catalogue,
      );
      const both = async (solution, context) => [await asJson(solution, context), await asXmcda(solution, context)][0];
      const { status, answer, messages } = await execute(workflow, { inputs }, both, options);
      expect(status, `${service.name}: ${messages[0]?.text}`).to.equal('done');
      // What has no JSON form comes in the workflow's XMCDA version.
      for (const port of ports.filter((one) => typeof direct.answer[one] !== 'string' || !service.legacy))
        expect(answer[nameOf(port)], `${service.name}: ${port}`).to.eql(direct.answer[port]);
      expect(answer).to.have.all.keys(...ports.map(nameOf), 'messages');
    }
  });

  it('runs its steps in the order of their links, and links an intermediate table', async () => {
    const sum = {
      service: 'weightedSum-PyXMCDA',
      in: {
        alternatives: ['a', 'b'],
        criteria: ['x', 'y'],
        performanceTable: 'rank.normalized',
        criteriaWeights: { x: 1, y: 1 },
      },
    };
    const { total } = await runWorkflow(flow({ sum, rank: rank() }, { total: 'sum.alternativesValues' }), given);
    // Both columns have length 5, and y is turned so that higher is better.
    expectClose(total, { a: 3 / 5 + 1, b: 4 / 5 });
  });

  it('takes a whole problem, under any names for the common ports', async () => {
    const { performanceTable, criteriaScales, weights } = twoRows;
    const parts = [
      ['performanceTable', performanceTable],
      ['criteriaScales', criteriaScales],
      ['criteriaValues', weights],
    ];
    for (const problem of [sheet, documentOf('2.2.2', ...parts), documentOf('4.0.0', ...parts), given]) {
      const { scores, messages } = await runWorkflow(flow({ rank: rank() }), { problem });
      expectClose(scores, twoRowsScores);
      expect(messages).to.eql([]);
    }
    const { scores } = await runWorkflow(flow({ rank: rank() }), { problem: sheet, w: { x: 1, y: 0 } });
    expectClose(scores, { a: 0, b: 1 });
  });

  it("gives a legacy step the scales and thresholds of a whole problem's criteria", async () => {
    const step = { service: 'ElectreConcordance-J-MCDA', in: { criteria: 'c', performances: 'table', weights: 'w' } };
    const { index, messages } = await runWorkflow(flow({ step }, { index: 'step.concordance' }), {
      problem: `${sheet}\nindifference,0,0\npreference,4,1`,
    });
    // a lags by a quarter of the preference threshold on x, and b by all of it on y.
    expectClose(index.rows, { a: [1, (0.75 + 1) / 2], b: [0.5, 1] });
    expect(messages).to.eql([]);
  });

  it('lets an XMCDA 2 criteria document speak as it does to the service itself', async () => {
    const criteria = criteriaOf({ ...twoRows, criteriaThresholds: { x: { ind: 0, pref: 4 } } });
    const flows = async (scales) =>
      (await runWorkflow(flow({ rank: rank({}, 'promethee2') }), { ...given, scales })).scores;
    expectClose(await flows(criteria), { a: (1 - 0.25) / 2, b: (0.25 - 1) / 2 });
    expectClose(await flows(criteria.replace('id="y">', 'id="y"><active>false</active>')), { a: -0.25, b: 0.25 });
  });

  it('takes one sheet on each of its inputs without a warning', async () => {
    const { scores, messages } = await runWorkflow(flow({ rank: rank() }), { table: sheet, scales: sheet, w: sheet });
    expectClose(scores, twoRowsScores);
    expect(messages).to.eql([]);
  });

  it('gives each port its own part of a document that holds more', async () => {
    const w = documentOf(
      '3.1.0',
      ['criteriaValues', { x: 9, y: 0 }, { id: 'targets' }],
      ['criteriaValues', twoRows.weights, { id: 'weights' }],
    );
    expectClose((await runWorkflow(flow({ rank: rank() }), { ...given, w })).scores, twoRowsScores);
  });

  it('warns when nothing takes the selection of a whole problem', async () => {
    const problem = documentOf('3.1.0', ['alternatives', ['a', 'b']]).replace(
      /id="b"\s*\/>/,
      'id="b"><active>false</active></alternative>',
    );
    const { messages } = await runWorkflow(flow({ rank: rank() }), { ...given, problem });
    expect(messages[0].text).to.contain('alternatives as inactive');
  });

  it('offers the parameters of the steps that take the input "parameters"', async () => {
    const workflow = flow(
      { rank: rank({ parameters: 'parameters' }, 'vikor'), other: rank({ parameters: 'parameters' }) },
      { q: 'rank.scores', c: 'other.scores' },
    );
    const { example } = catalogue.get('vikor');
    const inputs = { table: example.performanceTable, scales: example.criteriaScales, w: example.weights };
    const { q, c } = await runWorkflow(workflow, { ...inputs, parameters: { v: 0.1 } });
    expect(q).to.eql((await run('vikor', { ...example, parameters: { v: 0.1 } })).scores);
    expect(c).to.eql((await run('topsis', { ...example, parameters: {} })).scores);
    await expectRefusal(runWorkflow(workflow, { ...inputs, parameters: { v: 3 } }), 'v is 3');
  });

  it('names the step and the input of a failure, a limit or a warning', async () => {
    const error = await expectRefusal(
      runWorkflow(flow({ rank: rank() }), { ...given, w: { x: -1, y: 1 } }),
      'w: step "rank" (topsis), port weights:',
      '"x"',
    );
    expect(error.place.port).to.equal('w');
    await expectRefusal(runWorkflow(flow({ rank: rank() }), { ...given, w: undefined }), 'w: this input is missing');

    const limited = runWorkflow(flow({ rank: rank({}, 'electre3') }, { r: 'rank.ranks' }), given, {
      limits: { maxAlternatives: 1 },
    });
    expect(await expectRefusal(limited, 'Step "rank" (electre3)', '--max-alternatives')).to.be.instanceOf(LimitError);

    const read = { service: 'csvToXMCDA-table', in: { table: 'sheet.csv' } };
    const inputs = { table: given.table, scales: given.scales, 'sheet.csv': ',x,y\na,1,2' };
    await expectRefusal(
      runWorkflow(flow({ read, rank: rank({ weights: 'read.weights' }) }), inputs),
      'step "read" gives no weights',
    );
    const { messages } = await runWorkflow(flow({ read }, { w: 'read.weights' }), { 'sheet.csv': ',x,y\na,1,2' });
    expect(messages[0]).to.eql({
      level: 'warning',
      text: 'Step "read" (csvToXMCDA-table): weights does not exist for this problem.',
    });
  });

  it('answers in the XMCDA version of its inputs', async () => {
    const service = workflowService(flow({ rank: rank() }), catalogue);
    const { answer } = await execute(service, { inputs: asDocuments(service, given, '4.0.0') }, asXmcda, options);
    expect(answer.scores).to.contain('XMCDA-4.0.0');
  });

  describe('of steps that tell what they do', () => {
    const seen = [];
    const values = output('alternativesValues', '');
    const spy = defineService({
      ...{ name: 'spy', purpose: 'analyse', summary: '', description: '', example: {}, parameters: {} },
      inputs: { before: input('alternativesValues', '').optional() },
      outputs: { one: values, two: values },
      solve({ before }, _, { onProgress, wanted }) {
        const one = new Map([['a', 1]]);
        seen.push({ wanted: [...wanted], before, one });
        onProgress?.(0.5);
        return { one, two: one };
      },
    });
    const steps = {
      a: { service: 'spy' },
      b: { service: 'spy', in: { before: 'a.one' } },
      c: { service: 'spy', in: { before: 'a.two' } },
    };
    const service = workflowService(flow(steps, { b: 'b.two', c: 'c.one' }), new Catalogue([spy]));
    const start = (monitor) => execute(service, { inputs: {}, outputs: ['b'] }, asJson, { ...options, ...monitor });
    beforeEach(() => void seen.splice(0));

    it('computes only what is needed, passes objects on, and reports progress', async () => {
      const progress = [];
      await start({ onProgress: (done) => progress.push(done) });
      expect(seen.map(({ wanted }) => wanted)).to.eql([['one'], ['two']]);
      expect(seen[1].before).to.equal(seen[0].one);
      expect(progress).to.include.members([0.25, 0.75]).and.eql(progress.toSorted());
    });

    it('starts no step after an abort', async () => {
      const abort = new AbortController();
      const onProgress = (done) => done > 0 && abort.abort('enough');
      expect(await start({ signal: abort.signal, onProgress }).catch((reason) => reason)).to.equal('enough');
      expect(seen).to.have.lengthOf(1);
    });
  });

  it('runs as the manual shows it', async () => {
    const [, json] = /```json\n([^`]*)```/.exec(
      readFileSync(new URL('../../docs/workflows.md', import.meta.url), 'utf8'),
    );
    expect(
      await runWorkflow(JSON.parse(json), { problem: ',x,y\ndirection,max,min\na,3,0\nb,4,5\nc,1,2' }),
    ).to.have.all.keys('ranks', 'weights', 'messages');
  });
});
