import dea from './dea.js';
import seca from './seca.js';
import zeroSumGame from './zero-sum-game.js';

export const optimization = [seca, dea, zeroSumGame] as const;
