import { Argument, Command } from 'commander';
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtRelease, RELEASES } from '../scripts/release.js';
import { packagePath } from '../src/formats/package-path.js';
import { besideRelease } from './release.js';
import { hardware, tableOf } from './report.js';
import { type Line, PEERS, type Row, type Setup } from './row.js';
import { acceptabilityRows } from './rows/acceptability.js';
import { csvRow } from './rows/csv.js';
import { methodRows } from './rows/methods.js';
import { ordinalRegressionRows } from './rows/ordinal-regression.js';
import { ownRows } from './rows/own.js';
import { rateRows } from './rows/rate.js';
import { soapRows } from './rows/soap.js';
import { startRows } from './rows/start.js';

const rows = [
  csvRow,
  ...soapRows,
  ...rateRows,
  ...acceptabilityRows,
  ...methodRows,
  ...ordinalRegressionRows,
  ...ownRows,
  ...startRows,
];

const program = new Command('npm run bench --')
  .description('Measures the built suite beside the peers that you provide. See docs/performance.md.')
  .addArgument(new Argument('[rows...]', 'what to measure; by default all').choices(rows.map(({ name }) => name)));
for (const [name, [kind, about]] of Object.entries(PEERS)) program.option(`--${name} <${kind}>`, about);
program
  .option('--python <command>', 'a Python with what pyDecision and pymcdm import', 'python3')
  .option('--r <command>', 'R', 'R')
  .option('--no-release', `leave out the release, commit ${RELEASES[0]}, which is otherwise built in your cache`)
  .option('--tiny', 'try the harness on small problems; the figures mean nothing')
  .parse();

// Reading these certificates can take longer than the rest of Node's start, which would flatter our own.
delete process.env.NODE_EXTRA_CA_CERTS;

const { release: wantsRelease, ...options } = program.opts<Omit<Setup, 'folder' | 'root'> & { release: boolean }>();
const release = wantsRelease ? builtRelease(RELEASES[0]) : undefined;
const load = loadavg()[0].toFixed(1);
const lines: Line[] = [];
const remarks = options.tiny ? ['The problems were tiny, whatever the table says: its figures mean nothing.'] : [];

async function inFolder(row: Row, setup: Omit<Setup, 'folder'>): Promise<Line[]> {
  const folder = mkdtempSync(join(tmpdir(), 'xmcda-bench-'));
  return row.measure({ ...setup, folder }).finally(() => rmSync(folder, { recursive: true, force: true }));
}

async function linesOf(row: Row): Promise<Line[]> {
  const ours = await inFolder(row, { ...options, root: packagePath() });
  if (row.onRelease === false) return ours;
  const { python, r, tiny, wrk, taskset } = options;
  const withoutPeers = { python, r, tiny, wrk, taskset, isRelease: true };
  return besideRelease(ours, release ? await inFolder(row, { ...withoutPeers, root: release }) : undefined);
}

for (const row of rows) {
  const { name, peers } = row;
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  console.error(`Measuring ${name}, after ${Math.round(performance.now() / 1000)} s …`);
  const missing = peers.filter((peer) => options[peer] === undefined).map((peer) => `--${peer}`);
  if (missing.length > 0) remarks.push(`Skipped the comparison of ${name}, which needs ${missing.join(' and ')}.`);
  try {
    lines.push(...(await linesOf(row)));
  } catch (error) {
    remarks.push(`**${name} failed.** ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

console.log([`${hardware()}; load average ${load} at the start.`, tableOf(lines), ...remarks].join('\n\n'));
