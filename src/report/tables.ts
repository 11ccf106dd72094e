import type { Payload } from '../engine/port.js';
import type { Declaration } from '../engine/service.js';
import type { Table } from '../formats/table/writing/tabulate.js';

/** Payloads by port, in a map or a list. */
export type NamedPayloads = Iterable<readonly [port: string, payload: Payload]>;

/** A table of one or more outputs. */
export interface OutputTable extends Table {
  readonly ports: readonly string[];
  /** What a row is, where its output says so; else the first heading does. */
  readonly rowsAre?: string;
  /** What a column is, where its output says so. */
  readonly columnsAre?: string;
}

/** The outputs as tables for people to read, with a ranking in its order. */
export async function tablesOf(outputs: NamedPayloads, service?: Pick<Declaration, 'outputs'>): Promise<OutputTable[]> {
  const { tabulate } = await import('../formats/table/writing/tabulate.js');
  const fragments = new Map(Array.from(outputs, ([port, payload]) => [port, payload.fragments]));
  return tabulate(fragments).map(({ title, header, rows }) => {
    const ports = [...new Set(title.split(', ').map((name) => name.split(' ')[0]))].filter((port) =>
      fragments.has(port),
    );
    const { rows: rowsAre, columns: columnsAre } = service?.outputs[ports[0]]?.traits ?? {};
    const rank = ports.includes('ranks') ? header.indexOf('ranks') : -1;
    const ordered = rank < 0 ? rows : rows.toSorted((a, b) => Number(a[rank]) - Number(b[rank]));
    return { title, header, rows: ordered, ports, rowsAre, columnsAre };
  });
}
