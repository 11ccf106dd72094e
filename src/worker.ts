// The entry point of the processes that run jobs.
import { catalogue } from '../services/lazy.js';
import { serveTasks } from './jobs/pool/serve-tasks.js';
import { handlers } from './server/handlers.js';
import { warmUpWorker } from './server/soap/warm-up.js';

serveTasks(handlers, catalogue, (context) => warmUpWorker('topsis', context));
