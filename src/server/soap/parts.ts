/** The names and lengths of the documents that stand one after the other in a body. */
export type Parts = readonly (readonly [name: string, length: number])[];

/** Joins documents into one body, which can be sent to a worker or stored as it is. */
export function pack(documents: Iterable<readonly [string, Uint8Array]>): { parts: Parts; body: Uint8Array } {
  const all = [...documents];
  return {
    parts: all.map(([name, bytes]) => [name, bytes.length]),
    body: Buffer.concat(all.map(([, bytes]) => bytes)),
  };
}

export function unpack(parts: Parts, body: Uint8Array): [name: string, bytes: Buffer][] {
  let end = body.byteOffset;
  return parts.map(([name, length]) => [name, Buffer.from(body.buffer, (end += length) - length, length)]);
}
