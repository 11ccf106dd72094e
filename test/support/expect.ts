import { expect } from 'chai';
import { InvalidInputError } from '../../src/model/errors.js';

/** Compares what `expected` holds, at any depth, with numbers within the tolerance. A map counts as an object. */
export function expectClose(actual, expected, tolerance = 1e-9, path = 'result') {
  if (typeof expected === 'number') return void expect(actual, path).to.be.closeTo(expected, tolerance);
  if (typeof expected !== 'object' || expected === null) return void expect(actual, path).to.equal(expected);
  expect(actual, path).to.not.equal(undefined);
  if (Array.isArray(expected)) expect(actual, path).to.have.lengthOf(expected.length);
  for (const [key, value] of Object.entries(expected)) {
    expectClose(typeof actual.get === 'function' ? actual.get(key) : actual[key], value, tolerance, `${path}.${key}`);
  }
}

/** The work, a promise or a function, must be refused with a message that holds each of the words. */
export async function expectRefusal(work, ...words) {
  const error = await (async () => (typeof work === 'function' ? work() : work))().then(
    () => expect.fail('it was not refused'),
    (thrown) => thrown,
  );
  if (!(error instanceof InvalidInputError)) throw error;
  for (const word of words) expect(error.message).to.include(word);
  return error;
}
