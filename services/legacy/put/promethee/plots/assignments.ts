import { parameter } from '../../../../../src/model/parameter.js';
import { type Plot, plot } from '../../../../../src/engine/answer/pictures.js';
import { fileOutput, input } from '../../../../../src/engine/declare.js';
import { items } from '../../../diviz.js';
import { namesOf } from '../../../plots.js';
import { activeAmong, membersInput } from '../../../ports.js';
import { categoriesOf, categoryInputs, spansIn } from '../categories.js';
import * as flats from '../examples.js';
import { prometheeStep } from '../family.js';

const fileStep = prometheeStep.with({
  inferred: 'The original wrote a file, and how that travelled in SOAP is not known; here it is plain text.',
});

const shared = {
  purpose: 'convert',
  inputs: {
    alternatives: membersInput('alternatives'),
    ...categoryInputs,
    assignments: input('alternativesAssignments', 'A category or an interval for every alternative.'),
  },
  example: { alternatives: flats.alternatives, ...flats.categories, assignments: flats.assignments },
} as const;

const divizInputs = Object.keys(shared.inputs);

export const assignmentsPicture = fileStep.service({
  ...shared,
  name: 'plotClassAssignments-png-PUT',
  summary: 'Draws the categories of each alternative on a grid.',
  description:
    'The categories run from worst to best. The output is not XMCDA, and `-o` writes it as the file `assignments.png`.',
  parameters: {
    visualizationType: parameter
      .choice('Shaded cells, or boxes between dashed lines.', ['normal', 'dashed'])
      .default('normal'),
  },
  outputs: {
    'assignments.png': fileOutput('png', 'The PNG, in base64.')
      .from(({ base64 }: Plot) => base64)
      .drawn({ name: 'plot', title: 'Plot', draw: async ({ svg }) => svg }),
  },
  diviz: {
    inputs: [...divizInputs, 'method_parameters'],
    outputs: { assignments_png: 'assignments.png', output2: 'messages' },
    forms: { method_parameters: [{ name: 'visualizationType', choices: items('normal', 'dashed') }] },
  },
  async solve(problem, { visualizationType }) {
    const [ids, categories, nameOf] = [
      activeAmong(problem.alternatives),
      categoriesOf(problem),
      namesOf(problem.alternatives),
    ];
    const rows = spansIn(problem.assignments, ids, categories, 'assignments').map(([first, last], a) => ({
      id: nameOf(ids[a]),
      first,
      last,
    }));
    const headings = categories.map(namesOf(problem.categories));
    return {
      'assignments.png': await plot('Assignments', (charts) =>
        charts.assignmentGrid(rows, headings, visualizationType === 'dashed'),
      ),
    };
  },
});

const SPELT_OUT: Readonly<Record<string, string>> = {
  '~': 'textasciitilde{}',
  '^': 'textasciicircum{}',
  '\\': 'textbackslash{}',
};

const escaped = (id: string): string => id.replace(/[&%$#_{}~^\\]/g, (sign) => `\\${SPELT_OUT[sign] ?? sign}`);

export const assignmentsTable = fileStep.service({
  ...shared,
  name: 'plotClassAssignments-LaTeX-PUT',
  summary: 'Writes the categories of each alternative as a LaTeX table.',
  description: `It has a column for each end if any assignment is an interval. The output is not XMCDA, and \`-o\` writes it as the file
\`classAssignments.tex\`. Our own services give such tables with \`--format latex\`.`,
  legacy: { differences: 'The signs that LaTeX reserves are escaped in ids.' },
  outputs: { 'classAssignments.tex': fileOutput('tex', 'The LaTeX source.') },
  diviz: { inputs: divizInputs, outputs: { latex_table: 'classAssignments.tex', output2: 'messages' } },
  solve(problem) {
    const [ids, categories] = [activeAmong(problem.alternatives), categoriesOf(problem)];
    const spans = spansIn(problem.assignments, ids, categories, 'assignments');
    const ends = ids.every((id) => typeof problem.assignments.get(id) === 'string')
      ? ['Class']
      : ['Lower class', 'Upper class'];
    const heading = ['Alternative', ...ends].map((text) => `\\bf ${text}`);
    const rows = ids.map((id, a) => [id, ...ends.map((_, end) => categories[spans[a][end]])].map(escaped));
    const lines = [
      '\\begin{table}',
      '\\begin{center}',
      `\\begin{tabular}{${heading.map(() => 'c').join('|')}}`,
      [heading, ...rows].map((cells) => `${cells.join(' & ')} \\cr`).join('\n\\hline\n'),
      '\\end{tabular}',
      '\\caption{Alternatives Assignments}',
      '\\end{center}',
      '\\end{table}',
    ];
    return { 'classAssignments.tex': `${lines.join('\n')}\n` };
  },
});
