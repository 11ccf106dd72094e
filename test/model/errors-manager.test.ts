import { expect } from 'chai';
import { ErrorStrategy, XMCDAErrorsManager } from '../../src/model/errors-manager.js';
import { ArgumentError, InvalidInputError } from '../../src/model/errors.js';

describe('XMCDAErrorsManager', () => {
  it('throws by default', () => {
    const errors = new XMCDAErrorsManager();
    expect(errors.getStrategy()).to.equal(ErrorStrategy.THROW);
    expect(() => errors.error('no rank')).to.throw(InvalidInputError, 'no rank');
    expect(errors.getErrors()).to.deep.equal([]);
  });

  it('collects into a live list, which any other strategy empties', () => {
    for (const other of [ErrorStrategy.THROW, ErrorStrategy.LOG]) {
      const errors = new XMCDAErrorsManager(ErrorStrategy.COLLECT);
      const list = errors.getErrors();
      errors.error('first');
      errors.setStrategy(ErrorStrategy.COLLECT);
      errors.error('second');
      expect(list).to.deep.equal(['first', 'second']);
      errors.setStrategy(other);
      expect(errors.getStrategy()).to.equal(other);
      expect(list).to.deep.equal([]);
    }
  });

  it('lets nobody change or freeze the list', () => {
    const errors = new XMCDAErrorsManager('COLLECT');
    errors.error('first');
    const list = errors.getErrors();
    for (const change of [() => list.push('x'), () => list.pop(), () => list.splice(0), () => Object.freeze(list)]) {
      expect(change).to.throw(TypeError);
    }
    errors.error('second');
    expect(list).to.deep.equal(['first', 'second']);
  });

  it('logs and keeps nothing', () => {
    const lines = [];
    const errors = new XMCDAErrorsManager('LOG', { warn: (line) => lines.push(line) });
    errors.error('no rank');
    expect(lines).to.deep.equal(['no rank']);
    expect(errors.getErrors()).to.deep.equal([]);
  });

  it('refuses an unknown strategy and stays as it was', () => {
    const errors = new XMCDAErrorsManager('COLLECT');
    errors.error('first');
    expect(() => errors.setStrategy('collect')).to.throw(ArgumentError, 'THROW, COLLECT, LOG');
    expect([errors.getStrategy(), ...errors.getErrors()]).to.deep.equal(['COLLECT', 'first']);
  });
});
