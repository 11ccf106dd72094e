import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import * as flats from '../../../services/legacy/examples.js';
import { RELEASED } from '../../../services/legacy/released.js';
import { divizDescription } from '../../../src/cli/output/diviz.js';
import { describeService } from '../../../src/engine/describe.js';
import { unserved } from '../../../src/engine/legacy/unserved.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { run, runWorkflow } from '../../../src/run.js';
import { documentOf } from '../../support/documents.js';
import { answerFrom, contentIn, documentsFrom, exampleOf, refusalFrom, textsOf } from '../../support/legacy.js';

const NAME = 'ElectreConcordance-PUT';
const current = { legacyEditions: 'current' } as const;
const in4 = (...parts) => documentOf('4.0.0', ...parts);

const ids = ['criteria', ['rent', 'commute']];
const scales = ['criteriaScales', { rent: 'min', commute: 'min' }];
const thresholds = [
  'criteriaThresholds',
  { rent: { indifference: 50, preference: 250 }, commute: { indifference: 5, preference: 25 } },
];
const request = (more) =>
  exampleOf(NAME, { alternatives: in4(['alternatives', flats.alternatives]), criteria: in4(ids), ...more });
const declared = request({ criteriaScales: in4(scales), criteriaThresholds: in4(thresholds) });

// By hand: harbour is 15 minutes behind centre, which halves the weight of 0.4 on commute.
const expectConcordance = ({ concordance }) => expect(concordance.rows.harbour[1]).to.be.closeTo(0.8, 1e-12);

describe('the later editions of the legacy services', () => {
  it('find companions on their ports, beside the criteria, or under any other name', async () => {
    const beside = request({ criteria: in4(ids, scales, thresholds) });
    const elsewhere = request({ s: in4(scales), twin: in4(scales), t: documentOf('3.1.0', thresholds) });
    for (const inputs of [declared, beside, elsewhere]) {
      const answer = await answerFrom(NAME, inputs, current);
      expectConcordance(answer);
      expect(answer.messages).to.deep.equal([]);
    }
  });

  it('prefer the declared port, and say what it overrides', async () => {
    const wrong = ['criteriaScales', { rent: 'max', commute: 'max' }];
    const answer = await answerFrom(NAME, { ...declared, criteria: in4(ids, wrong), other: in4(wrong) }, current);
    expectConcordance(answer);
    expect(textsOf(answer)).to.include('other is ignored').and.include('criteriaScales overrides');
  });

  it('refuse two undeclared companions that differ', async () => {
    const inputs = request({ one: in4(scales), other: in4(['criteriaScales', { rent: 'max' }]) });
    expect(await refusalFrom(NAME, inputs)).to.match(/^criteriaScales: one and other hold different/);
  });

  it('take no default for missing scales, but for a released name, which warns', async () => {
    expect(await refusalFrom(NAME, request({}), current)).to.match(/^criteriaScales: this input is missing/);
    expect(await refusalFrom(NAME, request({ criteriaScales: in4() }), current)).to.match(/^criteriaScales: /);
    expect(textsOf(await answerFrom(NAME, request({})))).to.include('criteriaScales: this input is missing');
    const later = exampleOf('TOPSIS-PUT', { criteria: in4(ids), criteria_scales: undefined });
    expect(await refusalFrom('TOPSIS-PUT', later)).to.match(/^criteria_scales: this input is missing/);
  });

  it('keep a released version and name the flag; a later name needs none', async () => {
    const { concordance, messages } = await documentsFrom(NAME, declared);
    expect(readXmcda(concordance).version).to.equal('2.2.0');
    expect(messages).to.include('--legacy-editions current');
    const inputs = exampleOf('VIKOR_ranking-PUT', { alternatives: declared.alternatives });
    expect(readXmcda((await documentsFrom('VIKOR_ranking-PUT', inputs)).q).version).to.equal('4.0.0');
    expect([...RELEASED].filter((name) => catalogue.get(name).legacy.released)).to.have.length(37);
  });

  it('read the tags of XMCDA 3 in XMCDA 4, which our own services do not', async () => {
    const respell = (text) => text.replace(/(criterion(?:Scale|Threshold|Value))s\b/g, '$1');
    const weights = respell(in4(['criteriaValues', flats.weights]));
    const inputs = request({
      criteriaScales: respell(in4(scales)),
      criteriaThresholds: respell(in4(thresholds)),
      weights,
    });
    expectConcordance(await answerFrom(NAME, inputs, current));
    expect(await refusalFrom('saw', exampleOf('saw', { weights }))).to.include('Not valid XMCDA 4.0.0');
  });

  it('read a root with no child as an empty relation', async () => {
    const name = 'ElectreIsFindKernel-PUT';
    const { kernel } = await documentsFrom(name, exampleOf(name, { outranking: in4() }));
    expect(contentIn(kernel)[0].members).to.deep.equal(flats.alternatives);
  });

  it('warn of all that they pass over, after the message of success', async () => {
    const inputs = exampleOf(NAME, {
      stray: '<broken',
      classes_profiles: flats.criteria,
      method_parameters: { colour: 'red' },
    });
    const [success, ...warnings] = contentIn((await documentsFrom(NAME, inputs)).messages);
    expect(success).to.deep.equal({ level: 'info', text: 'Everything OK.' });
    expect(warnings.map(({ level }) => level)).to.deep.equal(['warning', 'warning', 'warning']);
    expect(textsOf({ messages: warnings }))
      .to.include('stray')
      .and.include('classes_profiles')
      .and.include('"colour"');
  });

  it('follow the option in the library and in the steps of a workflow', async () => {
    const ports = ['alternatives', 'criteria', 'performance_table', 'weights'];
    const inputs = { ...Object.fromEntries(ports.map((port) => [port, port])), method_parameters: {} };
    const workflow = {
      version: 1,
      steps: { one: { service: NAME, in: inputs } },
      outputs: { concordance: 'one.concordance' },
    };
    const sent = Object.fromEntries(ports.map((port) => [port, request({})[port]]));
    for (const call of [() => run(NAME, request({}), current), () => runWorkflow(workflow, sent, current)])
      expect(await call().catch(({ message }) => message)).to.match(/criteriaScales.*this input is missing/);
  });
});

describe('a Decision Deck name', () => {
  it('that is not served is refused with the nearest service', async () => {
    for (const name of unserved.keys()) expect(() => catalogue.get(name)).to.throw(/not served/);
    const workflow = {
      version: 1,
      steps: { one: { service: 'SRMP_ranking-R-MCDA', in: {} } },
      outputs: { x: 'one.x' },
    };
    for (const call of [() => run('SRMP_ranking-R-MCDA' as string, {}), () => runWorkflow(workflow)])
      expect(await call().catch(({ message }) => message)).to.match(/not served.*nearest service here is srmp\./);
  });

  it('that is not served points only to a service that is', () => {
    const nearest = [...unserved.values()].flatMap((one) => one.nearest ?? []);
    expect(catalogue.services.map(({ name }) => name)).to.include.members(nearest);
  });

  it("is described to diviz with the original's version, ids and form", () => {
    const service = catalogue.get('PrometheeFlows-J-MCDA');
    const text = divizDescription(describeService(service), service.legacy.diviz[0]);
    expect(text).to.include('provider="J-MCDA" name="PrometheeFlows" version="0.5.1"');
    expect(text).to.include('<input id="input2" name="flow_type"').and.include('<output id="output0" name="flows"');
    expect(text).to.include('<item id="item2"><description>NET</description>');
  });
});
