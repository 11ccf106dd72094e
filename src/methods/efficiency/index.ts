export { dea } from './dea.js';
