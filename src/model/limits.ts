/** The bounds on one computation. The server's own limits (time, queue, retention) are in `src/jobs`. */
export interface Limits {
  /** Bytes of a request after decompression, and of an unpacked workbook. */
  readonly maxBytes: number;
  /** Nesting of XML or JSON. */
  readonly maxDepth: number;
  /** Alternatives, for a method whose memory grows as n². */
  readonly maxAlternatives: number;
  /** Entries in one output. */
  readonly maxEntries: number;
}

export const defaultLimits: Limits = {
  maxBytes: 64 * 2 ** 20,
  maxDepth: 64,
  maxAlternatives: 10_000,
  maxEntries: 5_000_000,
};
