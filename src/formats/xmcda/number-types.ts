import type { Numeric } from '../../model/value.js';

/**
 * The model keeps plain numbers in a scale, an interval, a point and an affine threshold. To write such an object back
 * with its integers and rationals, its two numbers are remembered here as they were read. The objects never change.
 */
export const numbersAsRead = new WeakMap<object, readonly Numeric[]>();
