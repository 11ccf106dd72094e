import expectedRegret from './expected-regret.js';
import hurwicz from './hurwicz.js';
import laplace from './laplace.js';
import maximax from './maximax.js';
import maximin from './maximin.js';
import minimax from './minimax.js';
import minimin from './minimin.js';
import mle from './mle.js';
import savage from './savage.js';
import zeroSumGame from './zero-sum-game.js';

export const payoff = [
  maximin,
  maximax,
  minimax,
  minimin,
  savage,
  hurwicz,
  laplace,
  mle,
  expectedRegret,
  zeroSumGame,
] as const;
