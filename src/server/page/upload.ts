import type { Handler } from '../../jobs/task.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { blame } from '../../engine/refusal.js';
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
    const { inputs, legacy, workflow } = await catalogue.get(name);
    if (!Object.hasOwn(inputs, port)) throw new InvalidInputError(`${name} has no input ${quote(port)}.`);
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
