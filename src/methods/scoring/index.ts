export { topsis } from './topsis.js';
