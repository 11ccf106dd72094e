// The model and the methods. Nothing here needs Node.js, so it also runs in a browser.
export { CatsAndProfs } from './model/cats-and-profs.js';
export { ConstrainedMatrix, type Validator, ValidatorType } from './model/constrained-matrix.js';
export type { Scale, Threshold, Thresholds } from './model/criteria.js';
export { ArgumentError, InvalidInputError, LimitError, StateError } from './model/errors.js';
export { ErrorStrategy, XMCDAErrorsManager } from './model/errors-manager.js';
export type { Member } from './model/fragment.js';
export type { Message } from './model/message.js';
export type { Monitor } from './model/monitor.js';
export { DiscreteOrderedInterval, OrderedInterval, PreferenceDirection } from './model/ordered-interval.js';
export { PerformanceTable } from './model/performance-table.js';
export type { Entry, Point } from './model/value.js';
export { Vector } from './model/vector.js';
export { VersatileAssignments } from './model/versatile-assignments.js';
export { VersatileOrderedAssignments } from './model/versatile-ordered-assignments.js';

export type { DirectedProblem, TableProblem, WeightedProblem } from './methods/common/problem.js';
export type { Ranking } from './methods/common/ranking.js';
export * from './methods/index.js';
