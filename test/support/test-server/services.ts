// Services that misbehave on demand. Only the test server has them.
import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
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

const crasher = (name: string, cost?: 'open') =>
  defineService({
    ...common,
    name,
    cost,
    inputs: {},
    parameters: {
      how: parameter
        .choice('What goes wrong.', ['exit', 'throw', 'heap', 'typedArray', 'wasm', 'wasmLimit', 'killParent'])
        .default('exit'),
      tally,
    },
    outputs: { summary },
    solve(_problem, { how, tally }) {
      if (tally) appendFileSync(tally, 'x');
      if (how === 'throw') throw new TypeError(`a secret in ${import.meta.url}`);
      if (how === 'heap') for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard.length));
      if (how === 'typedArray') for (const hoard = []; hoard.length < 64;) hoard.push(new Uint8Array(2 ** 24).fill(1));
      if (how === 'wasm') new Uint8Array(new WebAssembly.Memory({ initial: 2 ** 14 }).buffer).fill(1);
      if (how === 'wasmLimit') new WebAssembly.Memory({ initial: 1, maximum: 1 }).grow(1);
      if (how === 'killParent') process.kill(process.ppid, 'SIGKILL');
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

/** Each step takes 20 ms, until so many have come from a helper thread. Every seventh fails. */
const loop = defineService({
  ...common,
  name: 'loop',
  cost: 'open',
  inputs: {},
  parameters: { steps: parameter.integer('How many.'), untilHelped: parameter.integer('When to hurry.') },
  outputs: { summary },
  async solve(_problem, { steps, untilHelped }, { runLoop }) {
    let [drawn, visited, helped, misplaced] = [0, 0, 0, 0];
    await runLoop({
      count: steps,
      next: () => drawn++,
      async solve(input) {
        if (input % 7 === 0) throw new RangeError(String(input));
        if (isMainThread && helped < untilHelped) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        return { square: input ** 2, isMainThread };
      },
      async visit(step, input, output) {
        const found = await output().catch((error) => error);
        const isRight = step % 7 === 0 ? found.message === String(step) : found.square === step ** 2;
        if (!isRight || step !== visited++ || input !== step) misplaced++;
        if (found.isMainThread === false && helped < untilHelped) helped++;
      },
    });
    return {
      summary: [
        { id: 'helped', value: helped },
        { id: 'misplaced', value: misplaced + steps - visited },
      ],
    };
  },
});

/** `sleep` and `crash` are known to be long, while `nap` and `smallCrash` look small. */
export const catalogue = LazyCatalogue.of([
  ...services,
  sleeper('sleep', 'open'),
  sleeper('nap'),
  crasher('crash', 'open'),
  crasher('smallCrash'),
  echo,
  loop,
]);
