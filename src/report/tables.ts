import type { Output, Payload } from '../engine/port.js';
import type { Declaration } from '../engine/service.js';
import type { Table } from '../formats/table/writing/tabulate.js';
import { capitalised, labelOf, listed } from '../model/words.js';

/** Payloads by port, in a map or a list. */
export type NamedPayloads = Iterable<readonly [port: string, payload: Payload]>;

/** A service's outputs, or its inputs. */
type Declared = Readonly<
  Record<string, { readonly traits: Pick<Output['traits'], 'description' | 'rows' | 'columns'> } | undefined>
>;

/** A table of one or more outputs. */
export interface OutputTable extends Table {
  readonly ports: readonly string[];
  /** What a row is, where its output says so; else the first heading does. */
  readonly rowsAre?: string;
  /** What a column is, where its output says so. */
  readonly columnsAre?: string;
}

/** The outputs as tables for people to read, with a ranking in its order. */
export async function tablesOf(outputs: NamedPayloads, declared: Declared = {}): Promise<OutputTable[]> {
  const { tabulate } = await import('../formats/table/writing/tabulate.js');
  const fragments = new Map(Array.from(outputs, ([port, payload]) => [port, payload.fragments]));
  return tabulate(fragments).map(({ title, header, rows }) => {
    const ports = [...new Set(title.split(', ').map((name) => name.split(' ')[0]))].filter((port) =>
      fragments.has(port),
    );
    const { rows: rowsAre, columns: columnsAre } = declared[ports[0]]?.traits ?? {};
    const rank = ports.includes('ranks') ? header.indexOf('ranks') : -1;
    const ordered = rank < 0 ? rows : rows.toSorted((a, b) => Number(a[rank]) - Number(b[rank]));
    return { title, header, rows: ordered, ports, rowsAre, columnsAre };
  });
}

/** A table under the words by which people know its parts. */
export interface CaptionedTable extends Pick<OutputTable, 'header' | 'rows' | 'ports' | 'columnsAre'> {
  readonly caption: string;
  /** What each of its outputs means, in the Markdown of the declarations. */
  readonly legend: readonly string[];
}

const lowerInitial = (label: string): string => label.replace(/^.(?![A-Z])/, (initial) => initial.toLowerCase());

export function captioned(
  { title, header, rows, ports, rowsAre, columnsAre }: OutputTable,
  declared: Declared = {},
): CaptionedTable {
  const parts = title.split(', ');
  // What follows a port's name in a title is an id, and stays as it is.
  const label = (part: string): string => part.replace(/^\S+/, labelOf);
  const legend = ports.flatMap((port) => {
    const description = declared[port]?.traits.description;
    return description ? (ports.length > 1 ? `${labelOf(port)}: ${description}` : description) : [];
  });
  const isOfOutputs = parts.every((part) => header.includes(part));
  return {
    caption: capitalised(listed(parts.map((part) => lowerInitial(label(part))))),
    header: header.map((name, j) =>
      isOfOutputs && parts.includes(name)
        ? label(name)
        : j === 0
          ? capitalised(rowsAre ?? name)
          : header[0] === 'parameter'
            ? capitalised(name)
            : name,
    ),
    rows,
    ports,
    columnsAre,
    legend,
  };
}

/** The outputs under their captions, the ranking first. */
export async function captionedTables(
  outputs: NamedPayloads,
  service?: Pick<Declaration, 'outputs'>,
): Promise<CaptionedTable[]> {
  const tables = (await tablesOf(outputs, service?.outputs)).map((table) => captioned(table, service?.outputs));
  return tables.toSorted((a, b) => Number(b.ports.includes('ranks')) - Number(a.ports.includes('ranks')));
}

/** The table turned on its side, where that makes it narrower and its columns are of a kind that can head the rows. */
export function turnedIfNarrower(table: CaptionedTable): CaptionedTable {
  const { caption, header, rows, columnsAre } = table;
  if (!columnsAre || 2 * rows.length > header.length - 1) return table;
  return {
    ...table,
    caption: `${caption}, by ${columnsAre} and ${header[0].toLowerCase()}`,
    header: [capitalised(columnsAre), ...rows.map(([id]) => String(id))],
    rows: header.slice(1).map((id, j) => [id, ...rows.map((row) => row[j + 1])]),
    // It speaks of rows and columns as they were.
    legend: [],
  };
}
