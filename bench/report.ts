import { availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Figure, Line } from './row.js';

const rounded = (x: number): string => x.toLocaleString('en', { maximumSignificantDigits: 3 });

export function showTime(seconds: number): string {
  return seconds < 1 ? `${rounded(seconds * 1000)} ms` : `${rounded(seconds)} s`;
}

function show({ value, unit, peakBytes }: Figure): string {
  if (peakBytes !== undefined) return `${show({ value, unit })}, ${show({ value: peakBytes, unit: 'bytes' })}`;
  if (unit === 'seconds') return showTime(value);
  if (unit === 'bytes') return `${rounded(value / 1e6)} MB`;
  return unit === 'share' ? value.toFixed(3) : `${rounded(value)}/s`;
}

/** How many times as fast as the reference we are, or for a target `within`, how many times as slow. */
function ratioOf({ ours, against, target: [kind] = ['faster', 0] }: Line): number | undefined {
  const theirs = against?.[1];
  if (!theirs) return undefined;
  const speedUp =
    ours.unit === 'per second' || ours.unit === 'share' ? ours.value / theirs.value : theirs.value / ours.value;
  return kind === 'faster' ? speedUp : 1 / speedUp;
}

export function verdictOf(line: Line): 'met' | 'missed' | 'skipped' | '' {
  if (!line.target) return '';
  const [kind, bound] = line.target;
  const reached = line.against ? ratioOf(line) : line.ours.value;
  if (reached === undefined) return 'skipped';
  return (kind === 'faster' || kind === 'atLeast' ? reached >= bound : reached <= bound) ? 'met' : 'missed';
}

function cellsOf(line: Line): string[] {
  const { work, ours, against, target, note = '' } = line;
  const [kind, bound] = target ?? ['faster'];
  const [better, worse] = { bytes: ['small', 'large'], share: ['high', 'low'] }[ours.unit as string] ?? [
    'fast',
    'long',
  ];
  const times = (x: number): string => `${rounded(x)} × as ${kind === 'faster' ? better : worse}`;
  const [ratio, verdict] = [ratioOf(line), verdictOf(line)];
  return [
    work,
    show(ours),
    against ? `${against[0]}: ${against[1] ? show(against[1]) : 'not given'}` : '',
    ratio === undefined ? '' : times(ratio),
    bound === undefined
      ? ''
      : `${kind === 'faster' || kind === 'atLeast' ? '≥' : '≤'} ${against ? `${bound} ×` : show({ value: bound, unit: ours.unit })}`,
    verdict === 'missed' ? '**missed**' : verdict,
    note,
  ];
}

const HEADINGS = ['work', 'our time, peak memory', 'against', 'ratio', 'target', 'verdict', 'note'];

/** In Markdown, padded so that it also reads well on a terminal. */
export function tableOf(lines: readonly Line[]): string {
  const [head, ...body] = [HEADINGS, ...lines.map(cellsOf)];
  const widths = head.map((_, k) => Math.max(...[head, ...body].map((cells) => cells[k].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`)
    .join('\n');
}

export function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()}, Node.js ${process.versions.node}`;
}
