// A long text is read in two parts: its ends by the usual three steps, and the plain rows between them straight into the
// table's array. Whatever calls for a message, or for a closer look, is left to the usual steps on the whole text.
import { ArgumentError, InvalidInputError } from '../../../model/errors.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { propertyNamed, propertyPerhapsNamed } from '../cells/words.js';
import { guessDelimiter } from '../files/delimiter.js';
import { type PlainLines, readPlainRows } from '../files/plain-rows.js';
import { mayHoldSummaries } from './performances.js';

/** More lines than any step takes as a sample, at either end. */
const [HEAD, TAIL] = [400, 100];
const SHORTEST = 2 * (HEAD + TAIL);

/** The lines from the last of the head to the first of the tail, and the text without those between these two. */
function abridge(
  text: string,
): { readonly ends: string; readonly lines: PlainLines; readonly last: number } | undefined {
  let total = 0;
  const latest = new Array<number>(TAIL);
  let [start, cut] = [0, 0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    latest[total++ % TAIL] = at + 1;
    if (total <= HEAD) [start, cut] = [cut, at + 1];
  }
  if (total < SHORTEST) return undefined;
  const last = latest[total % TAIL];
  const head = text.slice(0, cut);
  const ends = head + text.slice(last);
  const delimiter = guessDelimiter(ends, true);
  const mark = delimiter !== ',' && /\d,\d/.test(head) ? ',' : '.';
  // A quoted `1,5` would make thousands of `1.234`.
  if (delimiter === ' ' || (delimiter === ',' && /"[^\p{L}"]*\d,\d[^\p{L}"]*"/u.test(ends))) return undefined;
  return { ends, last, lines: { text, start, count: total - TAIL - HEAD + 3, delimiter, mark } };
}

/** The row of the table that the line at `start` became, if it is plain and was read as such. */
function rowOf(table: PerformanceTable, lines: PlainLines, start: number): number {
  const line = { ids: [''], numbers: new Float64Array(table.criteria.length), row: 0 };
  if (!readPlainRows({ ...lines, start, count: 1 }, line)) return -1;
  const i = table.alternatives.indexOf(line.ids[0]);
  return line.numbers.every((number, j) => number === table.at(i, j)) ? i : -1;
}

function withLines(ends: PerformanceTable, lines: PlainLines, last: number): PerformanceTable | undefined {
  const { alternatives, criteria } = ends;
  const row = rowOf(ends, lines, lines.start);
  if (criteria.length < 2 || ends.others.size > 0 || row < 0 || rowOf(ends, lines, last) !== row + 1) return undefined;
  const n = alternatives.length + lines.count - 2;
  // Each number takes two characters, so that a wide header above empty lines claims no memory.
  if (2 * n * criteria.length > lines.text.length) return undefined;
  const [ids, numbers] = [new Array<string>(n), new Float64Array(n * criteria.length)];
  alternatives.forEach((id, from) => {
    const i = from <= row ? from : from + lines.count - 2;
    ids[i] = id;
    criteria.forEach((_, j) => (numbers[j * n + i] = ends.at(from, j)));
  });
  if (!readPlainRows(lines, { ids, numbers, row })) return undefined;
  if (ids.some((id) => propertyNamed(id) ?? propertyPerhapsNamed(id))) return undefined;
  const table = new PerformanceTable(Object.freeze(ids), criteria, numbers);
  return mayHoldSummaries(table) ? undefined : table;
}

/**
 * What `read` would make of the whole text, or nothing. `read` gives the content of a text, with its table of
 * performances, unless there is something to say about it.
 */
export async function readLongTable<T extends { readonly performanceTable?: PerformanceTable }>(
  text: string,
  read: (text: string) => Promise<T | undefined>,
): Promise<T | undefined> {
  const abridged = abridge(text);
  if (!abridged) return undefined;
  try {
    const parts = await read(abridged.ends);
    const table = parts?.performanceTable && withLines(parts.performanceTable, abridged.lines, abridged.last);
    return table && { ...parts, performanceTable: table };
  } catch (error) {
    // The table itself refuses a repeated id, but does not know its place.
    if (error instanceof InvalidInputError || error instanceof ArgumentError) return undefined;
    throw error;
  }
}
