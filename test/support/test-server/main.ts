import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { addServe } from '../../../src/cli/serve.js';
import { addWorker } from '../../../src/cli/worker.js';
import { catalogue } from './services.js';

const program = new Command();
const offer = async () => ({ catalogue, workerFile: fileURLToPath(new URL('worker.js', import.meta.url)) });
addServe(program, offer);
addWorker(program, offer);
await program.parseAsync();
