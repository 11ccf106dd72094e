import type { Duplex } from 'node:stream';

/** The lengths of a frame's JSON and of its body, which is -1 if there is none. */
const PREFIX_BYTES = 12;

/**
 * Messages between two processes: JSON, and a body of bytes. Node.js's own channel would hold a large body three times
 * over, where this one sends it as it is and receives it in place.
 */
export class Channel<In, Out extends { readonly body?: Uint8Array }> {
  private unread: Buffer = Buffer.alloc(0);

  constructor(
    private readonly socket: Duplex,
    onMessage: (message: In) => void,
  ) {
    const reader = this.readFrames(onMessage);
    reader.next();
    socket.on('data', (chunk: Buffer) => reader.next(chunk));
  }

  send({ body, ...fields }: Out): void {
    const json = JSON.stringify(fields);
    const head = Buffer.allocUnsafe(PREFIX_BYTES + Buffer.byteLength(json));
    head.writeUInt32LE(head.write(json, PREFIX_BYTES));
    head.writeDoubleLE(body?.length ?? -1, 4);
    this.socket.cork();
    this.socket.write(head);
    if (body) this.socket.write(body);
    this.socket.uncork();
  }

  private *readFrames(onMessage: (message: In) => void): Generator<void, never, Buffer> {
    // A frame has a call of its own, so that nothing holds on to it while the next is awaited.
    for (;;) yield* this.readFrame(onMessage);
  }

  private *readFrame(onMessage: (message: In) => void): Generator<void, void, Buffer> {
    const prefix = yield* this.read(PREFIX_BYTES);
    const message = JSON.parse((yield* this.read(prefix.readUInt32LE())).toString());
    const bodyBytes = prefix.readDoubleLE(4);
    if (bodyBytes >= 0) message.body = yield* this.read(bodyBytes);
    onMessage(message);
  }

  /** Yields for each further chunk that it needs. It copies them, so a socket may read into the same memory again. */
  private *read(length: number): Generator<void, Buffer, Buffer> {
    const bytes = Buffer.allocUnsafe(length);
    for (let filled = 0; ; this.unread = yield) {
      filled += this.take(length - filled).copy(bytes, filled);
      if (filled === length) return bytes;
    }
  }

  private take(most: number): Buffer {
    const taken = this.unread.subarray(0, most);
    this.unread = this.unread.subarray(taken.length);
    return taken;
  }
}
