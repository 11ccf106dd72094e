// Services that misbehave on demand. Only the test server has them.
import { appendFileSync } from 'node:fs';
import { services } from '../../../services/index.js';
import { parameter } from '../../../src/model/parameter.js';
import { LazyCatalogue } from '../../../src/engine/lazy-catalogue.js';
import { defineService, output, textInput } from '../../../src/engine/declare.js';

const common = { purpose: 'analyse', summary: 'For tests.', description: 'For tests.', example: {} } as const;
const summary = output('programParameters', 'What it saw.');
const tally = parameter.text('A file that gets one byte at each try.').optional();

const sleeper = (name: string, cost?: 'open') =>
  defineService({
    ...common,
    name,
    cost,
    inputs: { padding: textInput('Makes the request larger.').optional() },
    parameters: { ms: parameter.integer('How long to block the thread.').default(0), tally },
    outputs: { summary },
    solve(_problem, { ms, tally }, { onProgress }) {
      if (tally) appendFileSync(tally, 'x');
      onProgress?.(0.25);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      return { summary: [{ id: 'slept', value: ms }] };
    },
  });

const crash = defineService({
  ...common,
  name: 'crash',
  cost: 'open',
  inputs: {},
  parameters: {
    how: parameter.choice('What goes wrong.', ['exit', 'throw', 'memory', 'kill']).default('exit'),
    tally,
  },
  outputs: { summary },
  solve(_problem, { how, tally }) {
    if (tally) appendFileSync(tally, 'x');
    if (how === 'throw') throw new TypeError(`a secret in ${import.meta.url}`);
    if (how === 'memory') for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard.length));
    if (how === 'kill') process.kill(process.pid, 'SIGKILL');
    process.exit(1);
  },
});

const echo = defineService({
  ...common,
  name: 'echo',
  inputs: { text: textInput('Any text.') },
  parameters: {},
  outputs: { summary },
  solve: ({ text }) => ({ summary: [{ id: 'base64', value: Buffer.from(text).toString('base64') }] }),
});

/** `sleep` is known to be long, while `nap` looks small. */
export const catalogue = LazyCatalogue.of([...services, sleeper('sleep', 'open'), sleeper('nap'), crash, echo]);
