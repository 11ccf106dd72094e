// All that a file in services/ needs to declare a service.
export { numbersIn, scoreBars, valueBars, weightBars } from './answer/charts.js';
export { whatWeighsMost, whoGoesWhere, whoRanksFirst, winnersOf } from './answer/findings.js';
export { type Chart, type Picture, pictureOn, type Solved } from './answer/presentation.js';
export * from './port.js';
export { defineService } from './service.js';
export * from './vocabulary.js';
