import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Command } from 'commander';
import { addServe } from '../../src/cli/serve.js';
import { packagePath } from '../../src/formats/package-path.js';
import { connect } from '../../src/index.js';
import { fetchJson, useServer } from '../support/server.js';
import { postSoap } from '../support/soap.js';

const page = (name: string) => readFileSync(packagePath('docs', name), 'utf8');
const blockOf = (name: string, language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page(name))[1];

describe('the pages on the server', () => {
  const server = useServer();
  const curlIn = (name: string): [string, string] => {
    const [, path, body] = /:7070([^\s']+)'? \S+ '([^']*)'/.exec(blockOf(name, 'sh'));
    return [server.url + path, body];
  };

  it('show what the JSON example answers', async () => {
    expect((await fetchJson(...curlIn('json.md'))).json).to.eql(JSON.parse(blockOf('json.md', 'json')));
  });

  it('have a SOAP example and a client example that give the same ranks', async () => {
    const { fields } = await postSoap(...curlIn('soap.md'));
    expect(fields.ranks).to.match(/flat<.*<integer>1</);
    const code = blockOf('soap.md', 'ts')
      .replace(/^import .*/, '')
      .replace('http://127.0.0.1:7070', server.url);
    const printed = [];
    await new Function('connect', 'console', `return (async () => {${code}})()`)(connect, {
      log: (text) => printed.push(text),
    });
    expect(printed).to.eql([fields.ranks]);
  });

  it('name every flag of serve', () => {
    const program = new Command();
    addServe(program);
    const manual = readdirSync(packagePath('docs'))
      .filter((name) => name.endsWith('.md'))
      .map(page)
      .join();
    expect(program.commands[0].options.map(({ long }) => long).filter((flag) => !manual.includes(flag))).to.eql([]);
  });
});
