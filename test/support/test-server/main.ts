import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { addServe } from '../../../src/cli/serve.js';
import { catalogue } from './services.js';

const program = new Command();
addServe(program, async () => ({ catalogue, workerFile: fileURLToPath(new URL('worker.js', import.meta.url)) }));
await program.parseAsync();
