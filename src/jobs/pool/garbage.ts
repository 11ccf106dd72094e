import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { once } from '../../model/lazy.js';

const LARGE_BYTES = 8 * 2 ** 20;

const collector = once(() => {
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc') as () => void;
});

/** V8 would keep the copies of a large input for several more jobs, which doubles a worker's size. */
export function collectGarbageAfter(inputBytes: number): void {
  if (inputBytes >= LARGE_BYTES) setImmediate(collector());
}
