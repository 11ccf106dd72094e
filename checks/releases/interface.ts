// A program written against a release keeps working.
import { expect } from 'chai';
import { call, root, xmcda } from '../../test/support/command.js';
import { expectClose } from '../../test/support/expect.js';
import { fetchJson, startServer } from '../../test/support/server.js';
import { callSoap } from '../../test/support/soap.js';

const named = (list) => new Map(list.map((one) => [one.name, one]));

function expectParameter(now, was, label) {
  expect(now, label).to.deep.include({ type: was.type });
  if (!was.required) expect([now.required, now.default], label).to.eql([false, was.default]);
  expect(now.choices ?? [], label).to.include.members(was.choices ?? []);
  expect(now.min ?? -Infinity, label).to.be.at.most(was.min ?? -Infinity);
  expect(now.max ?? Infinity, label).to.be.at.least(was.max ?? Infinity);
}

function expectService(now, was) {
  const [inputs, outputs, parameters] = [now.inputs, now.outputs, now.parameters].map(named);
  for (const { name, tag, aliases = [] } of was.inputs) {
    expect(inputs.get(name)?.tag, `${was.name}: ${name}`).to.equal(tag);
    expect(inputs.get(name).aliases ?? [], `${was.name}: ${name}`).to.include.members(aliases);
  }
  for (const { name, tag, step } of was.outputs)
    expect(outputs.get(name), `${was.name}: ${name}`).to.include({ tag, step });
  for (const one of was.parameters) expectParameter(parameters.get(one.name), one, `${was.name}: ${one.name}`);
  const required = ({ inputs, parameters }) =>
    [...inputs, ...parameters].flatMap((one) => (one.required ? one.name : []));
  expect(required(was), was.name).to.include.members(required(now));
  expect([...named(now.pictures).keys()], was.name).to.include.members([...named(was.pictures).keys()]);
  expect(now.pictures[0]?.name, `${was.name}: its usual picture`).to.equal((was.pictures[0] ?? now.pictures[0])?.name);
  if (was.takesProblem) expect(now.takesProblem, was.name).to.equal(true);
  if (was.parametersPort) expect(now.parametersPort, was.name).to.equal(was.parametersPort);
}

/** By flag: its short form, its variable, its default and its choices. */
function flagsIn(help: string) {
  const entries = help.split(/\n {2}(?=-)/).slice(1);
  return new Map(
    entries.map((entry) => {
      const text = entry.split('\n\n')[0].replace(/\s+/g, ' ');
      const [short, env, fallback, choices = ''] = [
        /^(-\w),/,
        /env: (\w+)/,
        /default: ([^,)]+)/,
        /choices: ("\w+"(?:, "\w+")*)/,
      ].map((pattern) => pattern.exec(text)?.[1]);
      return [/--[\w-]+/.exec(text)[0], { short, env, fallback, choices: choices.match(/\w+/g) ?? [] }];
    }),
  );
}

/** The exports, and the members of those that are classes or enumerations. */
async function exportsOf(file: string) {
  const membersOf = (value) => [
    ...Object.getOwnPropertyNames(value),
    ...Object.getOwnPropertyNames(value.prototype ?? {}),
  ];
  return Object.entries(await import(file)).flatMap(([name, value]) => [
    name,
    ...membersOf(value).map((member) => `${name}.${member}`),
  ]);
}

export function describeInterface(release) {
  describe('keeps', () => {
    let old, ours, services;
    before(async () => {
      [old, ours] = await Promise.all([startServer({ entry: release.entry }), startServer()]);
      services = [];
      for (const { name } of (await fetchJson(`${old.url}/api`)).json)
        services.push((await fetchJson(`${old.url}/api/${name}`)).json);
    });
    after(() => Promise.all([old, ours].map((server) => server?.stop())));

    it('its services, with their ports, parameters, defaults and pictures', async () => {
      expect(services.length).to.be.above(100);
      for (const was of services) expectService((await fetchJson(`${ours.url}/api/${was.name}`)).json, was);
    });

    it("the answer to each service's example", async () => {
      for (const { name, example } of services) {
        const [was, now] = await Promise.all([old, ours].map(({ url }) => fetchJson(`${url}/api/${name}`, example)));
        expect([was.status, now.status], name).to.eql([200, 200]);
        // An image comes as a document, and its pixels are no promise.
        const ports = Object.keys(was.json).filter((port) => port !== 'messages' && !/<image>/.test(was.json[port]));
        for (const port of ports) expectClose(now.json[port], was.json[port], 1e-9, `${name}: ${port}`);
      }
    });

    it('the fields of each WSDL in their order, and the XMCDA version of each answer', async () => {
      const sequencesAt = async (url) =>
        Array.from((await (await fetch(url)).text()).matchAll(/<xsd:sequence>[^]*?<\/xsd:sequence>/g), ([text]) =>
          text.match(/(?<= name=")[^"]*/g),
        );
      for (const { name, example } of services) {
        const [was, now] = await Promise.all([old, ours].map(({ url }) => sequencesAt(`${url}/soap/${name}?wsdl`)));
        expect(
          was.map((fields, k) => now[k].filter((field) => fields.includes(field))),
          name,
        ).to.eql(was);
        const answers = await Promise.all(
          [old, ours].map(({ url }) => callSoap(`${url}/soap/${name}.py`, 'solve', example)),
        );
        const [before, after] = answers.map((fields) =>
          Object.entries(fields).map(([port, text]) => `${port} ${/XMCDA-[\d.]+/.exec(text) ?? text}`),
        );
        expect(after, name).to.include.members(before);
      }
    });

    it('its routes', async () => {
      const { paths } = (await fetchJson(`${old.url}/openapi.json`)).json;
      const now = (await fetchJson(`${ours.url}/openapi.json`)).json.paths;
      for (const [path, methods] of Object.entries(paths))
        expect(now[path], path).to.include.keys(Object.keys(methods));
      const mcdss = ['', '/topsis', '/maut', '/prometheeII', '/electreI'].flatMap((one) => [one, `${one}/file`]);
      const others = ['/', '/api', '/api/workflow', '/api/topsis/jobs', '/api/jobs/none', '/health', '/metrics'];
      const soap = ['/soap/topsis', '/soap/topsis?wsdl', '/soap/topsis.py', '/cgi-bin/topsis.py'];
      for (const path of [...others, ...soap, ...mcdss.map((one) => `/mcdss${one}`)]) {
        for (const init of [{}, { method: 'POST', body: '{}' }]) {
          const [was, is] = await Promise.all([old, ours].map(({ url }) => fetch(url + path, init)));
          const [before, after] = [was, is].map(({ status, headers }) => [status, headers.get('content-type')]);
          expect(after, `${init.method ?? 'GET'} ${path}`).to.eql(before);
        }
      }
    });

    it('its commands and flags, with their variables, defaults and choices', async () => {
      const helpOf = async (...words) => (await call(process.execPath, [release.entry, ...words, '--help'])).stdout;
      const commands = (await helpOf()).split('Commands:')[1].match(/(?<=^ {2})(?!help)\w+/gm);
      expect(commands).to.include.members(['serve', 'run']);
      for (const command of commands) {
        const now = flagsIn((await xmcda(command, '--help')).stdout);
        for (const [flag, { choices, ...was }] of flagsIn(await helpOf(command))) {
          const stated = Object.entries(was).filter(([, value]) => value !== undefined);
          expect(now.get(flag), `${command} ${flag}`).to.include(Object.fromEntries(stated));
          expect(now.get(flag).choices, `${command} ${flag}`).to.include.members(choices);
        }
      }
    });

    it('its exports', async () => {
      for (const file of ['dist/index.js', 'dist/core.js'])
        expect(await exportsOf(`${root}/${file}`)).to.include.members(await exportsOf(`${release.folder}/${file}`));
    });
  });
}
