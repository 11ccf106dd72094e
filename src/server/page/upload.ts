import type { Handler } from '../../jobs/task.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { blame } from '../../engine/refusal.js';
import { takesProblem } from '../../engine/service.js';
import { needsOf } from '../../engine/request/sheets.js';
import { type Source, sourceOf } from '../../engine/request/source.js';
import { blocksOf, type Upload, uploadPort, uploadProblem, uploadReport } from '../../engine/request/upload.js';

/** With neither, the file is a whole problem. */
export interface UploadRequest {
  readonly service?: string;
  readonly port?: string;
  /** The part of a spreadsheet to read, such as `Data!B3:F9`. */
  readonly select?: string;
  /** Only the tables are listed, as for a file that was refused. */
  readonly listsBlocks?: boolean;
}

export const readUpload: Handler<UploadRequest> = async ({ details, body }, { catalogue, options }) => {
  const { service: name, port = '', select, listsBlocks } = details;
  const read = async (source: Source): Promise<Upload> => {
    if (!port && source.format === 'json' && source.reportOn !== undefined)
      return uploadReport(source, await catalogue.get(source.reportOn), options);
    if (name === undefined) return uploadProblem(source, await catalogue.whole(), options);
    const service = await catalogue.get(name);
    const { inputs, legacy, workflow } = service;
    if (!Object.hasOwn(inputs, port)) throw new InvalidInputError(`${name} has no input ${quote(port)}.`);
    // The sheet with the matrix that a method starts from may hold its further matrices.
    const isWhole =
      source.format === 'table' &&
      inputs[port].tag === 'criteriaMatrix' &&
      inputs[port].traits.required &&
      takesProblem(service) &&
      !workflow;
    if (isWhole && !('performanceTable' in inputs))
      return uploadProblem(source, await catalogue.whole(), options, needsOf(service, new Map()));
    return uploadPort(source, [port, inputs[port]], (legacy ?? workflow) !== undefined, options);
  };
  const withBlocks = async (): Promise<Upload> => {
    const source = sourceOf(select ? { file: body, select } : body, options.limits);
    if (listsBlocks) return { parts: [], messages: [], blocks: await blocksOf(source, options) };
    const upload = await read(source);
    // The reader says what it took from where whenever there is a choice.
    const blocks = upload.messages.length > 0 ? await blocksOf(source, options) : [];
    return blocks.length > 1 ? { ...upload, blocks } : upload;
  };
  const upload = await withBlocks().catch((error: unknown) => blame(port, error));
  return { status: 'done', body: Buffer.from(JSON.stringify(upload)) };
};
