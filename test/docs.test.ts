// Runs the examples in the README and docs/. A `text` or `json` block straight after one is what it must print,
// and a quotation anywhere on its page is a message that one of the page's examples must give.
import { expect } from 'chai';
import { buildSync, transformSync } from 'esbuild';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { families } from '../services/families.js';
import { METHOD_GUIDE } from '../src/page/start/method-guide.js';
import { call, folderWith, root, xmcda } from './support/command.js';
import { useServer } from './support/server.js';

const inFolder = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);
const pages = ['README.md', ...inFolder('docs')];
const read = (path) => readFileSync(join(root, path), 'utf8');

/** Fenced blocks. The word after the language, if it has a dot, is the file that the block stands for. */
function blocksOf(page) {
  const fence = /^```(\w+) ?(\S*)\n(.*?)^```\n(?:\n```(text|json)\n(.*?)^```\n)?/gms;
  return Array.from(read(page).matchAll(fence), ([, language, label, code, form, output]) => {
    return { language, file: label.includes('.') ? label : undefined, code, form, output };
  });
}

/** A folder in which the package and its command are installed, beside the examples. */
function workspace() {
  const cwd = folderWith({ xmcda: `#!/bin/sh\nexec "${process.execPath}" "${join(root, 'bin/xmcda.js')}" "$@"\n` });
  chmodSync(join(cwd, 'xmcda'), 0o755);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/xmcda-suite'));
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  return { cwd, env: { ...process.env, PATH: cwd + delimiter + process.env.PATH } };
}

/** These do not end, or need more than Node.js. checks/package.test.ts runs the README's npm commands on a fresh clone. */
const RUNS_ELSEWHERE = /^(npm |redis-server |xmcda (serve|worker)\b)/;

async function checkOnly(line) {
  const [program, command, script] = line.split(/\s+/);
  if (program === 'npm' && command === 'run') expect(JSON.parse(read('package.json')).scripts).to.have.property(script);
  if (program !== 'xmcda') return;
  const { stdout } = await xmcda(command, '--help');
  for (const flag of line.match(/--[\w-]+/g) ?? []) expect(stdout).to.include(`${flag} `);
}

describe('the docs', () => {
  const server = useServer({ flags: ['--workflows', join(root, 'examples/workflows')] });

  async function execute({ language, code }, place) {
    const text = code.replaceAll('http://127.0.0.1:7070', server.url);
    if (language !== 'sh') {
      const input = transformSync(text, { loader: 'ts' }).code;
      return call(process.execPath, ['--input-type=module'], { ...place, input });
    }
    const lines = text.replaceAll('\\\n', ' ').split('\n');
    for (const line of lines.filter((one) => RUNS_ELSEWHERE.test(one))) await checkOnly(line);
    return call('sh', ['-ec', lines.filter((one) => !RUNS_ELSEWHERE.test(one)).join('\n')], place);
  }

  for (const page of pages) {
    const blocks = blocksOf(page);
    const examples = blocks.filter(({ language, file }) => ['sh', 'ts', 'js'].includes(language) && !file);
    if (examples.length === 0) continue;
    it(`have examples that work in ${page}`, async function () {
      if (examples.some(({ code }) => /^curl /m.test(code)) && (await call('curl', ['--version'])).code !== 0)
        this.skip();
      const place = workspace();
      for (const { file, code } of blocks.filter((one) => one.file)) {
        if (file.startsWith('examples/')) expect(code, file).to.equal(read(file));
        else writeFileSync(join(place.cwd, file), code);
      }
      let messages = '';
      for (const example of examples) {
        const { code, stdout, stderr } = await execute(example, place);
        expect(code, example.code + stderr).to.equal(0);
        expect(stdout, example.code).to.not.match(/:Fault>|"level":"error"|level="error"/);
        if (example.form === 'json') expect(JSON.parse(stdout)).to.deep.equal(JSON.parse(example.output));
        else if (example.form) expect(stdout).to.equal(example.output);
        messages += stderr;
      }
      for (const [, quotation] of read(page).matchAll(/^> (.*)/gm)) expect(messages).to.include(quotation);
    });
  }

  it('show a new service and a legacy name that run', async () => {
    const folder = folderWith();
    for (const part of ['src', 'services']) cpSync(join(root, part), join(folder, part), { recursive: true });
    for (const { file, code } of blocksOf('docs/architecture.md').filter((one) => one.file))
      writeFileSync(join(folder, file), code);
    const contents = `
      import service from './services/scoring/weakest-link.js';
      import legacy from './services/legacy/put/weakest-link.js';
      import { defaultLimits as limits } from './src/model/limits.js';
      import { asJson, execute } from './src/engine/execute.js';
      const answerOf = async (one) => (await execute(one, { inputs: one.example }, asJson, { limits })).answer;
      console.log(JSON.stringify([(await answerOf(service)).scores, (await answerOf(legacy)).minima]));`;
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    buildSync({
      stdin: { contents, resolveDir: folder },
      outfile: join(folder, 'main.mjs'),
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
    });
    // Weakest under minMax: harbour's size, (62 − 55) / 25, and park's rent, (1200 − 1050) / 420. The others are worst somewhere.
    const { stdout } = await call(process.execPath, [join(folder, 'main.mjs')]);
    const scores = { harbour: 7 / 25, centre: 0, park: 150 / 420, suburb: 0 };
    expect(JSON.parse(stdout)).to.deep.equal([scores, scores]);
  });

  it("recommend services that exist, among them all that the page's guide does", () => {
    const methodsOf = ({ method, answers }) => method ?? Object.values(answers).flatMap(methodsOf);
    const named = Array.from(read('docs/choosing.md').matchAll(/`(\w+)`/g), ([, name]) => name);
    expect(named).to.include.members(methodsOf(METHOD_GUIDE));
    expect(families.flatMap(({ names }) => names)).to.include.members(named);
  });

  it('are all listed in the README', () => {
    for (const page of inFolder('docs')) expect(read('README.md').split('## Docs')[1]).to.include(`(${page})`);
  });

  it('link only to files and headings that exist', () => {
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    for (const page of [...pages, 'examples/README.md', ...inFolder('docs/services')]) {
      for (const [, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        expect(existsSync(join(root, target)), `${page}: ${path}`).to.equal(true);
        if (anchor)
          expect(
            Array.from(read(target).matchAll(/^#+ (.*)/gm), ([, text]) => slug(text)),
            page,
          ).to.include(anchor);
      }
    }
  });
});
