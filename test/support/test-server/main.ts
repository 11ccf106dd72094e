import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { addServe } from '../../../src/cli/serve.js';
import { addWorker } from '../../../src/cli/worker.js';
import { catalogue } from './services.js';

const program = new Command();
const load = async () => ({ catalogue, workerFile: fileURLToPath(new URL('worker.js', import.meta.url)) });
addServe(program, load);
addWorker(program, load);
await program.parseAsync();
