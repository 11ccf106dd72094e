import { type Dialect, encodeCsv, encodeJson, xmcdaOf } from '../../engine/answer/encode.js';
import { findingOf } from '../../engine/answer/findings.js';
import { EXPLAIN, type Solution } from '../../engine/compute.js';
import type { Service } from '../../engine/service.js';
import { increasingOrder } from '../../methods/numerics/order.js';
import { captionedTables, tablesOf } from '../../report/tables.js';
import { alignColumns, alignNumbers } from './columns.js';
import { forTerminal, UsageError } from '../exit.js';
import { forScreen } from './terminal.js';

/** All outputs in one document, where each tag has its port's name as id. */
function oneDocument({ outputs }: Solution, dialect: Dialect): Promise<string> {
  const [first] = outputs.values();
  if (outputs.size === 1) return xmcdaOf(first, dialect);
  const fragments = [...outputs].flatMap(([id, payload]) =>
    payload.fragments.map((one) => ({ ...one, id: one.id ?? id })),
  );
  return xmcdaOf({ fragments }, dialect);
}

/** What a format knows besides the solution. The service is unknown where only another server has it. */
interface Call {
  readonly dialect: Dialect;
  readonly service?: Service;
  /** The outputs that the user named. */
  readonly asked: readonly string[];
}

async function plainTables({ outputs }: Solution): Promise<string | Uint8Array> {
  const { numberColumns } = await import('../../formats/table/writing/tabulate.js');
  const plain = numberColumns(new Map(Array.from(outputs, ([port, { fragments }]) => [port, fragments])));
  const ranks = plain?.columns[plain.header.indexOf('ranks') - 1];
  const aligned = plain && alignNumbers(plain, ranks && increasingOrder(ranks));
  if (aligned) return aligned;
  const tables = (await tablesOf(outputs)).map(({ title, header, rows }) => {
    const isTold = title.split(', ').every((port) => header.includes(port));
    return [...(isTold ? [] : [forTerminal(title)]), ...alignColumns([header, ...rows]), ''].join('\n');
  });
  return tables.join('\n');
}

async function readableTables(solution: Solution, { dialect, service, asked }: Call): Promise<string | Uint8Array> {
  const { outputs, solved } = solution;
  const payloads = [...outputs.values()];
  if (payloads.length === 1 && payloads[0].version !== undefined) return oneDocument(solution, dialect);
  if (!process.stdout.isTTY) return plainTables(solution);
  const steps = asked.includes(EXPLAIN) ? [...outputs.keys()].filter((port) => service?.outputs[port].traits.step) : [];
  const screen = {
    width: process.stdout.columns || 80,
    hasColours: process.stdout.hasColors(),
    named: [...asked, ...steps],
  };
  return forScreen(service && findingOf(service, solved), await captionedTables(outputs, service), screen);
}

const loadExports = (): Promise<typeof import('../../report/exports.js')> => import('../../report/exports.js');

/** What `--format` may print on standard output. */
export const formats = {
  table: readableTables,
  json: async (solution, { dialect }) => `${JSON.stringify(await encodeJson(solution, dialect))}\n`,
  csv: encodeCsv,
  xmcda: (solution, { dialect }) => oneDocument(solution, dialect),
  xlsx: async (solution, call) => (await loadExports()).asWorkbook(solution, call),
  latex: async (solution, call) => (await loadExports()).asLatex(solution, call),
  markdown: async (solution, call) => (await loadExports()).asMarkdown(solution, call),
} satisfies Record<string, (solution: Solution, call: Call) => Promise<string | Uint8Array>>;

export type Format = keyof typeof formats;

/** A workbook's bytes would garble a terminal. */
export function checkDestination(format: string): void {
  if (format === 'xlsx' && process.stdout.isTTY)
    throw new UsageError('A workbook is not text. Send it to a file: > FILE.xlsx');
}
