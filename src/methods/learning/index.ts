export { uta } from './uta.js';
export { utadis } from './utadis.js';
export { srmpInference } from './srmp/srmp-inference.js';
