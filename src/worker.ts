// The entry point of the threads that run jobs.
import { catalogue } from '../services/lazy.js';
import { serveTasks } from './jobs/thread.js';
import { handlers } from './server/handlers.js';

export default serveTasks(handlers, catalogue);
