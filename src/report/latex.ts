import { blocksOf, type Column, columnsOf, rowsOf } from './layout.js';
import { type CaptionedTable, turnedIfNarrower } from './tables.js';

/** What fits the text of an article at 10 points: characters in a line, and rows on a page. */
const WIDTH = 64;
const ROWS = 38;
/** LaTeX holds only so many tables back for a later page. */
const MOST_FLOATS = 12;

const GREEK =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi
omega`.split(/\s/);
const CAPITALS = `A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P - Sigma T Upsilon Phi X Psi Omega`.split(' ');

const lettersFrom = (first: string, names: readonly string[]): [string, string][] =>
  names.map((name, k) => [String.fromCharCode(first.charCodeAt(0) + k), name.length > 1 ? `$\\${name}$` : name]);

/** What TeX would take for markup, or print as something else, and the symbols that pdfLaTeX lacks. */
const REPLACEMENTS = new Map<string, string>([
  ...Array.from('{}$&#_%', (mark): [string, string] => [mark, `\\${mark}`]),
  // After `\\`, these would be its arguments; after `!` or `?`, the last would make a ligature.
  ...Array.from('[*`', (mark): [string, string] => [mark, `{${mark}}`]),
  ...Object.entries({
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    '"': "{''}",
    '−': '$-$',
    '≤': '$\\leq$',
    '≥': '$\\geq$',
    '≠': '$\\neq$',
    '≈': '$\\approx$',
    '∞': '$\\infty$',
  }),
  ...lettersFrom('α', GREEK),
  ...lettersFrom('Α', CAPITALS),
  ...Array.from('₀₁₂₃₄₅₆₇₈₉', (digit, k): [string, string] => [digit, `\\textsubscript{${k}}`]),
]);

function escape(text: string): string {
  const plain = text.normalize('NFC').replace(/\p{Cc}+/gu, ' ');
  return Array.from(plain, (character) => REPLACEMENTS.get(character) ?? character)
    .join('')
    .replace(/-(?=-)/g, '-{}');
}

function cellOf(text: string, { isNumeric }: Column): string {
  const [, digits, exponent] = (isNumeric && /^(-?[\d.]+)(?:e\+?(-?\d+))?$/.exec(text)) || [];
  if (digits === undefined) return escape(text);
  return exponent === undefined ? digits.replace('-', '$-$') : `$${digits} \\times 10^{${exponent}}$`;
}

function floatOf(caption: string, columns: readonly Column[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `    ${cells.join(' & ')} \\\\`;
  return [
    '\\begin{table}[htbp]',
    '  \\centering',
    `  \\caption{${escape(caption)}}`,
    `  \\begin{tabular}{${columns.map(({ isNumeric }) => (isNumeric ? 'r' : 'l')).join('')}}`,
    '    \\toprule',
    line(columns.map(({ heading }) => escape(heading))),
    '    \\midrule',
    ...rows.map((row) => line(row.map((cell, j) => cellOf(cell, columns[j])))),
    '    \\bottomrule',
    '  \\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}

/** A table that is too wide or too long for a page comes in parts. */
function floatsOf(table: CaptionedTable): string[] {
  const shown = blocksOf(columnsOf(table), WIDTH).length > 1 ? turnedIfNarrower(table) : table;
  const parts = blocksOf(columnsOf(shown), WIDTH).flatMap((columns) => {
    const rows = rowsOf(columns);
    const pages = Math.max(1, Math.ceil(rows.length / ROWS));
    return Array.from({ length: pages }, (_, k) => ({ columns, rows: rows.slice(k * ROWS, (k + 1) * ROWS) }));
  });
  return parts.map(({ columns, rows }, k) =>
    floatOf(parts.length > 1 ? `${shown.caption} (part ${k + 1} of ${parts.length})` : shown.caption, columns, rows),
  );
}

/** Tables to `\input` into a paper. The finding is a comment, for the author to word. */
export function writeLatex(tables: readonly CaptionedTable[], finding?: string): string {
  const comments = [finding?.replace(/\p{Cc}+/gu, ' '), 'Needs \\usepackage{booktabs}.'].flatMap((text) =>
    text ? `% ${text}\n` : [],
  );
  const floats = tables
    .flatMap(floatsOf)
    .map((float, k) => (k > 0 && k % MOST_FLOATS === 0 ? `\\clearpage\n\n${float}` : float));
  return [comments.join(''), ...floats].join('\n');
}
