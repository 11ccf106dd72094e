import { serveTasks } from '../../../src/jobs/thread.js';
import { handlers } from '../../../src/server/handlers.js';
import { catalogue } from './services.js';

export default serveTasks(handlers, catalogue);
