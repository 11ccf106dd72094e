export { choquet } from './choquet.js';
export { choquetInference } from './choquet-inference.js';
export { owa } from './owa.js';
