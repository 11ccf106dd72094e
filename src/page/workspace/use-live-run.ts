import { useEffect, useRef, useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Message } from '../../model/message.js';
import { messagesOf, solveAtOnce } from '../api/client.js';
import { useLatest } from '../components/use-latest.js';
import type { Problem } from '../problem/problem.js';
import { requestOf } from '../problem/request.js';
import type { Store } from '../problem/store.js';
import type { Run } from '../result/run.js';

/** Edits that the result follows by itself. */
export interface LiveRun {
  /** The problem whose result is on its way, or has come. */
  readonly followed?: Problem;
  /** Why the last edit has no result. */
  readonly faults: readonly Message[];
  edit(problem: Problem): void;
  cancel(): void;
}

export function useLiveRun(service: ServiceForm, store: Store, onRun: (run: Run) => void): LiveRun {
  const [followed, setFollowed] = useState<Problem>();
  const [refusal, setRefusal] = useState<{ readonly problem: Problem; readonly faults: readonly Message[] }>();
  const calls = useRef(new AbortController());
  useEffect(() => () => calls.current.abort(), []);

  const solve = useLatest(async ({ problem, signal }: { problem: Problem; signal: AbortSignal }) => {
    try {
      onRun({ service, problem, report: await solveAtOnce(service, requestOf(problem, service), signal) });
    } catch (error) {
      if (!signal.aborted) setRefusal({ problem, faults: messagesOf(error) });
    }
  });

  return {
    followed: refusal?.problem === followed ? undefined : followed,
    faults: refusal?.problem === store.problem ? refusal.faults : [],
    edit(problem) {
      store.edit(problem);
      setFollowed(problem);
      solve({ problem, signal: calls.current.signal });
    },
    cancel() {
      calls.current.abort();
      calls.current = new AbortController();
      setFollowed(undefined);
    },
  };
}
