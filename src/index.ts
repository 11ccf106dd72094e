// The library.
export * from './core.js';
export type { Limits } from './model/limits.js';
export { run, type RunOptions, type ServiceName } from './run.js';
