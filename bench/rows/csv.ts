// The whole command, from a large CSV file to a ranking in CSV.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireAgreement } from '../agreement.js';
import { driver } from '../drive.js';
import { named, tableProblem } from '../problems.js';
import { commandOf, timeProgram } from '../programs.js';
import type { Figure, Line, Row } from '../row.js';

const ROWS_A_WRITE = 10_000;

function writeSheet(file: string, n: number, m: number): void {
  const { table, weights, signs } = tableProblem(n, m);
  const directions = Array.from(signs, (sign) => (sign > 0 ? 'max' : 'min'));
  appendFileSync(file, `alternative,${named('c', m)}\ndirection,${directions}\nweight,${weights}\n`);
  const line = (i: number): string => `a${i + 1},${weights.map((_, j) => table[j * n + i])}\n`;
  for (let first = 0; first < n; first += ROWS_A_WRITE)
    appendFileSync(file, Array.from({ length: Math.min(ROWS_A_WRITE, n - first) }, (_, k) => line(first + k)).join(''));
}

/** The column `scores` of a printed table, in the order of the sheet's rows. */
function scoresIn(csv: string, n: number): (number | null)[] {
  const [head, ...lines] = csv.trim().split(/\r?\n/);
  const column = head.split(',').indexOf('scores');
  const scores = new Array<number | null>(n).fill(null);
  for (const cells of lines.map((line) => line.split(',')))
    scores[Number(cells[0].slice(1)) - 1] = Number(cells[column]);
  return scores;
}

const memory = (time?: Figure): Figure | undefined =>
  time?.peakBytes === undefined ? undefined : { value: time.peakBytes, unit: 'bytes' };

export const csvRow: Row = {
  name: 'csv',
  peers: ['pymcdm'],
  onRelease: false,
  async measure(setup) {
    const { folder, python, pymcdm, tiny } = setup;
    const [file, n, runs] = [join(folder, 'table.csv'), tiny ? 20 : 1_000_000, tiny ? 1 : 3];
    writeSheet(file, n, 10);
    // The file is larger than the default allows.
    const args = ['run', 'topsis', file, '--format', 'csv', '--max-bytes', '256MiB'];
    const ours = await timeProgram(runs, process.execPath, [commandOf(setup), ...args]);
    const theirs = pymcdm ? await timeProgram(runs, python, ['-B', driver('rank-csv.py'), pymcdm, file]) : undefined;
    if (theirs) requireAgreement('scores', scoresIn(ours.output, n), scoresIn(theirs.output, n), 1e-9);

    const peer = 'pandas with pymcdm';
    const work = '`xmcda run topsis`, from a CSV file of 1,000,000 × 10 to scores and ranks in CSV';
    const time: Line = { work, ours, against: [peer, theirs], target: ['faster', 2] };
    const peak = memory(ours);
    if (!peak) return [time];
    return [time, { work: 'its peak memory', ours: peak, against: [peer, memory(theirs)], target: ['within', 1] }];
  },
};
