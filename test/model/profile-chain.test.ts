import { expect } from 'chai';
import fc from 'fast-check';
import { XMCDAErrorsManager } from '../../src/model/errors-manager.js';
import { InvalidInputError } from '../../src/model/errors.js';
import { chainProfiles } from '../../src/model/profile-chain.js';

/** `ApB` is the profile p between A and B. */
const limits = (...words) => words.map(([lower, profile, upper]) => ({ profile, lower, upper }));

function expectReported(entries, message, categories) {
  expect(() => chainProfiles(entries)).to.throw(InvalidInputError, message);
  const errors = new XMCDAErrorsManager('COLLECT');
  const result = chainProfiles(entries, errors);
  expect(errors.getErrors()).to.have.length(1);
  expect(result.getCategories().join('')).to.equal(categories);
  expect(categories ? result.isComplete() : result.isEmpty()).to.equal(true);
}

describe('chainProfiles', () => {
  it('finds the order whatever the order of the entries', () => {
    const entries = limits('EtD', 'DsA', 'ArC', 'CqB', 'BpF');
    const property = fc.property(fc.shuffledSubarray(entries, { minLength: entries.length }), (shuffled) => {
      const result = chainProfiles(shuffled);
      expect([result.getCategories().join(''), result.getProfiles().join('')]).to.deep.equal(['EDACBF', 'tsrqp']);
    });
    fc.assert(property, { seed: 4 });
  });

  for (const [entry, message] of [
    [{ profile: 'q', central: 'B' }, '"q" is the central profile of the category "B"'],
    [{ profile: 'q', lower: 'B' }, '"q" lies above "B" but has no upper category'],
    [{ profile: 'q', lower: '', upper: 'A' }, '"q" lies below "A" but has no lower category'],
    [{ profile: 'q' }, '"q" names no category'],
    [{ profile: '', lower: 'B', upper: 'C' }, 'has no id'],
    [...limits('BpC'), '"p" is given more than once'],
    [...limits('AqC'), '"A" has two profiles directly above it, "p" and "q"'],
    [...limits('CqB'), '"B" has two profiles directly below it, "p" and "q"'],
  ]) {
    it(`skips an entry: ${message}`, () => expectReported([...limits('ApB'), entry, ...limits('BrD')], message, 'ABD'));
  }

  for (const [entries, message] of [
    [limits('ApB', 'CqD'), '"A", "B" (linked by "p"); "C", "D" (linked by "q")'],
    [limits('ApB', 'BqA'), '"p", "q" form a cycle'],
    [limits('ApB', 'CqD', 'DrC'), 'profiles "q", "r" form a cycle'],
    [limits('ApA'), '"A" is both its lower and its upper category'],
    [[], 'no profile'],
  ]) {
    it(`gives nothing without one chain: ${message}`, () => expectReported(entries, message, ''));
  }
});
