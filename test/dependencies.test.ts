import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { packagePath } from '../src/formats/package-path.js';

describe('the dependencies', () => {
  it('have libxml2-wasm at one exact version, since we call its internals', () => {
    const { dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
    expect(dependencies['libxml2-wasm']).to.match(/^\d+\.\d+\.\d+$/);
  });
});
