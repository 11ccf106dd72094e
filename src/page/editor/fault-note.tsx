import type { JSX } from 'preact';
import type { Fault } from '../problem/request.js';

/** The form shows one fault at a time, so one id serves. */
export const AT_FAULT = { 'aria-invalid': true, 'aria-describedby': 'fault' } as const;

export function FaultNote({ fault }: { fault: Fault }): JSX.Element {
  return (
    <p id="fault" class="fault" role="alert" tabIndex={-1}>
      {fault.message}
    </p>
  );
}
