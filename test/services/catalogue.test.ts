import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { divizDescription } from '../../src/cli/output/diviz.js';
import { run } from '../../src/run.js';
import { defaultLimits } from '../../src/model/limits.js';
import { describeService } from '../../src/engine/describe.js';
import { asJson, asXmcda, execute } from '../../src/engine/execute.js';
import { XMLParser } from 'fast-xml-parser';
import { asDocuments } from '../support/documents.js';

const options = { limits: defaultLimits };

/** The converter validates what it reads, and refuses to lose data. Only XMCDA 2 holds a picture. */
async function expectConvertible(document: string, from: string) {
  const version = from.startsWith('2') && !document.includes('<image>') ? '4' : '2';
  const answer = await run('convertXMCDA', { document, parameters: { version } });
  const reals = (xml) => new Set(xml.match(/(?<=<real>)[^<]+/g));
  expect(reals(answer.document)).to.deep.equal(reals(document));
}

for (const service of catalogue.services) {
  describe(`the declaration of ${service.name}`, () => {
    it('has an example that gives the same answer from JSON and from XMCDA, in valid documents that convert', async () => {
      const request = { inputs: service.example, outputs: ['explain'] };
      const { answer, messages } = await execute(service, request, asJson, options);
      // fillGaps warns of all that it does.
      if (service.name !== 'fillGaps') expect(messages.filter(({ level }) => level !== 'info')).to.deep.equal([]);
      expect(Object.keys(answer)).to.have.length.above(1);
      for (const version of service.legacy ? [service.legacy.version] : ['2.2.2', '3.1.0', '4.0.0']) {
        const inputs = asDocuments(service, service.example, version);
        const both = async (solution, context) => [await asJson(solution, context), await asXmcda(solution, context)];
        const [json, documents] = (await execute(service, { ...request, inputs }, both, options)).answer;
        expect(json, version).to.deep.equal(answer);
        for (const [port, document] of Object.entries(documents))
          if (service.outputs[port]?.tag !== 'text') await expectConvertible(document, version);
      }
    });

    it('describes every port to diviz, and names a successor that exists', () => {
      const description = describeService(service);
      const parser = new XMLParser({ ignoreAttributes: false, isArray: (name) => /^(in|out)put$/.test(name) });
      const { input, output } = parser.parse(divizDescription(description), true).program_description.parameters;
      expect(input.map((port) => port['@_name'])).to.include.members(Object.keys(service.inputs));
      expect(output.map((port) => port['@_name'])).to.have.members([
        ...description.outputs.filter(({ step }) => !step).map(({ name }) => name),
        'messages',
      ]);
      if (service.legacy?.successor) expect(catalogue.get(service.legacy.successor).legacy).to.equal(undefined);
    });
  });
}
