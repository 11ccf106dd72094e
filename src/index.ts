// The library.
export * from './core.js';
export type { Limits } from './model/limits.js';
export { run, type RunOptions, runWorkflow, type ServiceName } from './run.js';
export type { Workflow } from './engine/workflow/definition.js';
export type { Fragment, XmcdaDocument } from './model/fragment.js';
export { readXmcda, type ReadOptions } from './formats/xmcda/read.js';
export { writeXmcda, type WriteOptions } from './formats/xmcda/write.js';
export { XMCDACategories } from './formats/xmcda/xmcda-categories.js';
export type { CallOptions, ClientOptions, JobStatus, Solution } from './client/client.js';
export { ConnectionError, FaultError } from './client/errors.js';
export { type Client, connect } from './connect.js';
