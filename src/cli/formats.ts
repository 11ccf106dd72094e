import { type Dialect, encodeCsv, encodeJson, xmcdaOf } from '../engine/answer/encode.js';
import type { Solution } from '../engine/compute.js';
import { tablesOf } from '../report/tables.js';
import { alignColumns } from './columns.js';
import { forTerminal } from './exit.js';

/** All outputs in one document, where each tag has its port's name as id. */
function oneDocument({ outputs }: Solution, dialect: Dialect): Promise<string> {
  const [first] = outputs.values();
  if (outputs.size === 1) return xmcdaOf(first, dialect);
  const fragments = [...outputs].flatMap(([id, payload]) =>
    payload.fragments.map((one) => ({ ...one, id: one.id ?? id })),
  );
  return xmcdaOf({ fragments }, dialect);
}

async function readableTables(solution: Solution, dialect: Dialect): Promise<string> {
  const payloads = [...solution.outputs.values()];
  if (payloads.length === 1 && payloads[0].version !== undefined) return oneDocument(solution, dialect);
  const tables = (await tablesOf(solution.outputs)).map(({ title, header, rows }) => {
    const isTold = title.split(', ').every((port) => header.includes(port));
    return [...(isTold ? [] : [forTerminal(title)]), ...alignColumns([header, ...rows]), ''].join('\n');
  });
  return tables.join('\n');
}

/** What `--format` may print on standard output. */
export const formats = {
  table: readableTables,
  json: async (solution, dialect) => `${JSON.stringify(await encodeJson(solution, dialect))}\n`,
  csv: encodeCsv,
  xmcda: oneDocument,
} satisfies Record<string, (solution: Solution, dialect: Dialect) => Promise<string>>;

export type Format = keyof typeof formats;
