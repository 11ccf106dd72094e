import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { services } from '../../services/index.js';
import { wsdlOf } from '../../src/server/soap/wsdl.js';
import { fetchJson, until, useServer } from '../support/server.js';
import { callSoap, envelope, postSoap, SOAP_11, SOAP_12, wrap } from '../support/soap.js';
import { validateResponse, withSchema } from '../support/wsdl.js';

const FOREVER_IN_XMCDA_2 = `<xmcda:XMCDA xmlns:xmcda="http://www.decision-deck.org/2009/XMCDA-2.1.0"><methodParameters>
<parameter id="ms"><value><integer>600000</integer></value></parameter></methodParameters></xmcda:XMCDA>`;

describe('the SOAP API', () => {
  const flags = ['--max-wait', '5s', '--max-bytes', '1MiB', '--max-entries', '1000'];
  const server = useServer({ testServices: true, flags });
  const at = (name: string) => `${server.url}/soap/${name}`;

  it('answers an old client node for node', async () => {
    const headers = { 'Content-Type': 'application/soap+xml' };
    const submitted = await postSoap(`${server.url}/cgi-bin/topsis.py`, envelope('submitProblem', offers), { headers });
    expect(submitted.headers.get('content-type')).to.equal('text/xml; charset="utf-8"');
    expect(submitted.text).to.match(
      /Body><submitProblemResponse><message [^>]*>The problem submission was successful!<\/message><ticket id="\w+"[^>]*>[A-Za-z0-9]{22}<\/ticket><\/submitProblemResponse><\/SOAP-ENV:Body>/,
    );
    const { ticket } = submitted.fields;
    const { text, fields } = await postSoap(at('topsis.py'), envelope('requestSolution', { ticket: `\n${ticket} ` }));
    expect(Object.keys(fields)).to.eql(['scores', 'ranks', 'ticket', 'messages', 'service-status']);
    expect(fields.ticket).to.equal(ticket);
    expect(text).to.contain('xsi:type="xsd:int">0</service-status></requestSolutionResponse>');
    expect(text).not.to.match(/CDATA|>\s+</);
    expect((await callSoap(at('topsis.py'), 'hello')).message).to.match(/^[ -~]+$/);
  });

  it('answers as its WSDL says, in the version of the envelope', async () => {
    const wsdl = await (await fetch(`${at('topsis')}?WSDL`)).text();
    expect(wsdl).to.contain(`<soap12:address location="${at('topsis')}"/>`);
    for (const [namespace, type] of [
      [SOAP_11, 'text/xml'],
      [SOAP_12, 'application/soap+xml'],
    ]) {
      const call = async (operation: string, fields = {}) => {
        const answer = await postSoap(at('topsis'), envelope(operation, fields, namespace));
        expect([answer.status, answer.namespace]).to.eql([200, namespace]);
        expect(answer.headers.get('content-type')).to.contain(type);
        validateResponse(answer.text, wsdl);
        return answer.fields;
      };
      await call('hello');
      expect(await call('solve', { ...offers, outputs: 'explain' })).to.include.keys('scores', 'idealPoint');
      expect(await call('solve', {})).to.have.all.keys('messages', 'service-status');
      const { ticket } = await call('submitProblem', { ...offers, outputs: 'weighted ranks' });
      const solution = await call('requestSolution', { ticket });
      expect(solution).to.have.all.keys('ranks', 'weighted', 'ticket', 'messages', 'service-status');
      expect((await call('cancel', { ticket }))['service-status']).to.equal('0');
      const odd = '<![CDATA[&]]>';
      expect(await call('requestSolution', { ticket: odd })).to.include({ ticket: odd, 'service-status': '3' });
    }
  });

  it('has a sound schema for every service, whose fields stay apart as Java names', () => {
    for (const service of services) {
      const wsdl = wsdlOf(service, 'http://localhost/');
      withSchema(wsdl, () => undefined);
      for (const [sequence] of wsdl.matchAll(/<xsd:sequence>[^]*?<\/xsd:sequence>/g)) {
        const names = Array.from(sequence.matchAll(/ name="([^"]*)"/g), ([, name]) => name);
        const inJava = names.map((name) => name.replace(/(?:^|[._-])(.)/g, (_, letter) => letter.toUpperCase()));
        expect(new Set(inJava).size, `${service.name}: ${names}`).to.equal(names.length);
      }
    }
  });

  it('keeps a ticket to its service and its API', async () => {
    const { ticket } = await callSoap(at('topsis'), 'submitProblem', offers);
    for (const operation of ['requestSolution', 'cancel'])
      expect((await callSoap(at('nap.py'), operation, { ticket }))['service-status']).to.equal('3');
    expect((await fetchJson(`${server.url}/api/jobs/${ticket}`)).status).to.equal(404);
    expect((await callSoap(at('topsis.py'), 'requestSolution', { ticket }))['service-status']).to.equal('0');
  });

  it('wakes a waiting client when its job is cancelled, in the version that it wrote', async () => {
    const { ticket } = await callSoap(at('sleep.py'), 'submitProblem', { parameters: FOREVER_IN_XMCDA_2 });
    const held = callSoap(at('sleep.py'), 'requestSolution', { ticket });
    await until(async () => (await fetchJson(`${server.url}/health`)).json.running);
    expect((await callSoap(at('sleep'), 'cancel', { ticket }))['service-status']).to.equal('2');
    expect(await held).to.have.all.keys('ticket', 'messages', 'service-status');
    expect((await held).messages).to.match(/XMCDA-2\.1\.0[^]*<errorMessage>[^]*cancelled/);
  });

  it('passes text on untrimmed, from small and large envelopes', async () => {
    for (const text of ['\té<&>\r\n ', `\t${'é<&>\r\n'.repeat(20_000)} `]) {
      for (const address of [at('echo'), at('echo.py')]) {
        const { summary } = await callSoap(address, 'solve', { text });
        expect(summary.includes(`>${Buffer.from(text).toString('base64')}<`)).to.equal(true);
      }
    }
  });

  it('sends Faults in the version of the envelope', async () => {
    const big = 'x'.repeat(100_000);
    const rows = Array.from({ length: 1001 }, (_, k) => `a${k},${k}`).join('\n');
    const cases: [string, string, RegExp, number?][] = [
      ['topsys.py', '<hello/>', /no service "topsys".*"topsis"/],
      ['topsis', '<solv/>', /no operation "solv".*"solve"/],
      ['topsis', '<requestSolution/>', /needs a ticket/],
      ['echo.py', `<submitProblem><text>${big}</text><text/></submitProblem>`, /"text" is sent twice/],
      ['topsis', `<solve><problem>,c\ndirection,max\nweight,1\n${rows}</problem></solve>`, /--max-entries/],
      ['echo', `<solve><text>${big.repeat(11)}</text></solve>`, /--max-bytes/, 413],
    ];
    for (const [name, body, message, status] of cases) {
      const old = await postSoap(at(name), wrap(body));
      expect([old.status, old.namespace, old.fields.faultcode]).to.eql([status ?? 500, SOAP_11, 'soap:Client']);
      expect(old.fields.faultstring).to.match(message);
      const later = await postSoap(at(name), wrap(body, SOAP_12));
      expect([later.status, later.namespace, later.fields.Code]).to.eql([status ?? 400, SOAP_12, 'soap:Sender']);
      expect(later.fields.Reason).to.match(message);
    }
    expect((await postSoap(at('topsis'), wrap('<hello/>', 'urn:x'))).fields.faultcode).to.equal('soap:VersionMismatch');
  });

  it('answers other methods with a Fault', async () => {
    const answers = await Promise.all(['topsis.py', 'topsis', 'nothing?wsdl'].map((name) => fetch(at(name))));
    expect(answers.map(({ status }) => status)).to.eql([500, 405, 404]);
    for (const answer of answers) expect(await answer.text()).to.contain('<faultstring>');
  });
});
