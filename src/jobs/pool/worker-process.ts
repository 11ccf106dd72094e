import { type ChildProcess, spawn } from 'node:child_process';
import type { Duplex } from 'node:stream';
import type { Task } from '../task.js';
import { Channel } from './channel.js';
import {
  CHANNEL_FD,
  type Completion,
  type FromWorker,
  OUT_OF_MEMORY,
  outOfMemory,
  type ToWorker,
  type WorkerSetup,
} from './protocol.js';

/** A worker died, for no reason of ours. */
export class CrashError extends Error {
  override readonly name = 'CrashError';

  /** `code` is its exit status, its signal, or why it could not start. */
  constructor(readonly code: string) {
    super(`A worker died: ${code}.`);
  }
}

/** Enough of its standard error to hold V8's last words. They may quote a user's data, so they are never logged. */
const KEPT_STDERR = 16 * 1024;
/** With less, a worker could not load its code. */
const LEAST_HEAP_MIB = 32;
/** V8 would compile on four threads however few the cores are, and starve the job that it compiles for. */
const FITTED_THREADS = '--v8-pool-size=0';
/** Once glibc has freed a large buffer, it keeps the memory of later ones, unless these are fixed. */
const MALLOC_SETTINGS = { MALLOC_MMAP_THRESHOLD_: String(2 ** 22), MALLOC_TRIM_THRESHOLD_: String(2 ** 22) };

interface Listeners {
  readonly onProgress?: (done: number) => void;
  /** Hears that the task could use more cores than one. */
  readonly onWantsCores?: () => void;
}

/** One child process, which runs one task at a time. */
export class WorkerProcess {
  /** Gives why it has ended. */
  readonly exited: Promise<CrashError>;
  /** By how many bytes its jobs have left it larger. */
  grown = 0;
  private readonly child: ChildProcess;
  private readonly channel?: Channel<FromWorker, ToWorker>;
  private stderr = '';
  private spareCores = 0;
  private current?: Listeners & {
    readonly resolve: (completion: Completion) => void;
    readonly reject: (error: unknown) => void;
  };

  constructor(file: string, setup: WorkerSetup, onReady: () => void) {
    // A flag here overrides the same in NODE_OPTIONS.
    const heapLimit = `--max-old-space-size=${Math.max(LEAST_HEAP_MIB, Math.ceil(setup.maxMemory / 2 ** 20))}`;
    this.child = spawn(process.execPath, [heapLimit, FITTED_THREADS, file, JSON.stringify(setup)], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      env: { ...MALLOC_SETTINGS, ...process.env },
      windowsHide: true,
    });
    this.exited = new Promise<string>((resolve) => {
      this.child.on('error', ({ code }: NodeJS.ErrnoException) => resolve(String(code)));
      this.child.on('close', (status, signal) => resolve(signal ?? `exit ${status}`));
    }).then((code) => new CrashError(code));
    void this.exited.then((crash) =>
      OUT_OF_MEMORY.test(this.stderr)
        ? this.current?.resolve({ ...outOfMemory(setup.maxMemory), retire: true })
        : this.current?.reject(crash),
    );
    // Without file descriptors to spare there are no pipes, and `exited` tells.
    if (this.child.pid === undefined) return;
    this.child.stderr?.on('data', (text: Buffer) => (this.stderr = (this.stderr + text).slice(-KEPT_STDERR)));
    const socket = (this.child.stdio[CHANNEL_FD] as Duplex).on('error', () => this.kill());
    this.channel = new Channel(socket, (message) => {
      if (message.type === 'ready') onReady();
      else if (message.type === 'progress') this.current?.onProgress?.(message.done);
      else if (message.type === 'wantsCores') this.current?.onWantsCores?.();
      else {
        this.grown = message.grown ?? 0;
        this.current?.resolve(message);
      }
    });
  }

  /** Rejects with a `CrashError` if the process dies, unless that is for lack of memory. */
  run(task: Task, listeners: Listeners = {}): Promise<Completion> {
    this.stderr = '';
    this.spareCores = 0;
    return new Promise<Completion>((resolve, reject) => {
      this.current = { resolve, reject, ...listeners };
      this.channel?.send({ followed: listeners.onProgress !== undefined, ...task });
    }).finally(() => (this.current = undefined));
  }

  /** Says how many cores the running task may use beside its own. */
  lend(spareCores: number): void {
    if (spareCores !== this.spareCores) this.channel?.send({ spareCores });
    this.spareCores = spareCores;
  }

  kill(): void {
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
  }
}
