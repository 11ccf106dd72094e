import { MalformedJsonError } from '../../formats/json/parse.js';
import type { Handler, TaskContext } from '../../jobs/task.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { problemAsWorkbook, problemAsXmcda } from '../../engine/answer/problem-file.js';
import { partsOf } from '../../engine/request/parts.js';
import { SourceReader } from '../../engine/request/reader.js';
import { drawWorkflow } from '../../engine/workflow/picture.js';
import { readJsonObject } from '../json/handler.js';
import { readUpload } from './upload.js';

export type Query = Readonly<Record<string, string | undefined>>;

type Action = (body: Uint8Array, query: Query, context: TaskContext) => Promise<object>;

const saveProblem: Action = async (body, { format = '' }, { catalogue, options }) => {
  const source = { format: 'json', json: readJsonObject(body, undefined, options.limits) } as const;
  const parts = await partsOf(source, new SourceReader(options), await catalogue.own(), () => undefined);
  const base64 = (content: string | Uint8Array): string => Buffer.from(content).toString('base64');
  if (format === 'xmcda') return { base64: base64(await problemAsXmcda(parts, '4.0.0')), messages: [] };
  if (format !== 'xlsx') throw new InvalidInputError(`The format is ${quote(format)}; expected xlsx or xmcda.`);
  const { bytes, messages } = await problemAsWorkbook(parts);
  return { base64: base64(bytes), messages };
};

/** What the page has a worker do, by the last part of its route. */
export const actions = {
  upload: readUpload,
  save: saveProblem,
  graph: async (body, _query, { catalogue, options }) => ({
    svg: await drawWorkflow(readJsonObject(body, undefined, options.limits), catalogue),
  }),
} satisfies Record<string, Action>;

export const servePage: Handler<Query> = async ({ details, body }, context) => {
  const action: Action = actions[(details.action ?? 'upload') as keyof typeof actions];
  try {
    return { status: 'done', body: Buffer.from(JSON.stringify(await action(body, details, context))) };
  } catch (error) {
    if (error instanceof MalformedJsonError) return { status: 'malformed', error: error.message };
    throw error;
  }
};
