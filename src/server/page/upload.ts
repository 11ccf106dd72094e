import type { Handler } from '../../jobs/task.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { blame } from '../../engine/refusal.js';
import { sourceOf } from '../../engine/request/source.js';
import { type Upload, uploadPort, uploadProblem } from '../../engine/request/upload.js';

/** With neither, the file is a whole problem. */
export interface UploadRequest {
  readonly service?: string;
  readonly port?: string;
}

export const readUpload: Handler<UploadRequest> = async ({ details, body }, { catalogue, options }) => {
  const { service: name, port = '' } = details;
  const read = async (): Promise<Upload> => {
    const source = sourceOf(body, options.limits);
    if (name === undefined) return uploadProblem(source, await catalogue.whole(), options);
    const { inputs, legacy, workflow } = await catalogue.get(name);
    if (!Object.hasOwn(inputs, port)) throw new InvalidInputError(`${name} has no input ${quote(port)}.`);
    return uploadPort(source, [port, inputs[port]], (legacy ?? workflow) !== undefined, options);
  };
  const upload = await read().catch((error: unknown) => blame(port, error));
  return { status: 'done', body: Buffer.from(JSON.stringify(upload)) };
};
