import { InvalidInputError } from '../model/errors.js';
import { type Message, warning } from '../model/message.js';
import { entriesIn } from '../engine/bounds.js';
import type { Solution } from '../engine/compute.js';
import type { Encoder } from '../engine/execute.js';
import type { Payload } from '../engine/port.js';
import { fileNameOf } from '../engine/port.js';
import type { Service } from '../engine/service.js';
import { type Dialect, encodeCsv, xmcdaOf } from '../engine/answer/encode.js';
import { draw, picturesOf, type Subject } from '../engine/answer/pictures.js';
import { findingOf } from '../engine/answer/findings.js';
import { type OutputTable, tablesOf } from './tables.js';

/** The top left corner of a table, and the size of the whole. */
export interface Excerpt extends OutputTable {
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface ReportPicture {
  readonly name: string;
  readonly title: string;
  readonly svg: string;
}

export interface ReportFile {
  readonly name: string;
  readonly format: 'CSV' | 'XMCDA' | 'LaTeX';
  readonly text: string;
}

/** All that a person is shown of one computation, so that the table, the picture and the files cannot disagree. */
export interface Report {
  /** What the result comes to, in plain words. */
  readonly finding?: string;
  readonly tables: readonly Excerpt[];
  readonly steps: readonly Excerpt[];
  readonly pictures: readonly ReportPicture[];
  readonly files: readonly ReportFile[];
  readonly messages: readonly Message[];
}

const MOST_ROWS = 1000;
const MOST_COLUMNS = 60;
const MOST_ENTRIES_IN_FILE = 250_000;

type Outputs = readonly (readonly [port: string, payload: Payload])[];

async function excerptsOf(service: Service, outputs: Outputs): Promise<Excerpt[]> {
  return (await tablesOf(outputs, service.outputs)).map(({ header, rows, ...table }) => ({
    ...table,
    header: header.slice(0, MOST_COLUMNS),
    rows: rows.slice(0, MOST_ROWS).map((row) => row.slice(0, MOST_COLUMNS)),
    rowCount: rows.length,
    columnCount: header.length,
  }));
}

/** One document holds all outputs, each with its port as id. Legacy clients expect a document for each. */
function documentsOf({ name, legacy }: Service, outputs: Outputs): Outputs {
  if (legacy || outputs.some(([, { version, source }]) => version ?? source)) return outputs;
  const fragments = outputs.flatMap(([port, payload]) =>
    payload.fragments.map((one) => (port === one.tag ? one : { ...one, id: one.id ?? port })),
  );
  return [[name, { fragments }]];
}

/** A picture or a file that this problem does not allow is no reason to withhold the rest. */
export async function unlessRefused<T>(make: () => Promise<T>, messages: Message[] = [], what?: string): Promise<T[]> {
  try {
    return [await make()];
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    if (what) messages.push(warning(`${what} cannot be written: ${error.message}`));
    return [];
  }
}

async function filesOf(service: Service, all: Outputs, dialect: Dialect, messages: Message[]): Promise<ReportFile[]> {
  const outputs = all.filter(([port, { fragments }]) => {
    const fits = fragments.reduce((sum, one) => sum + entriesIn(one), 0) <= MOST_ENTRIES_IN_FILE;
    if (!fits) messages.push(warning(`${port} is too large for the downloads; call the service itself to get it.`));
    return fits;
  });
  if (outputs.length === 0) return [];
  const files: ReportFile[] = [{ name: `${service.name}.csv`, format: 'CSV', text: await encodeCsv({ outputs }) }];
  for (const [stem, payload] of documentsOf(service, outputs)) {
    const name = fileNameOf(stem, service.outputs[stem]);
    // A picture is in the report already.
    if (name.endsWith('.png')) continue;
    const format = name.endsWith('.tex') ? 'LaTeX' : 'XMCDA';
    for (const text of await unlessRefused(() => xmcdaOf(payload, dialect), messages, name))
      files.push({ name, format, text });
  }
  return files;
}

/** Those of the service's pictures that this problem allows. */
export async function picturesIn(solution: Solution, subject: Subject, most = Infinity): Promise<ReportPicture[]> {
  const pictures: ReportPicture[] = [];
  for (const { name, title } of picturesOf(subject.service)) {
    if (pictures.length === most) break;
    for (const svg of await unlessRefused(() => draw(solution, subject, name))) pictures.push({ name, title, svg });
  }
  return pictures;
}

export const asReport: Encoder<Report> = async (solution, context) => {
  const { service, dialect } = context;
  const [steps, results] = [true, false].map((isStep) =>
    [...solution.outputs].filter(([port]) => (service.outputs[port].traits.step ?? false) === isStep),
  );
  const finding = findingOf(service, solution.solved);
  const messages = solution.messages.filter(({ text }) => !finding?.includes(text));
  const pictures = await picturesIn(solution, context);
  const files = await filesOf(service, results, dialect, messages);
  return {
    finding,
    tables: await excerptsOf(service, results),
    steps: await excerptsOf(service, steps),
    pictures,
    files,
    messages,
  };
};
