import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { asXmcda, execute } from '../../../src/engine/execute.js';
import { companionsOf } from '../../../src/engine/legacy/companions.js';
import { inputsOf } from '../../../src/engine/service.js';
import { readJson } from '../../../src/formats/json/read.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { validateXmcda } from '../../../src/formats/xmcda/validate.js';
import { writeXmcda } from '../../../src/formats/xmcda/write.js';
import { InvalidInputError } from '../../../src/model/errors.js';
import { defaultLimits } from '../../../src/model/limits.js';

const VERSIONS = ['2.2.2', '3.1.0', '4.0.0'];

/** The example in one version. From XMCDA 3 on, the companions move to their ports. What cannot be converted whole stays as it is. */
function exampleIn(service, version) {
  const request = { ...service.example };
  const write = (fragments) => writeXmcda({ version, fragments });
  for (const [port, sent] of Object.entries(service.example)) {
    const { tag } = inputsOf(service).get(port);
    if (tag === 'text') continue;
    const lost = [];
    const onSkip = (what) => lost.push(what);
    let fragments = typeof sent === 'string' ? readXmcda(sent, { onSkip }).fragments : readJson(sent, tag);
    if (lost.length > 0) continue;
    const moved = {};
    try {
      for (const companion of version < '3' ? [] : companionsOf(service).filter(({ main }) => main === port)) {
        const part = fragments.filter((one) => one.tag === companion.tag);
        if (part.length > 0) moved[companion.port] = write(part);
        fragments = fragments.filter((one) => !part.includes(one));
      }
      Object.assign(request, moved, { [port]: write(fragments) });
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
    }
  }
  return request;
}

describe('the XMCDA 2, 3 and 4 forms of a request to a legacy service', function () {
  this.timeout(60_000);

  for (const service of catalogue.services.filter(({ legacy }) => legacy)) {
    it(`agree for ${service.name}, and are each answered validly and in kind`, async () => {
      const { version: own, laterFamilies = [3, 4], leadingPort = 'alternatives' } = service.legacy;
      const results = [];
      for (const version of VERSIONS) {
        const inputs = exampleIn(service, version);
        const encode = async (solution, context) => [solution.outputs, await asXmcda(solution, context)];
        const options = { limits: defaultLimits, legacyEditions: 'current' };
        const { answer, messages } = await execute(service, { inputs }, encode, options);
        expect(
          messages.filter(({ level }) => level !== 'info'),
          version,
        ).to.deep.equal([]);
        const [outputs, documents] = answer;
        results.push([...outputs].map(([port, { fragments }]) => [port, fragments.map(({ content }) => content)]));
        expect(results.at(-1), version).to.deep.equal(results[0]);

        for (const [port, document] of Object.entries(documents))
          if (service.outputs[port]?.tag !== 'text') await validateXmcda(document);
        const leading = [leadingPort, ...inputsOf(service).keys()]
          .map((port) => inputs[port])
          .find((sent) => /^</.test(sent));
        const asked = leading ? Number(readXmcda(leading).version[0]) : 2;
        expect(readXmcda(documents.messages).version[0]).to.equal(
          laterFamilies.includes(asked) ? String(asked) : own[0],
        );
      }
    });
  }
});
