// What a result and its analyses come to, in plain words.
import { quote } from '../../model/errors.js';
import type { Report } from '../../engine/answer/report.js';
import { count, counted, listed, percent } from '../words.js';

interface Column {
  readonly numbers: ReadonlyMap<string, number>;
  /** Whether the report holds all its rows. */
  readonly isWhole: boolean;
}

export function columnOf({ tables }: Report, port: string, heading = port): Column {
  const { header = [], rows = [], rowCount } = tables.find(({ title }) => title.split(', ').includes(port)) ?? {};
  const j = header.indexOf(heading, 1);
  const numbers = new Map(j < 0 ? [] : rows.map((row) => [String(row[0]), Number(row[j])]));
  return { numbers, isWhole: rowCount === numbers.size };
}

export function winnersOf(report: Report): string[] {
  return [...columnOf(report, 'ranks').numbers].flatMap(([id, rank]) => (rank === 1 ? id : []));
}

const named = (ids: readonly string[]): string => listed(ids.map(quote));

export function headline(report: Report): string | undefined {
  const winners = winnersOf(report);
  const { numbers, isWhole } = columnOf(report, 'ranks');
  if (winners.length === 0 || (!isWhole && winners.length === numbers.size)) return undefined;
  return `${listed(winners)} ${winners.length === 1 ? 'ranks first' : 'share the first rank'}.`;
}

/** `spread` is absent where the problem has no weights to vary around. */
export function onAcceptability(
  report: Report,
  winners: readonly string[],
  samples: number,
  spread?: number,
): string[] {
  const { numbers: shares } = columnOf(report, 'acceptabilities', '1');
  if (shares.size === 0) return ['There are too many alternatives to count their ranks here.'];
  const weights = spread === undefined ? 'any weights at all' : `each weight off by up to ${percent(spread)}`;
  const withShares = (ids: readonly string[]): string =>
    listed(ids.map((id) => `${quote(id)} in ${percent(shares.get(id) ?? 0)}`));
  const rivals = [...shares].filter(([id, share]) => share > 0 && !winners.includes(id)).sort((a, b) => b[1] - a[1]);
  const own =
    winners.length === 1
      ? `${quote(winners[0])} comes first in ${percent(shares.get(winners[0]) ?? 0)}`
      : `first place goes to ${withShares(winners)}`;
  return [
    `With ${weights}, ${own} of ${count(samples)} trials.`,
    rivals.length > 0
      ? `Otherwise first place goes to ${withShares(rivals.map(([id]) => id))}.`
      : 'No other alternative ever does.',
  ];
}

export function onReversals(report: Report): string[] {
  const { numbers, isWhole } = columnOf(report, 'reversals');
  if (numbers.size === 0) return ['No alternative could be left out.'];
  const culprits = [...numbers].flatMap(([id, pairs]) => (pairs > 0 ? id : []));
  if (culprits.length > 0)
    return [
      `Yes. Some of the others change places without ${culprits.length > 1 ? 'any one of ' : ''}${named(culprits)}.`,
    ];
  if (!isWhole) return [`Not for the first ${count(numbers.size)} alternatives; the download has the others.`];
  return [
    `No. Each of ${counted(numbers.size, 'alternative')} was left out in turn, and no two of the others changed places.`,
  ];
}

export function onComparison(report: Report): string[] {
  const table = report.tables.find(({ title }) => title === 'rankings');
  if (!table) return [];
  const consensus = `Taken together, they rank ${named(winnersOf(report))} first.`;
  if (table.rowCount > table.rows.length || table.columnCount > table.header.length) return [consensus];
  const firsts = table.rows
    .map(([id, ...ranks]) => [String(id), ranks.filter((rank) => rank === 1).length] as const)
    .filter(([, times]) => times > 0)
    .sort((a, b) => b[1] - a[1]);
  const votes = listed(
    firsts.map(([id, times]) => `${count(times)} ${times === 1 ? 'puts' : 'put'} ${quote(id)} first`),
  );
  return [`Of ${counted(table.columnCount - 1, 'method')}, ${votes}.`, consensus];
}
