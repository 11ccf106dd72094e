// Needs: pdflatex
// What `--format latex` writes, compiled by pdfLaTeX with nothing but booktabs.
import { expect } from 'chai';
import { offers } from '../services/examples.js';
import { catalogue } from '../services/index.js';
import { execute } from '../src/engine/execute.js';
import { defaultLimits } from '../src/model/limits.js';
import { asLatex } from '../src/report/exports.js';
import { call, folderWith } from '../test/support/command.js';

async function latexOf(service, inputs = service.example) {
  const request = { inputs, outputs: ['explain'] };
  const { status, answer, messages } = await execute(service, request, asLatex, { limits: defaultLimits });
  expect(status, messages[0]?.text).to.equal('done');
  return answer;
}

async function compile(tables: readonly string[]) {
  const paper = [
    '\\documentclass{article}',
    '\\usepackage{booktabs}',
    '\\begin{document}',
    tables.join('\\clearpage\n'),
    '\\end{document}',
  ];
  const cwd = folderWith({ 'paper.tex': paper.join('\n') });
  const { code, stdout } = await call(
    'pdflatex',
    ['-no-shell-escape', '-interaction=nonstopmode', '-halt-on-error', 'paper.tex'],
    { cwd },
  );
  expect(code, stdout.slice(-1500)).to.equal(0);
  expect(stdout).to.include('Output written on paper.pdf');
  return stdout;
}

describe('tables in LaTeX', function () {
  this.timeout(300_000);

  it('compile for the example of every service', async () => {
    const tables = [];
    for (const service of catalogue.services.filter(({ legacy }) => !legacy)) tables.push(await latexOf(service));
    await compile(tables);
  });

  it('compile with ids that are full of markup', async () => {
    const ids = [
      '\\end{document}',
      '[1]',
      '*a',
      '50% & $2 #3',
      'a_b^c~d',
      '}{',
      'Zürich "é" <λ>',
      'line\n\nbreak',
      '^^5c',
    ];
    const rows = Object.fromEntries(ids.map((id, i) => [id, [-(10 ** (3 * i - 9))]]));
    await compile([await latexOf(catalogue.get('laplace'), { performanceTable: { columns: ['x'], rows } })]);
  });

  it('fit the page when they are wide or long', async () => {
    const rows = Object.fromEntries(Array.from({ length: 2500 }, (_, i) => [`a${i}`, [i]]));
    const log = await compile([
      await latexOf(catalogue.get('compareMethods'), offers),
      await latexOf(catalogue.get('laplace'), { performanceTable: { columns: ['x'], rows } }),
    ]);
    expect(log).to.not.match(/Overfull|Float too large/);
  });
});
