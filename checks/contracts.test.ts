// What the server answers is what its own descriptions say.
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'chai';
import { catalogue } from '../services/index.js';
import { fetchJson, useServer } from '../test/support/server.js';
import { envelope, postSoap } from '../test/support/soap.js';
import { validateResponse } from '../test/support/wsdl.js';

describe('the contracts', function () {
  this.timeout(300_000);
  const server = useServer({ flags: ['--workflows', 'examples/workflows'] });

  it('openapi.json is valid OpenAPI 3.1', async () => {
    const { json } = await fetchJson(`${server.url}/openapi.json`);
    const validator = new Validator();
    expect(await validator.validate(json)).to.eql({ valid: true });
    expect(validator.version).to.equal('3.1');
    expect(await new Validator().validate({ ...json, info: {} })).to.include({ valid: false });
  });

  for (const { name, example, legacy } of catalogue.services) {
    it(`${name} answers as its WSDL says`, async () => {
      const url = `${server.url}/soap/${name}`;
      const wsdl = await (await fetch(`${url}?wsdl`)).text();
      const call = async (operation, fields) => {
        const answer = await postSoap(url, envelope(operation, fields));
        validateResponse(answer.text, wsdl);
        return answer.fields;
      };
      const withSteps = legacy ? example : { ...example, outputs: 'explain' };
      expect(await call('solve', withSteps)).to.include({ 'service-status': '0' });
      const { ticket } = await call('submitProblem', example);
      expect(await call('requestSolution', { ticket })).to.include({ 'service-status': '0' });
      await call('cancel', { ticket });
      await call('solve', {});
      await call('hello');
    });
  }
});
