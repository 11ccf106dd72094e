export { uta } from './uta.js';
export { utadis } from './utadis.js';
