/** Work that has been handed to a thread. */
export interface Attempt<T> {
  readonly result: Promise<T>;
  /** Has the result rejected with this reason, unless the work is all but done. */
  stop(reason: unknown): void;
  /** 0 while its thread is still starting, which is not the job's fault. */
  ranMs(): number;
}

/** The attempt's result, unless the signal stops it first. */
export function untilAborted<T>(attempt: Attempt<T>, signal?: AbortSignal): Promise<T> {
  const abort = (): void => attempt.stop(signal?.reason);
  signal?.addEventListener('abort', abort);
  return attempt.result.finally(() => signal?.removeEventListener('abort', abort));
}

/** Acts once the attempt has run for so long. Gives the function that calls this off. */
export function afterRunning(attempt: Attempt<unknown>, ms: number, act: () => void): () => void {
  const check = (): void => {
    const left = ms - attempt.ranMs();
    if (left > 0) timer = setTimeout(check, left);
    else act();
  };
  let timer = setTimeout(check, ms);
  return () => clearTimeout(timer);
}
