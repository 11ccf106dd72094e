export { dea } from './dea.js';
export { seca } from './seca.js';
export { zeroSumGame } from './zero-sum-game.js';
