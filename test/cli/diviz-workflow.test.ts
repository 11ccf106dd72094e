import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, xmcda } from '../support/command.js';
import { archive, graph, program } from '../support/diviz.js';
import { documentOf } from '../support/documents.js';
import { expectClose } from '../support/expect.js';
import { fetchJson, startServer } from '../support/server.js';

// With no thresholds, b is preferred to a on x (weight 0.75) and a to b on y (0.25). So b's net flow is 0.5.
const NET = { a: -0.5, b: 0.5 };
const problem = documentOf(
  '2.2.1',
  ['alternatives', ['a', 'b']],
  ['performanceTable', { columns: ['x', 'y'], rows: { a: [1, 1], b: [5, 9] } }],
  ['criteriaValues', { x: 0.75, y: 0.25 }],
);
const files = { 'whole problem.xml': problem, 'limits.csv': ',x,y\nind,0,0\npref,0,0\npreferenceDirection,max,min\n' };

// Out of running order. One file feeds three tags, and the converter's criteria must bring their directions along.
const programs = [
  program('J-MCDA___PrometheeFlows___0.5.1', 'flows-1', {
    ...{ input0: 1, 'input0-dep': '0', input1: 'preference-1.output0' },
    ...{ input2: '', 'input2-use-file-dep': '0', 'input2-gui-502': 'item2', output0: true, output1: true },
  }),
  program('J-MCDA___PrometheePreference___0.5.1', 'preference-1', {
    ...{ input0: 0, input1: 'csv-1.criteria', input2: 0, input3: 0, output0: true, output1: true },
  }),
  program('PyXMCDA___csvToXMCDA-criteriaThresholds___1.2', 'csv-1', { csv: 2, criteria: true, messages: true }),
];
const paths = ['C:\\Users\\me\\whole problem.xml', '/nowhere/unused.xml', '../limits.csv'];
const xml = graph(paths, ...programs);

async function flowsOf(...words) {
  const { code, stdout, stderr } = await xmcda('workflow', ...words, '--format', 'json');
  expect(code, stderr).to.equal(0);
  const { messages, ...outputs } = JSON.parse(stdout);
  expect(messages).to.eql([]);
  expect(outputs).to.have.all.keys('flows-1_flows');
  return { flows: outputs['flows-1_flows'], stderr };
}

describe('a diviz workflow on the command line', () => {
  const folder = folderWith({ 'homes.dvz': archive(xml, files) });
  const zipped = join(folder, 'homes.dvz');

  it('runs from its archive, and as the JSON that it converts to', async () => {
    expectClose((await flowsOf(zipped)).flows, NET, 1e-12);
    const converted = join(folderWith({ 'w.json': (await xmcda('convert', zipped, '--to', 'json')).stdout }), 'w.json');
    expect(JSON.parse(readFileSync(converted, 'utf8')).example).to.have.all.keys('whole_problem', 'limits.csv');
    expectClose((await flowsOf(converted, '--example')).flows, NET, 1e-12);
    expect((await xmcda('convert', zipped, '--to', '4')).code).to.equal(2);
  });

  it('takes --in before -i, and that before its own files', async () => {
    const turned = (x, y) => `,x,y\nind,0,0\npref,0,0\npreferenceDirection,${x},${y}\n`;
    const other = folderWith({ 'limits.csv': turned('max', 'max'), 'mine.csv': turned('min', 'min') });
    expectClose((await flowsOf(zipped, '-i', other)).flows, { a: -1, b: 1 }, 1e-12);
    const mine = `limits.csv=${join(other, 'mine.csv')}`;
    expectClose((await flowsOf(zipped, '-i', other, '--in', mine)).flows, { a: 1, b: -1 }, 1e-12);
  });

  it('looks beside a bare file by the last part of a path, and opens no path of the workflow', async () => {
    const outer = folderWith(files);
    const bare = join(
      folderWith({ 'w.dvz': graph(paths.with(0, join(outer, 'whole problem.xml')), ...programs) }),
      'w.dvz',
    );
    const { code, stderr } = await xmcda('workflow', bare);
    expect([code, stderr]).to.match(/^1,.*missing: (?=.*whole problem\.xml)(?=.*limits\.csv)(?!.*unused)/);
    writeFileSync(join(outer, 'w.dvz'), xml);
    expectClose((await flowsOf(join(outer, 'w.dvz'))).flows, NET, 1e-12);
  });

  it("gives a program's messages by name", async () => {
    const named = ['--outputs', 'csv-1_messages,flows-1_flows,messages', '--format', 'json'];
    const { code, stdout, stderr } = await xmcda('workflow', zipped, ...named);
    expect(code, stderr).to.equal(0);
    expect(JSON.parse(stdout)).to.have.all.keys('csv-1_messages', 'flows-1_flows', 'messages');
    const alone = await xmcda('workflow', zipped, '--outputs', 'flows-1_messages', '--format', 'csv');
    expect(alone.stdout).to.match(/^level,text\r?\ninfo,/);
  });

  it('writes a folder for each program', async () => {
    const out = folderWith();
    expect((await xmcda('workflow', zipped, '-o', out)).code).to.equal(0);
    expect(readdirSync(out)).to.have.members(['csv-1', 'preference-1', 'flows-1']);
    expect(readdirSync(join(out, 'preference-1'))).to.have.members(['preference.xml', 'messages.xml']);
    expect(readFileSync(join(out, 'flows-1/flows.xml'), 'utf8')).to.match(/XMCDA-2\.[^]*>b<[^]*>0\.5</);
  });

  it('lists all that it cannot run, never runs a command, and still gives the outputs that need none of it', async () => {
    const marker = join(folderWith(), 'ran');
    const more = [
      program('local___generic_program___1.1', 'mine-1', { command: `touch ${marker}` }),
      ...['plot-1', 'plot-2'].map((id) => program('R-MCDA___SRMP_ranking___1.0', id, { input1: 'flows-1.output0' })),
    ];
    const path = join(folderWith({ 'w.dvz': archive(graph(paths, ...programs, ...more), files) }), 'w.dvz');
    const { code, stderr } = await xmcda('workflow', path);
    expect([code, stderr]).to.match(/^1,.*"mine-1".*never run.*"plot-1", "plot-2": SRMP_ranking-R-MCDA.* srmp\./);
    const partly = await flowsOf(path, '--outputs', 'flows-1_flows');
    expectClose(partly.flows, NET, 1e-12);
    expect(partly.stderr).to.match(/^warning: .*"plot-1"/m);
    expect(existsSync(marker)).to.equal(false);
  });

  it('is published by serve --workflows', async () => {
    const server = await startServer({ flags: ['--workflows', folder] });
    const { example } = (await fetchJson(`${server.url}/api/homes`)).json;
    const { json } = await fetchJson(`${server.url}/api/homes`, example);
    await server.stop();
    expectClose(json['flows-1_flows'], NET, 1e-12);
  });
});
