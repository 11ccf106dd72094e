export { maximax, maximin, minimax, minimin } from './extreme-payoffs.js';
export { hurwicz } from './hurwicz.js';
export { laplace } from './laplace.js';
export { mle } from './mle.js';
export { expectedRegret, savage } from './regret.js';
export { zeroSumGame } from './zero-sum-game.js';
