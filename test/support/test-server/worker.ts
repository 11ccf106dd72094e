import { serveTasks } from '../../../src/jobs/pool/serve-tasks.js';
import { handlers } from '../../../src/server/handlers.js';
import { catalogue } from './services.js';

serveTasks(handlers, catalogue);
