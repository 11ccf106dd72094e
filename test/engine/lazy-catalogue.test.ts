import { expect } from 'chai';
import { catalogue as whole } from '../../services/index.js';
import { catalogue } from '../../services/lazy.js';
import { Catalogue } from '../../src/engine/catalogue.js';
import { LazyCatalogue } from '../../src/engine/lazy-catalogue.js';
import { expectRefusal } from '../support/expect.js';

function counting() {
  const loads = [];
  const family = (name, ...names) => ({
    names,
    load: async () => (loads.push(name), names.map((one) => whole.get(one))),
  });
  const all = async () => (loads.push('all'), new Catalogue(['saw', 'topsis', 'ahp'].map((one) => whole.get(one))));
  return { loads, lazy: new LazyCatalogue([family('scoring', 'saw', 'topsis'), family('weighting', 'ahp')], all) };
}

describe('the lazy catalogue', () => {
  it('loads the family of a service, once, and no other', async () => {
    const { loads, lazy } = counting();
    expect((await lazy.get('topsis')).name).to.equal('topsis');
    expect((await lazy.load(['saw', 'topsis', 'saw'])).get('saw').name).to.equal('saw');
    expect(loads).to.deep.equal(['scoring']);
  });

  it('suggests a name from a family that was not loaded', async () => {
    await expectRefusal(counting().lazy.get('topsys'), 'topsis');
    expect((await counting().lazy.load(['topsys'])).services).to.have.length(3);
  });

  it('has every service', async () => {
    for (const service of whole.services) expect(await catalogue.find(service.name)).to.deep.equal(service);
  });
});
