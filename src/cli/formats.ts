import type { Fragment } from '../model/fragment.js';
import type { Parcels } from '../service/compute.js';
import { type Dialect, encodeJson, xmcdaOf } from '../service/answer/encode.js';
import type { Solution } from '../service/compute.js';
import { alignColumns } from './columns.js';
import { forTerminal } from './exit.js';

function fragmentsByPort(outputs: Parcels): Map<string, readonly Fragment[]> {
  return new Map(Array.from(outputs, ([port, { fragments }]) => [port, fragments]));
}

/** All outputs in one document, where each tag has its port's name as id. */
function oneDocument({ outputs }: Solution, dialect: Dialect): Promise<string> {
  const [first] = outputs.values();
  if (outputs.size === 1) return xmcdaOf(first, dialect);
  const fragments = [...outputs].flatMap(([id, parcel]) =>
    parcel.fragments.map((one) => ({ ...one, id: one.id ?? id })),
  );
  return xmcdaOf({ fragments }, dialect);
}

async function readableTables(solution: Solution, dialect: Dialect): Promise<string> {
  const parcels = [...solution.outputs.values()];
  if (parcels.length === 1 && parcels[0].version !== undefined) return oneDocument(solution, dialect);
  const { tabulate } = await import('../formats/table/tabulate.js');
  const tables = tabulate(fragmentsByPort(solution.outputs)).map(({ title, header, rows }) => {
    const ranks = header.lastIndexOf('ranks');
    const ordered = ranks > 0 ? rows.toSorted((a, b) => Number(a[ranks]) - Number(b[ranks])) : rows;
    const isTold = title.split(', ').every((port) => header.includes(port));
    return [...(isTold ? [] : [forTerminal(title)]), ...alignColumns([header, ...ordered]), ''].join('\n');
  });
  return tables.join('\n');
}

/** What `--format` may print on standard output. */
export const formats = {
  table: readableTables,
  json: async (solution, dialect) => `${JSON.stringify(await encodeJson(solution, dialect))}\n`,
  csv: async ({ outputs }) => (await import('../formats/table/write.js')).writeCsv(fragmentsByPort(outputs)),
  xmcda: oneDocument,
} satisfies Record<string, (solution: Solution, dialect: Dialect) => Promise<string>>;

export type Format = keyof typeof formats;
