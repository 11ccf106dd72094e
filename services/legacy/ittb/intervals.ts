import { refuse } from '../../../src/model/errors.js';
import { describeEntry, type Entry, type Interval, intervalOf, numberOf, valuesOf } from '../../../src/model/value.js';

/** An interval, or a list of its two bounds in which NA is no bound. */
export function intervalIn(entry: Entry, port: string, subject: string): Interval {
  const interval = intervalOf(entry);
  if (interval) return interval;
  const values = valuesOf(entry);
  const [lower, upper] = values.map((value, k) => (value === null ? [-Infinity, Infinity][k] : numberOf(value)));
  if (values.length !== 2 || lower === undefined || upper === undefined)
    refuse(port, `${subject} is ${describeEntry(entry)}; expected an interval.`);
  if (lower > upper) refuse(port, `${subject} has the lower bound ${lower}, above its upper bound ${upper}.`);
  return { kind: 'interval', lower, upper };
}

export function lies(x: number, { lower, upper, lowerOpen, upperOpen }: Interval): boolean {
  return (lowerOpen ? x > lower : x >= lower) && (upperOpen ? x < upper : x <= upper);
}
