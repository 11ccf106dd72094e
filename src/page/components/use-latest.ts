import { useRef } from 'preact/hooks';

/** Runs `work` on one value at a time. Of those that come meanwhile, only the last gets its turn. */
export function useLatest<T>(work: (value: T) => Promise<unknown>): (value: T) => void {
  const queue = useRef<{ waiting: T[]; isBusy: boolean }>({ waiting: [], isBusy: false }).current;
  async function drain(): Promise<void> {
    queue.isBusy = true;
    try {
      while (queue.waiting.length > 0) await work(queue.waiting.pop() as T);
    } finally {
      queue.isBusy = false;
    }
  }
  return (value) => {
    queue.waiting = [value];
    if (!queue.isBusy) void drain();
  };
}
