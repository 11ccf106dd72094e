export { srmp } from './srmp.js';
export { srmpInference } from './srmp-inference.js';
