// The shipped workflows in every API, against the same services called one by one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { writeJson } from '../../src/formats/json/write.js';
import { readXmcda, run, runWorkflow } from '../../src/index.js';
import { folderWith, root, xmcda } from '../support/command.js';
import { expectClose } from '../support/expect.js';
import { documentsFrom } from '../support/legacy.js';
import { fetchJson, startServer, useServer } from '../support/server.js';
import { callSoap } from '../support/soap.js';

const folder = join(root, 'examples/workflows');
const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
const definitionOf = (name) => JSON.parse(read(`${name}.json`));
const jsonOf = (document) => writeJson(readXmcda(document).fragments);

function filesOf(name) {
  const portOf = (file) => (name.startsWith('legacy') && file.startsWith('perf') ? file : file.split('.')[0]);
  return Object.fromEntries(readdirSync(join(folder, name)).map((file) => [portOf(file), read(name, file)]));
}

const stepByStep = {
  async 'critic-vikor'({ table: performanceTable, scales: criteriaScales }) {
    const { weights } = await run('criticWeights', { performanceTable, criteriaScales });
    const { ranks, scores } = await run('vikor', { performanceTable, criteriaScales, weights, parameters: { v: 0.6 } });
    return { ranks, scores, weights };
  },
  async 'ahp-topsis'({ comparisons, problem }) {
    const { weights } = await run('ahp', { comparisons });
    const { scores, ranks } = await run('topsis', { problem, weights });
    const { lowerBounds, upperBounds } = await run('weightStability', {
      problem,
      weights,
      parameters: { method: 'topsis' },
    });
    return { scores, ranks, weights, lowerBounds, upperBounds };
  },
  async 'legacy-electre3'({ criteria, weights, ...csv }) {
    const { alternatives, performanceTable: performances } = await documentsFrom(
      'csvToXMCDA-performanceTable-PyXMCDA',
      csv,
    );
    const { concordance } = await documentsFrom('ElectreConcordance-J-MCDA', { criteria, performances, weights });
    const { discordances } = await documentsFrom('ElectreDiscordances-J-MCDA', { criteria, performances });
    const { outranking } = await documentsFrom('ElectreOutranking-J-MCDA', { concordance, discordances });
    const cut = await documentsFrom('cutRelation-J-MCDA', {
      relation: outranking,
      cut_threshold: { cut_threshold: 0.7 },
    });
    const orders = await documentsFrom('alternativesRankingViaQualificationDistillation-ITTB', {
      alternatives,
      outrankingRelation: cut.binary_relation,
    });
    return {
      downwards: jsonOf(orders.downwardsDistillation),
      upwards: jsonOf(orders.upwardsDistillation),
      credibility: jsonOf(outranking),
    };
  },
};

describe('workflows over HTTP', () => {
  const server = useServer({ flags: ['--workflows', folder] });
  const api = (path, body?) => fetchJson(`${server.url}/api${path}`, body);

  for (const [name, solve] of Object.entries(stepByStep)) {
    it(`${name} gives what its steps give`, async () => {
      const [workflow, inputs] = [definitionOf(name), filesOf(name)];
      const expected = await solve(inputs);
      const soap = async (suffix, operation, fields) =>
        callSoap(`${server.url}/soap/${name}${suffix}`, operation, fields);
      const inJson = (answer) => Object.fromEntries(Object.keys(expected).map((port) => [port, jsonOf(answer[port])]));
      const command = await xmcda(
        'workflow',
        join(folder, `${name}.json`),
        '-i',
        join(folder, name),
        '--format',
        'json',
      );
      const { ticket } = await soap('.py', 'submitProblem', inputs);
      const answers = {
        library: await runWorkflow(workflow, inputs),
        example: await runWorkflow(workflow, workflow.example),
        command: JSON.parse(command.stdout),
        posted: (await api('/workflow', { workflow, inputs })).json,
        published: (await api(`/${name}`, inputs)).json,
        // So long an envelope is opened in a worker.
        literal: inJson(await soap('', 'solve', { ...inputs, outputs: ' '.repeat(40_000) })),
        legacy: inJson(await soap('.py', 'requestSolution', { ticket })),
      };
      for (const [api, answer] of Object.entries(answers)) expectClose(answer, expected, 1e-12, api);
    });
  }

  const workflow = definitionOf('critic-vikor');
  const body = { workflow, inputs: workflow.example };

  it('lists and describes the published ones', async () => {
    expect((await api('')).json).to.deep.include({ name: 'critic-vikor', purpose: 'rank', summary: workflow.summary });
    expect((await api('/critic-vikor')).json.example).to.eql(workflow.example);
    expect((await fetchJson(`${server.url}/openapi.json`)).json.paths).to.include.keys(
      '/api/workflow',
      '/api/ahp-topsis',
    );
    expect(await (await fetch(`${server.url}/soap/critic-vikor?wsdl`)).text()).to.contain('<xsd:element name="scales"');
  });

  it("reads the page's file for an input, thresholds and all", async () => {
    const criteria = read('legacy-electre3', 'criteria.xml');
    const { json } = await fetchJson(`${server.url}/page/upload?service=legacy-electre3&port=criteria`, criteria);
    expect(json.parts).to.eql([{ port: 'criteria', tag: 'criteria', form: criteria }]);
  });

  it('takes the options and the tickets of any service', async () => {
    expect((await api('/workflow?outputs=weights', body)).json).to.have.all.keys('weights', 'messages');
    expect((await api('/workflow?format=xmcda', body)).json.ranks).to.contain('<alternativesValues');
    const picture = await fetch(`${server.url}/api/workflow?outputs=ranks&format=svg&picture=scores`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    expect(await picture.text())
      .to.contain('<svg')
      .and.contain('Cirrus');
    const { ticket } = (await api('/workflow/jobs', body)).json;
    expect((await api(`/jobs/${ticket}?wait=25`)).json).to.eql((await api('/workflow', body)).json);
  });

  it('refuses a bad request', async () => {
    const unknown = { ...workflow, steps: { ...workflow.steps, weigh: { service: 'critik' } } };
    for (const [sent, status, words] of [
      ['{', 400, 'malformed'],
      [{}, 422, 'workflow: the definition is missing'],
      [{ workflow, input: {} }, 422, 'mean "inputs"'],
      [{ workflow, inputs: [] }, 422, 'inputs: expected an object'],
      [{ workflow }, 422, 'table: this input is missing'],
      [{ ...body, workflow: unknown }, 422, 'step "weigh": there is no service "critik"'],
      [undefined, 405, 'POST'],
    ]) {
      const answer = await api('/workflow', sent);
      expect(answer.status, words).to.equal(status);
      expect(answer.json.messages[0].text).to.contain(words);
    }
  });

  it('does not start with a bad file or name', async () => {
    const faults = [
      ['broken.json', '{\n"steps" 1}', 'Line 2'],
      ['later.json', { ...workflow, version: 2 }, 'version 2'],
      ['topsis.json', workflow, '"topsis" is taken'],
      ['workflow.json', workflow, '"workflow" is taken'],
      ['mine.py.json', workflow, 'unfit'],
    ];
    for (const [file, content, words] of faults) {
      const flags = ['--workflows', folderWith({ [file]: content })];
      const error = await startServer({ flags }).then((started) => started.stop(), String);
      expect(error).to.contain('exit 1').and.contain(file).and.contain(words);
    }
  });

  it('finishes a ticket after a restart without its file', async () => {
    const flags = ['--threads', '1'];
    const steps = { nap: { service: 'sleep', in: { parameters: { ms: 1500 } } } };
    const workflows = folderWith({ 'notes.txt': '', 'slow.json': { steps, outputs: { slept: 'nap.summary' } } });
    const first = await startServer({ testServices: true, flags: [...flags, '--workflows', workflows] });
    const { ticket } = (await fetchJson(`${first.url}/api/slow/jobs`, {})).json;
    await first.stop('SIGKILL');
    const second = await startServer({ testServices: true, flags, dataDir: first.dataDir });
    const { json } = await fetchJson(`${second.url}/api/jobs/${ticket}?wait=25`).finally(() => second.stop('SIGKILL'));
    expect(json).to.eql({ slept: { slept: 1500 }, messages: [] });
  });
});
