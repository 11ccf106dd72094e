import { expect } from 'chai';
import fc from 'fast-check';
import { catalogue as whole } from '../../services/index.js';
import { catalogue } from '../../services/lazy.js';
import { openDiviz } from '../../src/engine/workflow/diviz/open.js';
import { loadWorkflow } from '../../src/engine/workflow/service.js';
import { InvalidInputError } from '../../src/model/errors.js';
import { defaultLimits } from '../../src/model/limits.js';
import { runWorkflow } from '../../src/run.js';
import { archive, graph, program } from '../support/diviz.js';
import { documentOf } from '../support/documents.js';
import { expectRefusal } from '../support/expect.js';

const open = (file, limits = defaultLimits) => openDiviz(Buffer.from(file), catalogue, limits);
const flows = (more = {}, id = 'flows-1', version = '0.5.1') =>
  program(`J-MCDA___PrometheeFlows___${version}`, id, { input0: '', input1: 0, input2: '', output0: true, ...more });
const portsOf = async (one) => Object.values((await open(graph(['a.xml', 'b.xml'], one))).workflow.steps)[0].in;

describe('the import of a diviz workflow', () => {
  it("takes a form's stored item, under either id, or else its default; a file replaces the form", async () => {
    expect((await portsOf(flows())).flow_type).to.eql({ flow_type: 'POSITIVE' });
    expect((await portsOf(flows({ 'input2-gui-502': 'item1' }))).flow_type).to.eql({ flow_type: 'NEGATIVE' });
    expect((await portsOf(flows({ 'input2-gui-value-placeholder-1': 'item2' }))).flow_type).to.eql({
      flow_type: 'NET',
    });
    expect((await portsOf(flows({ input2: 1, 'input2-use-file-dep': '1' }))).flow_type).to.equal('b');
    expect((await portsOf(flows({ input2: 1, 'input2-use-file-dep': '0' }))).flow_type).to.eql({
      flow_type: 'POSITIVE',
    });
  });

  it('reads the settings that stand outside the forms', async () => {
    const sum = (kind) =>
      portsOf(
        program('UTAR___generalWeightedSum___1.0', 'p', {
          criteriaWeights: 0,
          average_or_weightedSum: kind,
          'weightedSum-normalized': '1',
        }),
      );
    expect(await sum('weightedSum')).to.eql({ weights: 'a', norm: { norm: true } });
    expect([await sum('average'), await sum('sum')]).to.eql([{ avg: { avg: true } }, {}]);
    const conditions = {
      nbTransformations: '2',
      'cf-id-01': 'x',
      'cf-lower-01': '1.5',
      'cf-id-02': 'y',
      'cf-id-03': 'z',
    };
    const filter = program('ITTB___performanceTableFilter___1.0', 'p', {
      ...conditions,
      'cf-interval-02': 'lower_n_upper_bounds',
      'cf-upper-02': '7',
    });
    expect((await portsOf(filter)).methodParameters).to.eql({
      'criteria_filter.x': [1.5, null],
      'criteria_filter.y': [0, 7],
    });
    const byCriterion = { global_transformation: '0', 'crit-transf-01a': 'x', 'crit-transf-01b': 'minMax' };
    const transformation = program('ITTB___performanceTableTransformation___1.0', 'p', byCriterion);
    expect((await portsOf(transformation)).options).to.eql({ 'criteria_transformations.x': 'min_max' });
    const lists = { nbEntries: '2', alternativesValues1: 0, alternativesValues2: 1, alternativesValues3: 1 };
    expect(await portsOf(program('RXMCDA___multipleAlternativesValuesKendalls___1.0', 'p', lists))).to.have.all.keys(
      'alternativesValues1',
      'alternativesValues2',
    );
    const parts = { inference_type: 'profile', crit_weights: 0, cat_profiles: 1 };
    expect(await portsOf(program('PyXMCDA___ElectreTriBMInference___1.1', 'p', parts))).to.eql({ crit_weights: 'a' });
  });

  it('gives fit names, and tells apart those that meet', async () => {
    const paths = ['parameters.xml', '/one/2 é.xml', '/two/2 é.xml'];
    const programs = [flows({}, '../up'), flows({ input1: 1 }, 'a.b'), flows({ input1: 2 }, 'a_b')];
    const { workflow, messages } = await open(archive(graph(paths, ...programs), { '2 é.xml': 'first' }));
    expect(Object.keys(workflow.steps)).to.eql(['step____up', 'a_b', 'a_b_2']);
    expect(Object.values(workflow.steps).map((step) => step.in.preference)).to.eql([
      'parameters_2',
      'input_2__',
      'input_2___2',
    ]);
    expect(workflow.example).to.eql({ input_2__: 'first' });
    expect(messages[0].text).to.include('parameters.xml, the file for input_2___2');
    await loadWorkflow(workflow, catalogue);
  });

  it('warns of a version that it does not know', async () => {
    expect((await open(graph(['a.xml'], flows({}, 'f', '9.9')))).messages[0].text).to.match(/version.*9\.9.*not known/);
  });

  it('lists every unknown port, bad value and broken link at once', async () => {
    const broken = graph(
      ['a.xml'],
      flows({ input7: 0, 'input2-gui-502': 'item9' }),
      flows({ input1: 'gone.output0', input0: 5 }, 'f2'),
    );
    await expectRefusal(open(broken), '"flows-1"', '0.5.1', '"input7"', '"item9"', '"gone.output0"', 'no input "5"');
  });

  it('refuses an internal subset, another root, a cut archive and one beyond the limit', async () => {
    const xml = graph(['a.xml'], flows());
    await expectRefusal(open(xml.replace('.dtd">', '.dtd" [<!ENTITY a "b">]>')), 'DOCTYPE');
    await expectRefusal(open('<XMCDA/>'), 'not a diviz workflow');
    await expectRefusal(open(archive(xml, {}).subarray(0, 200)), 'damaged');
    await expectRefusal(
      open(archive(xml, { 'a.xml': ' '.repeat(1e5) }), { ...defaultLimits, maxBytes: 1e4 }),
      '--max-bytes',
    );
  });

  it('makes of the defaults of every form what its service takes', async () => {
    for (const { name, legacy } of whole.services.filter((one) => one.name.endsWith(`-${one.legacy?.provider}`))) {
      for (const edition of legacy.diviz.filter(({ unserved }) => unserved.length === 0)) {
        const idref = [legacy.provider, name.slice(0, -legacy.provider.length - 1), edition.versions[0]].join('___');
        const ids = Object.keys({ ...edition.inputs, ...edition.forms }).map((id) => [id, '']);
        const outputs = Object.keys(edition.outputs).map((id) => [id, true]);
        const { workflow } = await open(graph([], program(idref, 'p', Object.fromEntries([...ids, ...outputs]))));
        expect(Object.values(workflow.steps.p.in), name).to.satisfy((all) =>
          all.every((one) => typeof one === 'object'),
        );
        // What is left to refuse is that no file is linked, a field without a default, or a rule that stableSorting never had.
        await loadWorkflow(workflow, catalogue).catch(({ message }) =>
          expect(message, name).to.match(/missing|no parameters|"optimistic"/),
        );
      }
    }
  });

  it('either imports a damaged file or refuses it in words', async () => {
    const xml = graph(['a.xml'], flows({ 'input2-gui-502': 'item1' }), flows({ input1: 'flows-1.output0' }, 'f2'));
    const pieces = fc.constantFrom(
      '',
      '"',
      '<',
      '.',
      '___',
      '__proto__',
      'constructor',
      '-dep',
      '&amp;',
      '\0',
      '1',
      'é',
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), pieces), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(
      fc.constantFrom(Buffer.from(xml), Buffer.from(archive(xml, { 'a.xml': 'a' }))),
      edits,
      async (file, all) => {
        const edit = (text, [at, cut, piece]) =>
          text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut);
        const damaged = Buffer.from(all.reduce(edit, file.toString('latin1')), 'latin1');
        await open(damaged)
          .then(({ workflow }) => loadWorkflow(workflow, catalogue))
          .catch((error) => expect(error, error.stack).to.be.instanceOf(InvalidInputError));
      },
    );
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) });
  });
});

describe('an input that feeds ports of several tags', () => {
  const workflow = {
    steps: {
      s: {
        service: 'generalWeightedSum-UTAR',
        in: { performanceTable: 'all', weights: 'all', alternatives: ['a', 'b'], criteria: ['x'] },
      },
    },
    outputs: { sums: 's.alternativesValues' },
  };
  const table = { columns: ['x'], rows: { a: [1], b: [2] } };

  it('gives each its part, and is refused if it lacks one', async () => {
    const all = documentOf('3.1.0', ['performanceTable', table], ['criteriaValues', { x: 3 }]);
    expect((await runWorkflow(workflow, { all })).sums).to.eql({ a: 3, b: 6 });
    await expectRefusal(
      runWorkflow(workflow, { all: documentOf('3.1.0', ['performanceTable', table]) }),
      'criteriaValues',
    );
  });
});
