import { checkChoice, describeArgument } from './arguments.js';
import { ArgumentError, StateError } from './errors.js';

export const PreferenceDirection = Object.freeze({ MAXIMIZE: 'max', MINIMIZE: 'min' });
export type PreferenceDirection = 'max' | 'min';

type Direction = PreferenceDirection | undefined;

/** The immutable scale of a criterion. Both bounds belong to it, and an unset one is infinite. */
export class OrderedInterval {
  constructor(
    private readonly direction: Direction,
    private readonly minimum: number,
    private readonly maximum: number,
    private readonly stepSize?: number,
  ) {
    if (direction !== undefined) checkChoice(direction, PreferenceDirection, 'the preference direction');
    checkBounds(minimum, maximum);
    if (stepSize !== undefined) checkStep(stepSize, minimum);
    Object.freeze(this);
  }

  static newRealsInterval(): OrderedInterval {
    return OrderedInterval.newDirection(undefined);
  }

  static newDirection(direction: Direction): OrderedInterval {
    return new OrderedInterval(direction, -Infinity, Infinity);
  }

  static newMaximizeDirection(): OrderedInterval {
    return OrderedInterval.newDirection('max');
  }

  static newMinimizeDirection(): OrderedInterval {
    return OrderedInterval.newDirection('min');
  }

  /** Both bounds must be finite. */
  static newInterval(direction: Direction, minimum: number, maximum: number): OrderedInterval {
    if (!Number.isFinite(minimum) || !Number.isFinite(maximum)) {
      throw new ArgumentError(
        `both bounds must be finite, found ${describeArgument(minimum)} and ${describeArgument(maximum)}`,
      );
    }
    return new OrderedInterval(direction, minimum, maximum);
  }

  static newUnrestrictedInterval(direction: Direction, minimum: number, maximum: number): OrderedInterval {
    return new OrderedInterval(direction, minimum, maximum);
  }

  static newDiscreteInterval(
    direction: Direction,
    minimum: number,
    maximum: number,
    stepSize: number,
  ): DiscreteOrderedInterval {
    return new DiscreteOrderedInterval(direction, minimum, maximum, stepSize);
  }

  getMinimum(): number {
    return this.minimum;
  }

  getMaximum(): number {
    return this.maximum;
  }

  getPreferenceDirection(): PreferenceDirection | undefined {
    return this.direction;
  }

  getStepSize(): number | undefined {
    return this.stepSize;
  }

  getBest(): number {
    return this.getDirectionAsSign() > 0 ? this.maximum : this.minimum;
  }

  getWorst(): number {
    return this.getDirectionAsSign() > 0 ? this.minimum : this.maximum;
  }

  getDirectionAsSign(): 1 | -1 {
    if (this.direction === undefined) throw new StateError(`the scale ${this} has no preference direction`);
    return this.direction === 'max' ? 1 : -1;
  }

  getAsDiscreteInterval(): DiscreteOrderedInterval {
    if (this.stepSize === undefined) throw new StateError(`the scale ${this} has no step`);
    return new DiscreteOrderedInterval(this.direction, this.minimum, this.maximum, this.stepSize);
  }

  isInteger(): boolean {
    return Number.isInteger(this.stepSize) && Number.isInteger(this.minimum);
  }

  getAsIntegerStepScale(): DiscreteOrderedInterval {
    if (!this.isInteger()) throw new StateError(`the scale ${this} lacks a whole step or a whole minimum`);
    return this.getAsDiscreteInterval();
  }

  equals(other: unknown): boolean {
    return (
      other instanceof OrderedInterval &&
      this.direction === other.direction &&
      this.minimum === other.minimum &&
      this.maximum === other.maximum &&
      this.stepSize === other.stepSize
    );
  }

  toString(): string {
    const step = this.stepSize === undefined ? '' : ` by ${this.stepSize}`;
    const direction = this.direction === undefined ? '' : ` (${this.direction})`;
    return `[${this.minimum}, ${this.maximum}]${step}${direction}`;
  }
}

/** How far from a point, in steps, a value still counts as on it. */
const TOLERANCE = 1e-9;

/** A scale seen as the points minimum + k × step that do not pass its maximum. */
export class DiscreteOrderedInterval extends OrderedInterval {
  constructor(direction: Direction, minimum: number, maximum: number, stepSize: number) {
    super(direction, minimum, maximum, stepSize);
    if (stepSize === undefined) throw new ArgumentError('a discrete scale needs a step');
  }

  override getAsDiscreteInterval(): this {
    return this;
  }

  getNonNullStepSize(): number {
    return this.getStepSize() as number;
  }

  /** The number of points, not of gaps between them. */
  getNbSteps(): number {
    if (this.getMaximum() === Infinity) throw new StateError(`the scale ${this} has infinitely many points`);
    return this.lastIndex() + 1;
  }

  contains(value: number): boolean {
    if (!Number.isFinite(value)) return false;
    const k = Math.round(this.stepsTo(value));
    return k >= 0 && k <= this.lastIndex() && Math.abs(this.point(k) - value) <= this.slack();
  }

  /** The nearest point. `roundToCeiling` only decides for a value that is halfway between two. */
  getClosest(value: number, roundToCeiling: boolean): number {
    if (!isNumber(value) || (value === Infinity && this.getMaximum() === Infinity)) {
      throw new ArgumentError(`no point of the scale ${this} is closest to ${describeArgument(value)}`);
    }
    const steps = Math.min(Math.max(this.stepsTo(value), 0), this.lastIndex());
    const below = Math.floor(steps);
    // 0.15 is halfway from 0.1 to 0.2, although 0.15 / 0.1 falls just short of 1.5.
    const roundOff = (2 * Number.EPSILON * (Math.abs(value) + Math.abs(this.getMinimum()))) / this.getNonNullStepSize();
    const halfway = Math.abs(steps - below - 0.5) <= Math.min(roundOff, TOLERANCE);
    const k = halfway ? below + (roundToCeiling ? 1 : 0) : Math.round(steps);
    // 3 × 0.1 exceeds 0.3, and the answer must stay on the scale.
    return Math.min(this.point(k), this.getMaximum());
  }

  private stepsTo(value: number): number {
    return (value - this.getMinimum()) / this.getNonNullStepSize();
  }

  private point(k: number): number {
    return this.getMinimum() + k * this.getNonNullStepSize();
  }

  private slack(): number {
    return TOLERANCE * this.getNonNullStepSize();
  }

  private lastIndex(): number {
    const k = Math.round(this.stepsTo(this.getMaximum()));
    return this.point(k) <= this.getMaximum() + this.slack() ? k : k - 1;
  }
}

function isNumber(value: number): boolean {
  return typeof value === 'number' && !Number.isNaN(value);
}

function checkBounds(minimum: number, maximum: number): void {
  if (!isNumber(minimum) || minimum === Infinity) {
    throw new ArgumentError(`the minimum must be a number below Infinity, found ${describeArgument(minimum)}`);
  }
  if (!isNumber(maximum) || maximum === -Infinity) {
    throw new ArgumentError(`the maximum must be a number above -Infinity, found ${describeArgument(maximum)}`);
  }
  if (minimum > maximum) throw new ArgumentError(`the minimum ${minimum} is above the maximum ${maximum}`);
}

function checkStep(stepSize: number, minimum: number): void {
  if (!Number.isFinite(stepSize) || stepSize <= 0) {
    throw new ArgumentError(`the step must be finite and above zero, found ${describeArgument(stepSize)}`);
  }
  if (minimum === -Infinity) throw new ArgumentError('a scale with a step needs a finite minimum');
}
