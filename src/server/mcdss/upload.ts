import { Busboy } from '@fastify/busboy';
import { HttpError } from '../http/errors.js';

export interface Form {
  /** The text field `method`. */
  readonly method?: string;
  readonly files: ReadonlyMap<string, { readonly name: string; readonly chunks: readonly Uint8Array[] }>;
}

const FILE_FIELDS = ['Decision Matrix', 'Criteria Details'];
const MOST_PARTS = 100;

/** The first part of each name counts. A body of another type is a form without fields. */
export function readForm(body: Uint8Array, type = ''): Promise<Form> {
  const files = new Map<string, { name: string; chunks: Uint8Array[] }>();
  if (!/^\s*multipart\/form-data\b/i.test(type)) return Promise.resolve({ files });
  return new Promise<Form>((resolve, reject) => {
    let method: string | undefined;
    new Busboy({
      headers: { 'content-type': type },
      isPartAFile: (_field, _type, name) => name !== undefined,
      preservePath: true,
      limits: { parts: MOST_PARTS },
    })
      .on('field', (field, value) => {
        if (field === 'method') method ??= value;
      })
      .on('file', (field, stream, name) => {
        const chunks: Uint8Array[] = [];
        if (!files.has(field)) files.set(field, { name, chunks });
        stream.on('data', (chunk: Uint8Array) => chunks.push(chunk)).on('error', reject);
      })
      .on('partsLimit', () => reject(new HttpError(400, `The form has more than ${MOST_PARTS} parts.`)))
      .on('error', reject)
      .on('finish', () => resolve({ method, files }))
      .end(body);
  }).catch((error: unknown) => {
    if (error instanceof HttpError) throw error;
    throw new HttpError(400, 'The body is not multipart/form-data with the boundary that its Content-Type gives.');
  });
}

/** The matrix and then the details in one buffer, after MCDSS's checks. */
export function joinUploads({ files }: Form): { readonly body: Uint8Array; readonly detailsAt: number } {
  const [matrix, details] = FILE_FIELDS.map((field) => files.get(field));
  if (!matrix || !details)
    throw new HttpError(400, 'Both the Decision Matrix file and the Criteria Details file are required');
  const names = [matrix.name, details.name];
  if (names.includes('')) throw new HttpError(400, 'Select files for upload');
  if (!names.every((name) => /\.csv$/i.test(name))) throw new HttpError(400, 'Allowed file type is csv');
  return {
    body: Buffer.concat([...matrix.chunks, ...details.chunks]),
    detailsAt: matrix.chunks.reduce((size, chunk) => size + chunk.length, 0),
  };
}
