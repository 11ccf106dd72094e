import type { TaskContext } from '../../jobs/task.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { blame } from '../../engine/refusal.js';
import { inputsOf, type Service, takesProblem } from '../../engine/service.js';
import { layoutsOf, needsOf } from '../../engine/request/sheets.js';
import { type Source, sourceOf } from '../../engine/request/source.js';
import { blocksOf, type Upload, uploadPort, uploadProblem, uploadReport } from '../../engine/request/upload.js';
import { uploadWorkflow } from './workflow.js';

interface UploadQuery {
  /** The one that is open. */
  readonly service?: string;
  /** Without it, the file is a whole problem. */
  readonly port?: string;
  /** The part of a spreadsheet to read, such as `Data!B3:F9`. */
  readonly select?: string;
  /** If given, only the tables are listed, as for a file that was refused. */
  readonly blocks?: string;
}

async function read(source: Source, query: UploadQuery, { catalogue, options }: TaskContext): Promise<Upload> {
  const { service: name, port } = query;
  if (!port && source.format === 'json' && source.reportOn !== undefined)
    return uploadReport(source, await catalogue.get(source.reportOn), options);
  const whole = async (reader?: Service): Promise<Upload> =>
    uploadProblem(
      source,
      await catalogue.own(),
      options,
      reader && { ...layoutsOf(reader), needs: needsOf(reader, new Map()) },
    );
  if (name === undefined) return whole();
  const service = await catalogue.get(name);
  const verbatim = (service.legacy ?? service.workflow) !== undefined;
  if (port === undefined) return whole(verbatim ? undefined : service);
  const [, input] = [...inputsOf(service)].find(([id, one]) => id === port || one.traits.aliases?.includes(port)) ?? [];
  if (!input) throw new InvalidInputError(`${name} has no input ${quote(port)}.`);
  // The sheet with the matrix that a method starts from may hold its further matrices.
  const startsFromIt = input.tag === 'criteriaMatrix' && input.traits.required && !service.inputs.performanceTable;
  if (startsFromIt && source.format === 'table' && takesProblem(service) && !service.workflow) return whole(service);
  return uploadPort(source, [port, input], verbatim, options);
}

export function readUpload(body: Uint8Array, query: UploadQuery, context: TaskContext): Promise<Upload> {
  const { catalogue, options } = context;
  const withBlocks = async (): Promise<Upload> => {
    const workflow = await uploadWorkflow(body, catalogue, options.limits);
    if (workflow) return workflow;
    const source = sourceOf(query.select ? { file: body, select: query.select } : body, options.limits);
    if (query.blocks !== undefined) return { parts: [], messages: [], blocks: await blocksOf(source, options) };
    const upload = await read(source, query, context);
    // The reader says what it took from where whenever there is a choice.
    const blocks = upload.messages.length > 0 ? await blocksOf(source, options) : [];
    return blocks.length > 1 ? { ...upload, blocks } : upload;
  };
  return withBlocks().catch((error: unknown) => blame(query.port ?? '', error));
}
