// Needs: php, wsimport, javac, /usr/bin/python3 -c "import zeep", Rscript -e "library(httr); library(xml2)"
// Real SOAP stacks, given only the WSDL.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { call, folderWith, root } from '../test/support/command.js';
import { fetchJson, useServer } from '../test/support/server.js';

const clients = join(root, 'examples/clients');
const PYTHON = '/usr/bin/python3';
const JAXWS = '/usr/share/jaxws/lib/*';

async function succeed(program, args, options = {}) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', no_proxy: '127.0.0.1', ...options.env };
  const { code, stdout, stderr } = await call(program, args, { timeout: 240_000, ...options, env });
  expect(code, `${program}: ${stdout}${stderr}`).to.equal(0);
  return stdout;
}

/** São Paulo is dominated. The other two mirror each other in columns of one length, so the heavier criterion decides. */
function expectStory(output, faultCode) {
  const [solve, ticket, failed, fault, ...rest] = output.trim().split('\n');
  const ranks = 'Orléans=2, Łódź=1, São Paulo=3';
  expect([solve, ticket, ...rest]).to.eql([`solve: ${ranks}`, `ticket: ${ranks}`]);
  expect(failed).to.match(/^failed: weights: .*"coût" is -1/);
  expect(fault).to.match(new RegExp(`^fault: (\\w+:)?${faultCode} .*"topsys".*"topsis"`));
}

describe('SOAP stacks', function () {
  this.timeout(300_000);
  const server = useServer({ flags: ['--workflows', join(root, 'examples/workflows')] });
  const wsdlOf = (name) => `${server.url}/soap/${name}?wsdl`;

  it('Python passes the answers of the converters to topsis', async () => {
    expectStory(await succeed(PYTHON, [join(clients, 'client.py'), server.url]), 'Client');
  });

  it('PHP speaks SOAP 1.2', async () => {
    expectStory(await succeed('php', [join(clients, 'client.php'), server.url]), 'Sender');
  });

  it('Java runs by the commands at the head of its file', async () => {
    const cwd = folderWith();
    cpSync(clients, cwd, { recursive: true });
    const commands = readFileSync(join(clients, 'Client.java'), 'utf8').match(/(?<=^\/\/ {3}).*/gm);
    const outputs = [];
    for (const command of commands)
      outputs.push(await succeed('bash', ['-c', command], { cwd, env: { URL: server.url } }));
    expectStory(outputs.at(-1), 'Client');
  });

  it('R writes its own envelopes', async () => {
    expectStory(await succeed('Rscript', [join(clients, 'client.R'), server.url]), 'Client');
  });

  it('JavaScript uses our own client', async () => {
    expectStory(await succeed(process.execPath, [join(clients, 'client.js'), server.url]), 'Client');
  });

  // Each reads lines of [WSDL, inputs], and prints the greeting's service and the status of solving them.
  const callers = {
    zeep: [
      PYTHON,
      '-Werror::UserWarning',
      '-c',
      `import json, sys, zeep
for wsdl, inputs in map(json.loads, sys.stdin):
    service = zeep.Client(wsdl).service
    print(service.hello().split()[2], service.solve(**inputs)["service-status"])`,
    ],
    PHP: [
      'php',
      '-r',
      `while ([$wsdl, $inputs] = json_decode((string) fgets(STDIN), true)) {
         $service = new SoapClient($wsdl, ['cache_wsdl' => WSDL_CACHE_NONE]);
         echo explode(' ', $service->hello()->message)[2], ' ', $service->solve($inputs)->{'service-status'}, "\\n";
       }`,
    ],
  };

  for (const [stack, [program, ...args]] of Object.entries(callers)) {
    it(`${stack} loads the WSDL of every service, and solves its example`, async () => {
      const names = (await fetchJson(`${server.url}/api`)).json.map(({ name }) => name);
      expect(names).to.include.members(['topsis', 'cutRelation-ITTB', 'critic-vikor']);
      const lines = [];
      for (const name of names) {
        const { example } = (await fetchJson(`${server.url}/api/${name}`)).json;
        const texts = Object.entries(example).map(([port, one]) => [
          port,
          typeof one === 'string' ? one : JSON.stringify(one),
        ]);
        lines.push(JSON.stringify([wsdlOf(name), Object.fromEntries(texts)]));
      }
      const output = await succeed(program, args, { input: lines.join('\n') });
      expect(output.trim().split('\n')).to.eql(names.map((name) => `${name}, 0`));
    });
  }

  it('wsimport makes code that compiles, from WSDLs of each kind', async () => {
    const sample = {
      'csvToXMCDA-criteriaValues-PyXMCDA': 'a port with a dot',
      convertXMCDA: 'a port that is both input and output',
      'TOPSIS_normalizationAndWeighting-PUT': 'the same, among ports with underscores',
      'rankAlternativesValues-RXMCDA': 'parameters under another name',
      rankAcceptability: 'many ports',
      'legacy-electre3': 'a workflow',
    };
    const cwd = folderWith();
    for (const [name, why] of Object.entries(sample)) {
      const output = await succeed('wsimport', ['-extension', '-Xnocompile', wsdlOf(name)], { cwd });
      expect(output, why).to.contain('Generating code').and.not.contain('[ERROR]');
    }
    const sources = readdirSync(cwd, { recursive: true }).filter((file) => file.endsWith('.java'));
    expect(sources.filter((file) => file.endsWith('PortType.java'))).to.have.lengthOf(Object.keys(sample).length);
    await succeed('javac', ['-encoding', 'UTF-8', '-cp', JAXWS, '-d', 'classes', ...sources], { cwd });
  });
});
