export { dea } from './dea.js';
export { robustDea } from './robust/robust-dea.js';
