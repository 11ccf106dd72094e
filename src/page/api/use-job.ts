import { useEffect, useRef, useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Message } from '../../model/message.js';
import type { Report } from '../../report/report.js';
import { type Inputs, type JobState, messagesOf, solve } from './client.js';

export type Ending =
  | { readonly status: 'done'; readonly report: Report }
  | { readonly status: 'refused'; readonly messages: readonly Message[] }
  | { readonly status: 'cancelled' };

export interface Job {
  /** While it has not ended. */
  readonly state?: JobState;
  start(service: ServiceForm, inputs: Inputs): Promise<Ending>;
  cancel(): void;
}

/** One job at a time. It is cancelled when the next starts, and when its component goes. */
export function useJob(): Job {
  const [state, setState] = useState<JobState>();
  const current = useRef<AbortController>(null);
  const cancel = (): void => {
    current.current?.abort();
    setState(undefined);
  };
  useEffect(() => () => current.current?.abort(), []);

  async function start(service: ServiceForm, inputs: Inputs): Promise<Ending> {
    cancel();
    const { signal } = (current.current = new AbortController());
    setState({ status: 'waiting' });
    const ending = await solve(service, inputs, signal, (next) => signal.aborted || setState(next)).then(
      (report): Ending => ({ status: 'done', report }),
      (error: unknown): Ending => ({ status: 'refused', messages: messagesOf(error) }),
    );
    if (signal.aborted) return { status: 'cancelled' };
    setState(undefined);
    return ending;
  }

  return { state, start, cancel };
}
