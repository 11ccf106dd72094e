// All that a file in services/ needs to declare a service.
export * from './port.js';
export { defineService } from './service.js';
export * from './vocabulary.js';
