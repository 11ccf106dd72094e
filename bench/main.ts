import { Argument, Command } from 'commander';
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { hardware, tableOf } from './report.js';
import { type Line, PEERS, type Setup } from './row.js';
import { methodRows } from './rows/methods.js';
import { ordinalRegressionRows } from './rows/ordinal-regression.js';
import { ownRows } from './rows/own.js';
import { rateRow } from './rows/rate.js';
import { soapRows } from './rows/soap.js';
import { startRows } from './rows/start.js';

const rows = [...soapRows, rateRow, ...methodRows, ...ordinalRegressionRows, ...ownRows, ...startRows];

const program = new Command('npm run bench --')
  .description('Measures the built suite beside the peers that you provide. See docs/performance.md.')
  .addArgument(new Argument('[rows...]', 'what to measure; by default all').choices(rows.map(({ name }) => name)));
for (const [name, [kind, about]] of Object.entries(PEERS)) program.option(`--${name} <${kind}>`, about);
program
  .option('--python <command>', 'a Python with what pyDecision and pymcdm import', 'python3')
  .option('--r <command>', 'R', 'R')
  .option('--tiny', 'try the harness on small problems; the figures mean nothing')
  .parse();

// Reading these certificates can take longer than the rest of Node's start, which would flatter our own.
delete process.env.NODE_EXTRA_CA_CERTS;

const options = program.opts<Omit<Setup, 'folder'>>();
const load = loadavg()[0].toFixed(1);
const lines: Line[] = [];
const remarks = options.tiny ? ['The problems were tiny, whatever the table says: its figures mean nothing.'] : [];

for (const { name, peers, measure } of rows) {
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  console.error(`Measuring ${name} …`);
  const missing = peers.filter((peer) => options[peer] === undefined).map((peer) => `--${peer}`);
  if (missing.length > 0) remarks.push(`Skipped the comparison of ${name}, which needs ${missing.join(' and ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'xmcda-bench-'));
  try {
    lines.push(...(await measure({ ...options, folder })));
  } catch (error) {
    remarks.push(`**${name} failed.** ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

console.log([`${hardware()}; load average ${load} at the start.`, tableOf(lines), ...remarks].join('\n\n'));
