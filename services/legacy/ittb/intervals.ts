import { refuse } from '../../../src/model/errors.js';
import { describeEntry, type Entry, type Interval, numberOf, valuesOf } from '../../../src/model/value.js';

/** An interval, or a list of its two bounds in which NA is no bound. */
export function intervalIn(entry: Entry, port: string, subject: string): Interval {
  const values = valuesOf(entry);
  const [first] = values;
  if (values.length === 1 && typeof first === 'object' && first?.kind === 'interval') return first;
  const [lower, upper] = values.map((value, k) => (value === null ? [-Infinity, Infinity][k] : numberOf(value)));
  if (values.length !== 2 || lower === undefined || upper === undefined)
    refuse(port, `${subject} is ${describeEntry(entry)}; expected an interval.`);
  if (lower > upper) refuse(port, `${subject} has the lower bound ${lower}, above its upper bound ${upper}.`);
  return { kind: 'interval', lower, upper };
}

export function lies(x: number, { lower, upper, lowerOpen, upperOpen }: Interval): boolean {
  return (lowerOpen ? x > lower : x >= lower) && (upperOpen ? x < upper : x <= upper);
}
