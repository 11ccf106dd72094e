import { expect } from 'chai';
import {
  familyOf,
  fullVersion,
  isAtLeast,
  namespaceOf,
  versionOfNamespace,
  VERSIONS,
} from '../../../src/formats/xmcda/versions.js';

const SITE = 'http://www.decision-deck.org';

describe('XMCDA versions', () => {
  it('reads the unofficial namespaces and writes the official ones', () => {
    expect(versionOfNamespace(`${SITE}/2016/XMCDA-2.2.2`)).to.equal('2.2.2');
    expect(namespaceOf('2.2.2')).to.equal(`${SITE}/2017/XMCDA-2.2.2`);
    expect(versionOfNamespace(`${SITE}/2020/XMCDA-4.0.0`)).to.equal('4.0.0');
    expect(namespaceOf('4.0.0')).to.equal(`${SITE}/2021/XMCDA-4.0.0`);
    expect(versionOfNamespace(`${SITE}/2009/UMCDA-2.0.0`)).to.equal(undefined);
  });

  it('takes a family for its last release', () => {
    expect(['2', '3', '4', '2.1.0'].map(fullVersion)).to.eql(['2.2.3', '3.1.1', '4.0.0', '2.1.0']);
    for (const text of ['5', '2.9.9', '', 'constructor']) expect(fullVersion(text)).to.equal(undefined);
    expect(['2.2.4', '3.0.0', '4.0.0'].map(familyOf)).to.eql([2, 3, 4]);
  });

  it('orders them', () => {
    VERSIONS.forEach((one, i) => VERSIONS.forEach((other, j) => expect(isAtLeast(one, other)).to.equal(i >= j)));
  });
});
